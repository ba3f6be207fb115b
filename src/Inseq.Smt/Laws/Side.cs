namespace Inseq.Smt;

/// <summary>One of two threads that are compared, with the terms that follow control through it.</summary>
internal sealed class Side
{
    public const int NoSeries = -1;

    private readonly IntFunction series;
    private readonly IntFunction index;

    public Side(SymbolicThread thread, Landmarks landmarks, Theory theory)
    {
        Thread = thread;
        Landmarks = landmarks;

        IntTerm p = IntFunction.Parameter;
        IntTerm seriesOfP = NoSeries;
        IntTerm indexOfP = 0;
        foreach ((int number, Series each) in landmarks.Series.Index())
        {
            seriesOfP = IntTerm.If(each.Has(p), number, seriesOfP);
            indexOfP = IntTerm.If(each.Has(p), each.IndexOf(p), indexOfP);
        }

        series = theory.Define("series", IntTerm.If(thread.Has(p), seriesOfP, NoSeries));
        index = theory.Define("index", indexOfP);
    }

    public SymbolicThread Thread { get; }

    public Landmarks Landmarks { get; }

    /// <summary>A known jump may lead into the middle of a block, from where it takes one more to get out.</summary>
    private int JumpsInARow => Landmarks is { HasBlocks: true, Jumps: > 0 } ? Landmarks.Jumps + 1 : Landmarks.Jumps;

    /// <summary>The number of the series that the state belongs to, or <see cref="NoSeries"/>.</summary>
    public IntTerm SeriesOf(IntTerm state) => series[state];

    public IntTerm IndexOf(IntTerm state) => index[state];

    /// <summary>
    /// Where control comes from a state, by the jumps that are no landmarks. That state has the same thread.
    /// </summary>
    public IntTerm Arrival(IntTerm state, Theory theory) =>
        Follow(state, JumpsInARow, theory, at => SeriesOf(at).EqualTo(NoSeries));

    /// <summary>The same by any jumps, up to that number. It may still be on a jump then.</summary>
    public IntTerm AfterJumps(IntTerm state, int jumps, Theory theory) =>
        Follow(state, jumps, theory, _ => BoolTerm.Of(true));

    /// <summary>Control that comes back to a jump is in a loop, and so is sent to 0, which is D.</summary>
    private IntTerm Follow(IntTerm state, int jumps, Theory theory, Func<IntTerm, BoolTerm> mayPass)
    {
        BoolTerm GoesOn(IntTerm at) => Thread[at].Does(Deed.Jumps).And(mayPass(at));

        List<IntTerm> passed = [];
        IntTerm last = theory.Named("at", state);
        for (int step = 0; step < jumps; step++)
        {
            passed.Add(last);
            last = theory.Named("at", IntTerm.If(GoesOn(last), Thread[last].OnTrue, last));
        }

        if (jumps == 0)
            return last;
        BoolTerm isInLoop = GoesOn(last).And(BoolTerm.Any(passed.Append(last).Select(Thread[last].OnTrue.EqualTo)));
        return theory.Named("at", IntTerm.If(isInLoop, 0, last));
    }
}
