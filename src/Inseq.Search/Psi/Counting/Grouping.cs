namespace Inseq.Search;

/// <summary>A partition of the states into the groups that share a label, which is an action, S or D.</summary>
/// <param name="Alike">The <see cref="StatePairs"/> that are in one group.</param>
/// <param name="Groups">The number of groups.</param>
/// <param name="Alone">The states that have a group to themselves, a bit each.</param>
internal readonly record struct Grouping(ulong Alike, int Groups, uint Alone)
{
    /// <summary>Every partition of n states into at most that many groups, once.</summary>
    public static Grouping[] All(int n, long mostGroups)
    {
        var groupings = new List<Grouping>();
        var groupOf = new int[n];

        // A state joins the group of an earlier one, or opens the next group.
        void Place(int state, int groups)
        {
            if (state == n)
            {
                groupings.Add(From(groupOf, groups));
                return;
            }

            for (int group = 0; group <= groups && group < mostGroups; group++)
            {
                groupOf[state] = group;
                Place(state + 1, Math.Max(groups, group + 1));
            }
        }

        Place(0, 0);
        return [.. groupings];
    }

    private static Grouping From(int[] groupOf, int groups)
    {
        ulong alike = 0;
        uint alone = (1u << groupOf.Length) - 1;
        for (int state = 0; state < groupOf.Length; state++)
        {
            for (int earlier = 0; earlier < state; earlier++)
            {
                if (groupOf[state] != groupOf[earlier])
                    continue;
                alike |= StatePairs.Only(state, earlier);
                alone &= ~((1u << state) | (1u << earlier));
            }
        }

        return new Grouping(alike, groups, alone);
    }
}
