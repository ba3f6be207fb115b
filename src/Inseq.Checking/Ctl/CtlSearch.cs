namespace Inseq.Checking;

/// <summary>Decides CTL on a system without a stack.</summary>
/// <remarks>
/// <para>
/// Where one finite run can settle the formula, it is a question of LTL, whose search gives a shortest run. Any other
/// formula is labelled on ever larger parts around the initial state, until one of them settles it or the whole system
/// has been explored; see <see cref="Pace"/>.
/// </para>
/// <para>Cost: for each operator, linear in the steps of the system. Once it is large, the parts add a fraction.</para>
/// </remarks>
internal static class CtlSearch
{
    /// <summary>The translation of LTL suits short formulas, and labelling suits any.</summary>
    private const int MostConditionsForLtl = 12;

    public static Finding Find(ThreadSystem system, CtlFormula formula, Meter meter, Pace pace)
    {
        if (ShortWitnessOf(CtlFormula.Not(formula)) is { } fault)
            return FindWithoutLabels(system, fault, meter, pace);
        if (ShortWitnessOf(formula) is { } witness)
        {
            Finding absent = FindWithoutLabels(system, witness, meter, pace);
            return absent with { Holds = !absent.Holds };
        }
        return FindByLabels(system, formula, meter, pace);
    }

    public static Finding FindByLabels(ThreadSystem system, CtlFormula formula, Meter meter, Pace pace)
    {
        var packed = new PackedSystem(system);
        SystemGraph? whole = null;
        for (Round round = pace.First; ; round = pace.After(round))
        {
            if (Settle(PartOf(packed, formula, round.Part, meter), formula) is { } early)
                return early;

            whole ??= new SystemGraph(packed, meter);
            whole.Explore(round.Whole);
            if (whole.IsWhole && Settle(whole, formula) is { } finding)
                return finding;
        }
    }

    public static LtlFormula? ShortWitnessOf(CtlFormula formula)
    {
        if (formula is CtlFormula.Now || SimpleForms.WitnessOf(formula) is not { } witness)
            return null;
        if (SimpleForms.GoalOf(witness) is null && witness.Conditions.Skip(MostConditionsForLtl).Any())
            return null;
        return witness;
    }

    /// <summary>Whether no run satisfies the formula.</summary>
    private static Finding FindWithoutLabels(ThreadSystem system, LtlFormula witness, Meter meter, Pace pace) =>
        LtlSearch.Find(system, LtlFormula.Not(witness), meter, pace);

    private static SystemGraph PartOf(PackedSystem system, CtlFormula formula, long size, Meter meter)
    {
        var part = new SystemGraph(system, meter);
        part.Explore(size);
        if (part.IsWhole)
            return part;

        Condition[] guards = [.. formula.Parts().OfType<CtlFormula.EG>().Select(GuardOf).Distinct()];
        foreach (Condition guard in guards)
            new LoopProbe(part, part.TestOf(guard), size / guards.Length).Extend();
        return part;
    }

    /// <summary>A condition that holds wherever the formula does.</summary>
    private static Condition GuardOf(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Now now => now.Condition,
            CtlFormula.EG always => GuardOf(always.Operand),
            CtlFormula.Conjunction { Left: CtlFormula.Now now } => now.Condition,
            CtlFormula.Conjunction { Right: CtlFormula.Now now } => now.Condition,
            _ => Condition.True,
        };

    private static Finding? Settle(SystemGraph graph, CtlFormula formula)
    {
        var labels = new Labelling(graph);
        if (labels.ValueAt(formula, 0) is not { } holds)
            return null;
        if (!Explanation.Exists(labels, formula))
            return new Finding(holds, Path: null);
        return new Finding(holds, () => graph.PathOf(Explanation.Of(labels, formula)));
    }
}
