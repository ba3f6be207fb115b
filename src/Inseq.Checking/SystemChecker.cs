using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The questions about a system. Each goes to the engine that suits it, and its trace is replayed.</summary>
public static class SystemChecker
{
    /// <summary>Whether the formula holds in the initial state.</summary>
    /// <exception cref="InputException">The formula names a variable that the system lacks.</exception>
    public static CheckOutcome Check(ThreadSystem system, CtlFormula formula, Allowance allowance) =>
        Decide(allowance, meter => Find(system, formula, meter), path => Replay(system, path, allowance));

    /// <summary>Whether the formula holds of every run that counts.</summary>
    /// <exception cref="InputException">The formula names a variable that the system lacks.</exception>
    public static CheckOutcome Check(ThreadSystem system, LtlFormula formula, Allowance allowance) =>
        Decide(
            allowance,
            meter => Find(system, formula, meter),
            path => LtlCounterexample.Checked(Replay(system, path, allowance), formula, allowance.Cancellation)
        );

    /// <summary>The number of states that are reachable.</summary>
    public static StateCount Count(ThreadSystem system, Allowance allowance)
    {
        var meter = new Meter(allowance);
        try
        {
            return Count(system, meter);
        }
        catch (Exception stop) when (WhyOpen(stop, meter) is { } reason)
        {
            return new StateCount.AtLeast(meter.States, reason);
        }
    }

    private static Finding Find(ThreadSystem system, CtlFormula formula, Meter meter)
    {
        system = StackChecker.WithoutIdleStacks(system);
        if (system.Stacks.Any())
            return StackChecker.Check(system, formula, meter);

        return CtlSearch.Find(system, formula, meter, Pace.Usual);
    }

    private static Finding Find(ThreadSystem system, LtlFormula formula, Meter meter)
    {
        system = StackChecker.WithoutIdleStacks(system);
        if (system.Stacks.Any())
            return StackChecker.Check(system, formula, meter);

        return LtlSearch.Find(system, formula, meter, Pace.Usual);
    }

    private static StateCount Count(ThreadSystem system, Meter meter)
    {
        system = StackChecker.WithoutIdleStacks(system);
        if (system.Stacks.Any())
            return StackChecker.Count(system, meter);

        return new StateCount.Exactly(Reachability.Count(system, meter));
    }

    private static SystemTrace Replay(ThreadSystem system, SystemPath path, Allowance allowance) =>
        SystemTrace.Replay(system, path, allowance.Cancellation);

    private static CheckOutcome Decide(
        Allowance allowance,
        Func<Meter, Finding> find,
        Func<SystemPath, SystemTrace> replay
    )
    {
        var meter = new Meter(allowance);
        try
        {
            Finding finding = find(meter);
            if (finding.Path is not { } path)
                return new CheckOutcome.Decided(finding.Holds, Explain: null) { States = meter.States };
            return new CheckOutcome.Decided(finding.Holds, () => replay(path())) { States = meter.States };
        }
        catch (Exception stop) when (WhyOpen(stop, meter) is { } reason)
        {
            return new CheckOutcome.Open(reason) { States = meter.States };
        }
    }

    /// <summary>Null for an exception that is a fault, and no end of time, memory or method.</summary>
    private static string? WhyOpen(Exception stop, Meter meter) =>
        stop switch
        {
            OperationCanceledException => $"{Wording.Count(meter.States, "state")} had been reached",
            OutOfMemoryException => $"the search ran out of memory after {Wording.Count(meter.States, "state")}",
            UndecidedException => stop.Message,
            _ => null,
        };
}
