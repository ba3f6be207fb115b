using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Breadth-first search through the states of a system without a stack.</summary>
/// <remarks>
/// The <see cref="OrderedSearch"/> costs almost nothing to set up, and goes first. If the system turns out to be large,
/// the <see cref="ShardedSearch"/> starts again, on all cores and in a third of the memory. A path always comes from
/// the ordered search, so it does not depend on the number of jobs.
/// </remarks>
internal static class Reachability
{
    /// <summary>The number of reachable states.</summary>
    public static long Count(ThreadSystem system, Meter meter, SearchSizes? sizes = null)
    {
        sizes ??= SearchSizes.Usual;
        var packed = new PackedSystem(system);
        Condition never = Condition.Not(Condition.True);
        if (new OrderedSearch(packed, never, meter).Run(sizes.OrderedStates) is { } small)
            return small.States;
        return new ShardedSearch(packed, never, sizes, meter).Run().States;
    }

    /// <summary>
    /// Whether some reachable state satisfies the goal, which does not speak of the next step. If so, the path is a
    /// shortest one to such a state.
    /// </summary>
    public static Finding Find(ThreadSystem system, Condition goal, Meter meter, SearchSizes? sizes = null)
    {
        sizes ??= SearchSizes.Usual;
        var packed = new PackedSystem(system);
        var ordered = new OrderedSearch(packed, goal, meter);
        if (ordered.Run(sizes.OrderedStates) is { } small)
            return new Finding(small.HasGoal, small.HasGoal ? ordered.Path : null);

        if (!new ShardedSearch(packed, goal, sizes, meter).Run().HasGoal)
            return new Finding(Holds: false, Path: null);
        return new Finding(Holds: true, () => PathTo(packed, goal, meter));
    }

    private static SystemPath PathTo(PackedSystem system, Condition goal, Meter meter)
    {
        var search = new OrderedSearch(system, goal, meter);
        SearchResult? result = search.Run(int.MaxValue);
        InternalErrorException.Unless(result is { HasGoal: true }, "a second search misses the state that was found");
        return search.Path();
    }
}
