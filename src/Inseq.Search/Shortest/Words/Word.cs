using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// A program seen as a word over the states of its thread (Lemma 1 in docs/shortest.md). The word starts with the root,
/// and holds for each acting state s a window: s followed, in either direction, by its successors in either order.
/// That s is the state's home, and becomes its instruction. S and D become ! and #, and every other letter a jump to
/// its state's home. The translation takes linear time.
/// </summary>
/// <example>
/// For P = Q ⊴ a ⊵ P and Q = S, the word P Q P is the program <c>+/a;!;\#2</c>.
/// </example>
internal sealed class Word
{
    private const int NoHome = -1;

    private readonly RegularThread thread;
    private readonly IReadOnlyList<int> letters;

    // By state: the index of its home in the word, and the instruction that fits its window.
    private readonly int[] home;
    private readonly InstructionKind[] kindAtHome;

    // By index in the word.
    private readonly bool[] isUsed;
    private readonly int[] position;

    private Word(RegularThread thread, IReadOnlyList<int> letters)
    {
        this.thread = thread;
        this.letters = letters;
        home = new int[thread.StateCount];
        kindAtHome = new InstructionKind[thread.StateCount];
        isUsed = new bool[letters.Count];
        position = new int[letters.Count];
    }

    /// <summary>The program of a word. Letters outside the windows that it uses are left out.</summary>
    public static Code ToProgram(RegularThread thread, IReadOnlyList<int> letters)
    {
        var word = new Word(thread, letters);
        word.ChooseHomes();
        word.NumberUsedLetters();
        IEnumerable<int> used = Enumerable.Range(0, letters.Count).Where(i => word.isUsed[i]);
        return new Code(used.Select(word.InstructionAt));
    }

    /// <summary>Each acting state takes its first window.</summary>
    private void ChooseHomes()
    {
        Array.Fill(home, NoHome);
        isUsed[0] = true;
        for (int i = 0; i < letters.Count; i++)
        {
            int state = letters[i];
            if (!thread.Acts(state) || home[state] != NoHome)
                continue;
            if (WindowAt(i) is not { } kind)
                continue;

            home[state] = i;
            kindAtHome[state] = kind;
            isUsed[i] = true;
            isUsed[i + kind.Offset(true)] = true;
            isUsed[i + kind.Offset(false)] = true;
        }
    }

    /// <summary>The kind of instruction that leads from this letter to its state's successors, if any does.</summary>
    private InstructionKind? WindowAt(int i)
    {
        int onTrue = thread.Next(letters[i], true);
        int onFalse = thread.Next(letters[i], false);
        for (var kind = InstructionKind.ForwardBasic; kind.Acts; kind++)
        {
            if (HasLetter(i + kind.Offset(true), onTrue) && HasLetter(i + kind.Offset(false), onFalse))
                return kind;
        }

        return null;
    }

    private bool HasLetter(int i, int state) => i >= 0 && i < letters.Count && letters[i] == state;

    private void NumberUsedLetters()
    {
        int count = 0;
        for (int i = 0; i < letters.Count; i++)
        {
            if (isUsed[i])
                count++;
            position[i] = count;
        }
    }

    private Instruction InstructionAt(int i)
    {
        int state = letters[i];
        if (thread.IsTerminated(state))
            return Instruction.Terminate;
        if (thread.Action(state) is not { } action)
            return Instruction.Abort;
        if (home[state] == i)
            return Instruction.Acting(kindAtHome[state], action);
        return Instruction.Jump(position[home[state]] - position[i]);
    }
}
