using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Breadth-first search through the states of a system without a stack.</summary>
/// <remarks>
/// The <see cref="OrderedSearch"/> costs almost nothing to set up, and goes first. If the system turns out to be large,
/// the <see cref="Scout"/> has a short try, and then the <see cref="ShardedSearch"/> starts again, on all cores and in
/// a third of the memory. No path comes from that search, so none depends on the number of jobs.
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
    /// shortest one to such a state, unless its remark says otherwise.
    /// </summary>
    public static Finding Find(ThreadSystem system, Condition goal, Meter meter, SearchSizes? sizes = null)
    {
        sizes ??= SearchSizes.Usual;
        var packed = new PackedSystem(system);
        var ordered = new OrderedSearch(packed, goal, meter);
        if (ordered.Run(sizes.OrderedStates) is { } small)
            return new Finding(small.HasGoal, small.HasGoal ? ordered.Path : null);

        var scout = new Scout(packed, goal, meter);
        if (scout.Find(sizes.ScoutSteps) is { } run)
            return new Finding(Holds: true, () =>
                NearPath(packed, goal, sizes, meter) ?? Unproved(scout.Shortened(run))
            );

        if (!new ShardedSearch(packed, goal, sizes, meter).Run().HasGoal)
            return new Finding(Holds: false, Path: null);
        return new Finding(Holds: true, () => PathTo(packed, goal, meter));
    }

    private static SystemPath Unproved(List<SystemStep> run) => new(run) { Remark = "which may not be a shortest one" };

    /// <summary>A shortest path, or null if too many states come before the goal.</summary>
    private static SystemPath? NearPath(PackedSystem system, Condition goal, SearchSizes sizes, Meter meter)
    {
        try
        {
            var search = new OrderedSearch(system, goal, meter);
            return search.Run(sizes.WordsForShortest / system.Width) is { HasGoal: true } ? search.Path() : null;
        }
        catch (InsufficientMemoryException)
        {
            return null;
        }
    }

    private static SystemPath PathTo(PackedSystem system, Condition goal, Meter meter)
    {
        var search = new OrderedSearch(system, goal, meter);
        SearchResult? result = search.Run(int.MaxValue);
        InternalErrorException.Unless(result is { HasGoal: true }, "a second search misses the state that was found");
        return search.Path();
    }
}
