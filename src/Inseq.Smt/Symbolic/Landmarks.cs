namespace Inseq.Smt;

/// <summary>
/// Where the parts of a code or a thread lie, which <see cref="Bisimulation"/> tries to pair off. This only guides the
/// search for a proof: with wrong landmarks none is found, but none that is found is wrong.
/// </summary>
/// <param name="Series">The series of landmarks.</param>
/// <param name="Jumps">How many jumps control may take in a row between two landmarks, with the shortcuts.</param>
/// <param name="WrittenJumps">The same without them. They are lost under a map.</param>
/// <param name="HasBlocks">Whether some instruction has become several under a map.</param>
internal sealed record Landmarks(Series[] Series, int Jumps, int WrittenJumps, bool HasBlocks)
{
    public static Landmarks None { get; } = new([], Jumps: 0, WrittenJumps: 0, HasBlocks: false);

    /// <summary>Each position of an unknown piece.</summary>
    public static Landmarks Of(object piece, IntTerm length) =>
        None with
        {
            Series = [new Series(piece, 1, 1, length)],
        };

    /// <summary>Known instructions or states that act, each a series by itself.</summary>
    public static Landmarks At(IEnumerable<int> positions) =>
        None with
        {
            Series = [.. positions.Select(position => new Series(Smt.Series.Known, position, Stride: 1, Count: 1))],
        };

    /// <summary>These, and others that lie so many positions further on.</summary>
    public Landmarks Then(Landmarks later, IntTerm shift) =>
        new(
            [.. Series, .. later.Series.Select(series => series with { First = series.First + shift })],
            Jumps + later.Jumps,
            WrittenJumps + later.WrittenJumps,
            HasBlocks || later.HasBlocks
        );

    /// <summary>
    /// After each position has become a block. A block is entered at its start, or at its end if mirrored.
    /// </summary>
    public Landmarks InBlocks(int width, bool mirrored, IntTerm length)
    {
        Series Moved(Series series)
        {
            if (mirrored)
                return series with { First = width * (length + 1 - series.First), Stride = -width * series.Stride };
            return series with { First = (width * (series.First - 1)) + 1, Stride = width * series.Stride };
        }

        int written = ((WrittenJumps + 1) * width) - 1;
        return new Landmarks(Array.ConvertAll(Series, Moved), WrittenJumps, written, HasBlocks || width > 1);
    }
}

/// <summary>The positions First, First + Stride, …, at which the instructions of one piece have come to lie.</summary>
/// <param name="Piece">What lies there. Only series of one piece are paired, index by index.</param>
/// <param name="First">The position of index 0.</param>
/// <param name="Stride">The distance to the next index, which is negative in reversed code.</param>
/// <param name="Count">The number of indices.</param>
internal sealed record Series(object Piece, IntTerm First, int Stride, IntTerm Count)
{
    /// <summary>The piece of all instructions that are written out.</summary>
    public static object Known { get; } = new();

    /// <summary>The piece of all that is repeated an unknown number of times.</summary>
    public static object Repeated { get; } = new();

    public IntTerm PositionOf(IntTerm index) => First + (Stride * index);

    public IntTerm IndexOf(IntTerm position) =>
        Math.Abs(Stride) == 1 ? Along(position) : Along(position).DividedBy(Math.Abs(Stride));

    public BoolTerm Has(IntTerm position)
    {
        BoolTerm isWithin = IndexOf(position).Between(0, Count - 1);
        if (Math.Abs(Stride) == 1)
            return isWithin;
        return isWithin.And(Along(position).Modulo(Math.Abs(Stride)).EqualTo(0));
    }

    private IntTerm Along(IntTerm position) => Stride > 0 ? position - First : First - position;
}
