using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>Families of systems whose numbers of states are known.</summary>
internal static class LargeSystems
{
    private static readonly Service Fork = Service.Parse(
        "var held = false, take when not held -> true; held := true, take -> wait, drop -> true; held := false"
    );

    public static ThreadSystem BurnsLamport(int n)
    {
        IEnumerable<int> numbers = Enumerable.Range(0, n);
        ThreadSystem system = ThreadSystem.Interleave(numbers.Select(i => Contender(i, n)));
        return numbers.Aggregate(system, (sofar, i) => sofar.Use($"f{i}", Service.Register));
    }

    /// <summary>Each takes the left fork, takes the right one, eats, and drops them in turn.</summary>
    public static ThreadSystem Philosophers(int n)
    {
        ThreadProcess Philosopher(int i) =>
            Cycle($"f{i}.take", $"f{(i + 1) % n}.take", $"eat{i}", $"f{i}.drop", $"f{(i + 1) % n}.drop");

        IEnumerable<int> numbers = Enumerable.Range(0, n);
        ThreadSystem system = ThreadSystem.Interleave(numbers.Select(Philosopher));
        return numbers.Aggregate(system, (sofar, i) => sofar.Use($"f{i}", Fork));
    }

    /// <summary>
    /// Processes that each go round so many states, on their own. Process i does <c>last{i}</c> in the last of them.
    /// </summary>
    public static ThreadSystem Rings(params int[] lengths) =>
        ThreadSystem.Interleave(
            lengths.Select((length, i) => Cycle([.. Enumerable.Repeat("tick", length - 1), $"last{i}"]))
        );

    /// <summary>The same system with registers that nobody asks, which move its bits up by so many.</summary>
    public static ThreadSystem Padded(ThreadSystem system, int bits)
    {
        IEnumerable<Attachment> idle = Enumerable
            .Range(0, bits)
            .Select(i => new FiniteAttachment($"idle{i}", Service.Register));
        return system with { Services = [.. idle, .. system.Services] };
    }

    public static Condition AtLeast(int processes, string action) =>
        new Condition.Comparison(
            LinearSum.Of(processes).Minus(LinearSum.Of(new Quantity.Doing(action))),
            Relation.AtMost
        );

    private static ThreadProcess Cycle(params string[] actions)
    {
        Move<int> MoveOf(int at) => Move<int>.Act((at + 1) % actions.Length, actions[at], (at + 1) % actions.Length);
        return ThreadProcess.Of("P", Unfolding.From(0, MoveOf));
    }

    private static ThreadProcess Contender(int i, int n)
    {
        List<Move<int>> moves = [];
        void Do(string action) => moves.Add(Move<int>.Act(moves.Count + 1, action, moves.Count + 1));
        void GiveWay()
        {
            for (int j = 0; j < i; j++)
                moves.Add(Move<int>.Act(0, $"f{j}.get", moves.Count + 1));
        }

        Do($"f{i}.set:F");
        GiveWay();
        Do($"f{i}.set:T");
        GiveWay();
        for (int j = i + 1; j < n; j++)
            moves.Add(Move<int>.Act(moves.Count, $"f{j}.get", moves.Count + 1));
        moves.Add(Move<int>.Act(0, "crit", 0));
        return ThreadProcess.Of($"P{i}", Unfolding.From(0, at => moves[at]));
    }
}
