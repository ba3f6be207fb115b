using Inseq.Core;

namespace Inseq.Claims;

/// <summary>How a value is known, from the strongest to the weakest.</summary>
internal enum Evidence
{
    Proof,
    Enumeration,
    Sample,
}

/// <summary>
/// What a value rests on: its evidence, the cases that were covered, and the theorems and solvers that were taken at
/// their word. Supports are only ever joined, and a join is never stronger than either side.
/// </summary>
internal sealed class Support
{
    private readonly Coverage[] scope;
    private readonly Ground[] grounds;

    private Support(Evidence evidence, Coverage[] scope, Ground[] grounds)
    {
        Evidence = evidence;
        this.scope = scope;
        this.grounds = grounds;
    }

    /// <summary>Plain computation, which rests on nothing.</summary>
    public static Support Computed { get; } = new(Evidence.Proof, [], []);

    public Evidence Evidence { get; }

    public IReadOnlyList<Coverage> Scope => scope;

    public IReadOnlyList<Ground> Grounds => grounds;

    public static Support Covering(Coverage coverage, Evidence evidence) => new(evidence, [coverage], []);

    public static Support On(IEnumerable<Ground> grounds) => new(Evidence.Proof, [], [.. grounds.Distinct()]);

    /// <summary>What rests on both: the weaker evidence, and the scopes and grounds of the two together.</summary>
    public Support Join(Support other)
    {
        // This runs at every operator in every case, and nearly always one side adds nothing.
        if (other == Computed || Includes(other))
            return this;
        if (other.Includes(this))
            return other;
        var weaker = (Evidence)Math.Max((int)Evidence, (int)other.Evidence);
        return new Support(weaker, Union(scope, other.scope), Union(grounds, other.grounds));
    }

    private static T[] Union<T>(T[] first, T[] second)
        where T : class
    {
        if (IsSubset(second, first))
            return first;
        return [.. first.Union(second)];
    }

    private static bool IsSubset<T>(T[] part, T[] whole)
        where T : class
    {
        foreach (T item in part)
        {
            if (Array.IndexOf(whole, item) < 0)
                return false;
        }

        return true;
    }

    private bool Includes(Support other) =>
        other.Evidence <= Evidence && IsSubset(other.scope, scope) && IsSubset(other.grounds, grounds);
}

/// <summary>One part of a verdict's scope: the cases of a quantifier, or the obligations for all sizes.</summary>
internal abstract class Coverage
{
    /// <summary>The part as a report shows it, such as "n in 1..9: 9 cases".</summary>
    public abstract string Describe();
}
