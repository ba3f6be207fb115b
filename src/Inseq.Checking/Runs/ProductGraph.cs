using System.Numerics;

namespace Inseq.Checking;

/// <summary>
/// A system and an automaton that reads its run, side by side. The automaton accepts some run that counts exactly when
/// this graph has a fair loop.
/// </summary>
/// <remarks>
/// Once the automaton is in its universal state the system no longer matters, since every state has a fair run. So all
/// those pairs are one state, the <em>sink</em>, which is a fair loop by itself.
/// </remarks>
internal sealed class ProductGraph : SystemGraph
{
    private readonly BuchiAutomaton automaton;
    private readonly PackedConditions conditions;

    /// <summary>Where a state has that of the automaton.</summary>
    private readonly BitField automatonField;

    /// <summary>The words of the sink; null if there is no universal state.</summary>
    private readonly ulong[]? sink;

    /// <summary>The arcs of the open state.</summary>
    private readonly List<Pair> pairs = [];

    private readonly ulong[] sourceWords;
    private readonly ulong[] targetWords;

    public ProductGraph(PackedSystem system, BuchiAutomaton automaton, PackedConditions conditions, Meter meter)
        : base(system, FieldOf(system, automaton).Word + 1, meter)
    {
        this.automaton = automaton;
        this.conditions = conditions;
        automatonField = FieldOf(system, automaton);
        sourceWords = new ulong[automatonField.Word + 1];
        targetWords = new ulong[automatonField.Word + 1];
        if (automaton.Universal is { } universal)
        {
            sink = new ulong[automatonField.Word + 1];
            automatonField.Write(sink, universal);
        }
    }

    public override int MarkCount => automaton.MarkCount;

    public bool HasSink => sink is not null && Table.Find(sink) is not null;

    public int AutomatonState(int state) => automatonField.Read(Table[state]);

    public override bool CanMove(int state, int process) => !IsSink(state) && base.CanMove(state, process);

    public override SystemStep StepAt(int index) => base.StepAt(pairs[index].Step);

    public override Arc ArcAt(int index)
    {
        Pair pair = pairs[index];
        return new Arc(Opened, base.StepAt(pair.Step), pair.Marks, NumberOf(TargetOf(pair)));
    }

    /// <summary>A shortest run in the graph after which the automaton accepts whatever follows.</summary>
    public SystemPath PathToSink()
    {
        if (IsDoomed(0))
            return new SystemPath([]);
        return PathOf(new Walk(ShortestPath.Find(this, start: 0, isAllowed: _ => true, arc => IsDoomed(arc.Target))));
    }

    protected override int Prepare(int state)
    {
        int steps = PrepareSteps(state);
        ReadOnlySpan<BuchiEdge> edges = automaton.Edges[AutomatonState(state)].AsSpan();
        ReadOnlySpan<ulong> source = WordsOf(state);
        ulong letter = 0;

        pairs.Clear();
        for (int step = 0; step < steps; step++)
        {
            if (step == 0 || conditions.ReadsSteps)
                letter = conditions.Letter(source, base.StepAt(step));
            foreach (BuchiEdge edge in edges)
            {
                if (edge.Reads(letter))
                    pairs.Add(new Pair(step, edge.Target, edge.Marks));
            }
        }
        return pairs.Count;
    }

    protected override ReadOnlySpan<ulong> WordsOf(int state)
    {
        PackedState.Copy(Table[state], sourceWords);
        automatonField.Write(sourceWords, 0);
        return sourceWords.AsSpan(0, System.Width);
    }

    /// <summary>The spare bits of the system's last word, if there are enough, and otherwise a word more.</summary>
    private static BitField FieldOf(PackedSystem system, BuchiAutomaton automaton)
    {
        const int WordBits = 64;
        ulong mask = BitOperations.RoundUpToPowerOf2((ulong)automaton.Edges.Length) - 1;
        int spare = (WordBits * system.Width) - system.Bits;
        if (BitOperations.PopCount(mask) > spare)
            return new BitField(system.Width, Shift: 0, mask);
        return new BitField(system.Width - 1, WordBits - spare, mask);
    }

    private ulong[] TargetOf(Pair pair)
    {
        if (sink is not null && pair.Target == automaton.Universal)
            return sink;
        PackedState.Copy(TargetOfStep(pair.Step), targetWords);
        automatonField.Write(targetWords, pair.Target);
        return targetWords;
    }

    private bool IsSink(int state) => AutomatonState(state) == automaton.Universal;

    /// <summary>Whether the state alone sends the automaton to the sink, whatever step and reply come next.</summary>
    private bool IsDoomed(int state)
    {
        if (IsSink(state))
            return true;
        if (!Sinks(state, SystemStep.Idle))
            return false;

        bool AlwaysSinks(int process) =>
            !CanMove(state, process)
            || (Sinks(state, new(process, Reply.True)) && Sinks(state, new(process, Reply.False)));
        return !conditions.ReadsSteps || Enumerable.Range(0, Processes).All(AlwaysSinks);
    }

    private bool Sinks(int state, SystemStep next)
    {
        ulong letter = conditions.Letter(WordsOf(state), next);
        return automaton
            .Edges[AutomatonState(state)]
            .Any(edge => edge.Target == automaton.Universal && edge.Reads(letter));
    }

    /// <summary>The index of a step of the system, and the target and the marks of an edge that reads it.</summary>
    private readonly record struct Pair(int Step, int Target, ulong Marks);
}
