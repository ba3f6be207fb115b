namespace Inseq.Checking;

/// <summary>
/// Decides LTL on a pushdown system, by a search for a run that the automaton of the negation accepts.
/// </summary>
/// <remarks>
/// The head graph of the product is searched each time that it has doubled, so a fault near the start is found early.
/// A counterexample without a loop is preferred.
/// </remarks>
internal static class StackLtl
{
    public static Finding Check(SystemRules system, LtlFormula formula, Meter meter)
    {
        LtlFormula negation = LtlFormula.Not(formula);
        if (SimpleForms.GoalOf(negation) is { } goal)
            return StackCtl.Check(system, CtlFormula.Not(CtlFormula.EF(new CtlFormula.Now(goal))), meter);

        BuchiAutomaton automaton = LtlTranslation.Of(negation, meter.Cancellation);
        bool isSafety = !new AutomatonGraph(automaton, meter).LoopingStates().Contains(true);
        var product = new ProductRules(system, automaton, meter);
        var graph = new HeadGraph(product, meter);

        Func<SystemPath>? counterexample = null;
        bool fails = graph.GrowUntil(() =>
        {
            counterexample = FiniteCounterexample(product, graph);
            if (!isSafety)
                counterexample ??= EndlessCounterexample(product, graph);
            return counterexample is not null;
        });
        return new Finding(Holds: !fails, counterexample);
    }

    private static Func<SystemPath>? FiniteCounterexample(ProductRules product, HeadGraph graph)
    {
        if (graph.Heads.Any(product.IsAccepted))
            return () => RunTo(product.IsAccepted, product, graph.Meter).Finish();
        return null;
    }

    private static Func<SystemPath>? EndlessCounterexample(ProductRules product, HeadGraph graph)
    {
        var repeating = new RepeatingHeads(graph);
        if (repeating.IsEmpty)
            return null;
        return () =>
        {
            StackRun run = RunTo(repeating.Contains, product, graph.Meter);
            run.Loop(run.End.Head, product);
            return run.Finish();
        };
    }

    private static StackRun RunTo(Predicate<Head> isGoal, ProductRules product, Meter meter)
    {
        var run = new StackRun(product, meter);
        run.WalkTo(isGoal, product);
        return run;
    }
}
