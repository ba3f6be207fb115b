namespace Inseq.Checking;

/// <summary>The questions about a system with stacks. With one stack they are decided for every depth.</summary>
internal static class StackChecker
{
    /// <summary>
    /// The system without the stacks that no process asks. It has the same steps, and as many states.
    /// </summary>
    public static ThreadSystem WithoutIdleStacks(ThreadSystem system)
    {
        if (!system.Stacks.Any())
            return system;

        HashSet<int> asked = [];
        foreach ((int index, ThreadProcess process) in system.Processes.Index())
        {
            foreach (string action in process.Thread.Actions)
            {
                if (system.RequestOf(index, action) is { } request)
                    asked.Add(request.Service);
            }
        }

        bool Matters(Attachment service, int index) => service is not StackAttachment || asked.Contains(index);
        return system with { Services = [.. system.Services.Where(Matters)] };
    }

    /// <summary>
    /// As without a stack, a formula that one finite run can settle goes to LTL, which finds a shortest.
    /// </summary>
    public static Finding Check(ThreadSystem system, CtlFormula formula, Meter meter)
    {
        if (CtlSearch.ShortWitnessOf(CtlFormula.Not(formula)) is { } fault)
            return Check(system, LtlFormula.Not(fault), meter);
        if (CtlSearch.ShortWitnessOf(formula) is not { } witness)
            return StackCtl.Check(RulesOf(system, meter), formula, meter);
        Finding absent = Check(system, LtlFormula.Not(witness), meter);
        return absent with { Holds = !absent.Holds };
    }

    public static Finding Check(ThreadSystem system, LtlFormula formula, Meter meter) =>
        StackLtl.Check(RulesOf(system, meter), formula, meter);

    public static StateCount Count(ThreadSystem system, Meter meter)
    {
        SystemRules rules = RulesOf(system, meter);
        if (rules is StackRules oneStack)
            return StackCount.Of(oneStack, meter);
        return new StateCount.Exactly(new HeadGraph(rules, meter).Completed().Count);
    }

    private static SystemRules RulesOf(ThreadSystem system, Meter meter)
    {
        if (system.Stacks.Skip(1).Any())
            return new UnrolledRules(system, meter);
        return new StackRules(system, system.Stacks.Single(), meter);
    }
}
