using System.Numerics;

namespace Inseq.Checking;

/// <summary>
/// What loops still lack to be fair: some marks, and a turn for some processes. The debts form a stack, and only the
/// top one is paid off.
/// </summary>
internal sealed class LoopDebts(StepGraph graph)
{
    private const int WordBits = 64;

    /// <summary>A debt is one word of marks, and then a bit for each process.</summary>
    private readonly int width = 1 + ((graph.FairProcesses + WordBits - 1) / WordBits);

    private readonly MeteredList<ulong> words = new(graph.Meter);

    public bool IsPaid
    {
        get
        {
            for (int index = Top; index < words.Count; index++)
            {
                if (words[index] != 0)
                    return false;
            }
            return true;
        }
    }

    private int Top => words.Count - width;

    /// <summary>Adds the debt of a loop that has nothing yet.</summary>
    public void Push()
    {
        words.Add(LowBits(graph.MarkCount));
        for (int first = 0; first < graph.FairProcesses; first += WordBits)
            words.Add(LowBits(graph.FairProcesses - first));
    }

    public void Pop() => words.CutTo(Top);

    /// <summary>Makes one of the top two. It lacks what both of them lack.</summary>
    public void Join()
    {
        for (int index = Top; index < words.Count; index++)
            words[index - width] &= words[index];
        Pop();
    }

    /// <summary>The loop has a step with these marks, by this process or an idle one.</summary>
    public void PayStep(int process, ulong marks)
    {
        words[Top] &= ~marks;
        if (IsOwedTurn(process))
            WordOf(process) &= ~BitOf(process);
    }

    /// <summary>The loop passes this state, which settles the turn of each process that cannot move there.</summary>
    public void PayState(int state)
    {
        for (int first = 0; first < graph.FairProcesses; first += WordBits)
            WordOf(first) &= ~Unable(state, first);
    }

    /// <summary>Whether the arc or its target would pay anything.</summary>
    public bool IsLessenedBy(Arc arc)
    {
        if ((words[Top] & arc.Marks) != 0 || IsOwedTurn(arc.Step.Process))
            return true;
        for (int first = 0; first < graph.FairProcesses; first += WordBits)
        {
            if (Unable(arc.Target, first) != 0)
                return true;
        }
        return false;
    }

    private static ulong LowBits(int count) => count >= WordBits ? ulong.MaxValue : (1UL << count) - 1;

    private static ulong BitOf(int process) => 1UL << (process % WordBits);

    private ref ulong WordOf(int process) => ref words[Top + 1 + (process / WordBits)];

    private bool IsOwedTurn(int process) =>
        process >= 0 && process < graph.FairProcesses && (WordOf(process) & BitOf(process)) != 0;

    /// <summary>Those of one word's processes that are owed a turn and cannot move in the state.</summary>
    private ulong Unable(int state, int first)
    {
        ulong unable = 0;
        for (ulong owed = WordOf(first); owed != 0; owed &= owed - 1)
        {
            int process = first + BitOperations.TrailingZeroCount(owed);
            if (!graph.CanMove(state, process))
                unable |= BitOf(process);
        }
        return unable;
    }
}
