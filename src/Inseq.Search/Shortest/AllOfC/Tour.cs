namespace Inseq.Search;

/// <summary>A closed tour, which touches no other trail as long as all its conditions hold.</summary>
/// <param name="Anchor">Its least letter or, if it has none at which to cut it, n plus its least pair.</param>
/// <param name="Cost">The letters that it adds to a word.</param>
/// <param name="Conditions">In ascending order of their variables.</param>
internal sealed record Tour(int Anchor, int Cost, IReadOnlyList<TourCondition> Conditions)
{
    private const int CostWithLetter = 1;

    /// <summary>Such a tour is written with one gap twice.</summary>
    private const int CostWithoutLetter = 2;

    /// <summary>
    /// The tour that these values give through those letters and pairs. It stays closed while nothing changes at its
    /// pairs, or at any pair of one of its letters. Null if that involves more variables than the limit.
    /// </summary>
    public static Tour? Through(Windows windows, List<int> letters, List<int> pairs, bool[] values, int limit)
    {
        IEnumerable<int> touchedPairs = pairs.Concat(letters.SelectMany(windows.PairsAt));
        var variables = new SortedSet<int>();
        foreach (int pair in touchedPairs)
        {
            variables.UnionWith(windows.Variables(pair));
            if (variables.Count > limit)
                return null;
        }

        TourCondition[] conditions = [.. variables.Select(variable => new TourCondition(variable, values[variable]))];
        if (letters.Count > 0)
            return new Tour(letters.Min(), CostWithLetter, conditions);
        return new Tour(windows.StateCount + pairs.Min(), CostWithoutLetter, conditions);
    }

    public bool Equals(Tour? other) =>
        other is not null && Anchor == other.Anchor && Conditions.SequenceEqual(other.Conditions);

    public override int GetHashCode() => Conditions.Aggregate(Anchor, HashCode.Combine);
}
