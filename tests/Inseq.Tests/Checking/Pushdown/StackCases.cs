using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>What the tests of the stack share.</summary>
internal static class StackCases
{
    private static readonly string[] Busy =
    [
        .. "a b a b s.push:1 s.push:2 s.push:1 s.pop s.pop s.pop s.topeq:1 s.topeq:2".Split(' '),
        .. "a b s.push:1 s.push:2 s.pop s.pop s.topeq:1 r.get r.set:T r.set:F w.acquire w.release s.peek".Split(' '),
    ];

    /// <summary>
    /// Seeded systems of each kind: a hidden stack, the same with shared services, and a shared stack.
    /// </summary>
    public static IEnumerable<(ThreadSystem System, RandomSystems Random, string Name)> Seeded(int count)
    {
        for (int seed = 0; seed < count; seed++)
        {
            var random = new RandomSystems(seed);
            ThreadSystem system = (seed % 4) switch
            {
                0 => ThreadSystem.Of(random.ThreadWithStack(mostStates: 10)),
                1 => random.WithServices(ThreadSystem.Of(new StackComposition(random.Thread(Busy, 14), "s", seed % 7))),
                2 => random.SystemWithStack(),
                _ => random.WithServices(Pair(random).UseStack("s", seed % 7)),
            };
            if (StackChecker.WithoutIdleStacks(system).Stacks.Any())
                yield return (system, random, $"seed {seed}");
        }
    }

    public static ThreadSystem Hidden(string thread, int ones = 0) =>
        ThreadSystem.Of(new StackComposition(RegularThread.Parse(thread), "s", ones));

    public static ThreadSystem Processes(params string[] threads) =>
        ThreadSystem.Interleave(threads.Select((text, i) => ThreadProcess.Of($"P{i}", RegularThread.Parse(text))));

    public static CheckOutcome.Decided Decide(ThreadSystem system, CtlFormula formula) =>
        Decided(SystemChecker.Check(system, formula, new Allowance()));

    public static CheckOutcome.Decided Decide(ThreadSystem system, LtlFormula formula) =>
        Decided(SystemChecker.Check(system, formula, new Allowance()));

    private static CheckOutcome.Decided Decided(CheckOutcome outcome) =>
        outcome as CheckOutcome.Decided ?? throw new AssertionException($"no verdict: {outcome}");

    private static ThreadSystem Pair(RandomSystems random) =>
        ThreadSystem.Interleave([
            ThreadProcess.Of("P", random.Thread(Busy, 5)),
            ThreadProcess.Of("Q", random.Thread(Busy, 5)),
        ]);
}
