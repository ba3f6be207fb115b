using Inseq.Smt;

namespace Inseq.Search;

/// <summary>A variable for every two different positions from 0 to a last one, in either order.</summary>
internal sealed class PairVariables
{
    /// <summary>Row p has the variables for p + 1 and onward.</summary>
    private readonly List<int[]> rows = [];

    public PairVariables(Cnf cnf, int last)
    {
        for (int p = 0; p < last; p++)
            rows.Add(cnf.Variables(last - p));
    }

    private PairVariables() { }

    /// <summary>No variables, and false for all pairs.</summary>
    public static PairVariables AllFalse { get; } = new();

    /// <summary>The variable for the two positions. For a position with itself it is false.</summary>
    public int this[int p, int q]
    {
        get
        {
            if (p == q || this == AllFalse)
                return Cnf.False;
            return rows[Math.Min(p, q)][Math.Abs(p - q) - 1];
        }
    }
}
