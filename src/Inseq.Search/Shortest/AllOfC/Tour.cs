namespace Inseq.Search;

/// <summary>
/// A closed tour that touches no other trail whenever the variables have these values. Its anchor is its least letter
/// or, if it has none at which to cut it, n plus its least pair.
/// </summary>
internal sealed record Tour(int Anchor, int Cost, IReadOnlyList<(int Variable, bool Value)> Conditions)
{
    /// <summary>Null if the tour depends on more variables than the limit.</summary>
    public static Tour? Through(Windows windows, int[] letters, int[] pairs, bool[] values, int limit)
    {
        var variables = new SortedSet<int>();
        foreach (int pair in pairs.Concat(letters.SelectMany(windows.PairsAt)))
        {
            variables.UnionWith(windows.Variables(pair));
            if (variables.Count > limit)
                return null;
        }

        (int anchor, int cost) = letters.Length > 0 ? (letters.Min(), 1) : (windows.StateCount + pairs.Min(), 2);
        return new Tour(anchor, cost, [.. variables.Select(variable => (variable, values[variable]))]);
    }

    /// <summary>For each variable, the tours that depend on it, by their place in the list, and the value that each needs.</summary>
    public static ILookup<int, (int Tour, bool Value)> ConditionsByVariable(IReadOnlyList<Tour> tours) =>
        tours
            .SelectMany((tour, index) => tour.Conditions.Select(condition => (condition, index)))
            .ToLookup(entry => entry.condition.Variable, entry => (entry.index, entry.condition.Value));

    public bool Equals(Tour? other) =>
        other is not null && Anchor == other.Anchor && Conditions.SequenceEqual(other.Conditions);

    public override int GetHashCode() => Conditions.Aggregate(Anchor, HashCode.Combine);
}
