using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>Breadth-first search on one core, which can tell the path to the goal.</summary>
/// <remarks>
/// States are numbered as they are found, so the table is also the queue, and the states at each distance from the
/// start form a range of numbers, a layer. No state records its parent: that is the first state of the layer before it
/// that has a step to it. The path is the first of the shortest ones, in the order of <see cref="PlainSystem.Steps"/>.
/// </remarks>
internal sealed class OrderedSearch(PackedSystem system, Condition goal, Meter meter)
{
    private const int StepsBetweenReports = 1 << 13;

    private readonly PackedConditions conditions = new(system, [goal]);
    private readonly StateTable table = new(system.Width, meter);
    private readonly SystemStep[] steps = new SystemStep[system.MostSteps];
    private readonly ulong[] targets = new ulong[system.MostSteps * system.Width];

    /// <summary>The first number of each layer, up to the one whose steps are being taken.</summary>
    private readonly List<int> layerStarts = [];
    private int unreportedSteps;

    /// <summary>Searches, once. The result is null if it has given up with more than so many states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchResult? Run(int mostStates)
    {
        int width = system.Width;
        if (IsNewGoal(new ulong[width]))
            return Result(hasGoal: true);

        int layerEnd = 0;
        for (int source = 0; source < table.Count; source++)
        {
            if (table.Count > mostStates)
                return null;
            if (source == layerEnd)
            {
                layerStarts.Add(source);
                layerEnd = table.Count;
            }

            ReadOnlySpan<ulong> reached = Expand(source);
            table.Prefetch(reached);
            for (int start = 0; start < reached.Length; start += width)
            {
                if (IsNewGoal(reached.Slice(start, width)))
                    return Result(hasGoal: true);
            }
        }
        return Result(hasGoal: false);
    }

    /// <summary>The path to the goal that <see cref="Run"/> has found, which is the last state of the table.</summary>
    public SystemPath Path()
    {
        var path = new SystemStep[layerStarts.Count];
        int state = table.Count - 1;
        for (int layer = path.Length - 1; layer >= 0; layer--)
        {
            (int parent, SystemStep step) = FirstStepTo(table[state], layerStarts[layer]);
            path[layer] = step;
            state = parent;
        }
        return new SystemPath(path);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Source, SystemStep Step) FirstStepTo(ReadOnlySpan<ulong> state, int firstSource)
    {
        for (int source = firstSource; source < table.Count; source++)
        {
            ReadOnlySpan<ulong> reached = Expand(source);
            for (int i = 0; i * state.Length < reached.Length; i++)
            {
                if (PackedState.AreEqual(state, reached.Slice(i * state.Length, state.Length)))
                    return (source, steps[i]);
            }
        }
        throw new UnreachableException();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<ulong> Expand(int source)
    {
        if (unreportedSteps >= StepsBetweenReports)
        {
            unreportedSteps = 0;
            meter.Report(table.Count);
        }

        int count = system.Successors(table[source], steps, targets);
        unreportedSteps += count;
        return targets.AsSpan(0, count * system.Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNewGoal(ReadOnlySpan<ulong> state)
    {
        int next = table.Count;
        if (table.Add(state) != next)
            return false;
        if (next % 1024 == 0)
            meter.Report(table.Count);
        return conditions.Letter(state, SystemStep.Idle) != 0;
    }

    private SearchResult Result(bool hasGoal)
    {
        meter.Report(table.Count);
        return new SearchResult(hasGoal, table.Count);
    }
}

/// <summary>Whether a search has reached its goal. If not, the states that it has counted are all there are.</summary>
internal readonly record struct SearchResult(bool HasGoal, long States);
