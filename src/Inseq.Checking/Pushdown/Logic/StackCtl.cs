namespace Inseq.Checking;

/// <summary>Decides a CTL formula in the initial state of a pushdown system.</summary>
/// <remarks>
/// The first symbol is never popped, so an outermost EU or EG needs no notes on the stack. It is a search that stops as
/// soon as it succeeds. Only the operators inside it are labelled, which takes all reachable heads.
/// </remarks>
internal sealed class StackCtl
{
    private readonly Meter meter;
    private readonly Dictionary<CtlFormula, bool> verdicts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<CtlFormula, StackLoops> loops = new(ReferenceEqualityComparer.Instance);

    private StackCtl(SystemRules system, Meter meter)
    {
        this.meter = meter;
        Labels = new StackLabels(system, meter);
    }

    public StackLabels Labels { get; }

    public static Finding Check(SystemRules system, CtlFormula formula, Meter meter)
    {
        var checker = new StackCtl(system, meter);
        bool holds = checker.Holds(formula);
        if (!new StackExplanation(checker, meter).Shows(formula))
            return new Finding(holds, Path: null);
        return new Finding(holds, () => new StackExplanation(checker, meter).PathFor(formula));
    }

    /// <summary>The value of an outermost formula in the initial state; null if it was not needed.</summary>
    public bool? Verdict(CtlFormula formula) => verdicts.TryGetValue(formula, out bool holds) ? holds : null;

    /// <summary>The loops that bear out an outermost EG that holds.</summary>
    public StackLoops LoopsOf(CtlFormula.EG always) => loops[always];

    private bool Holds(CtlFormula formula)
    {
        if (!verdicts.TryGetValue(formula, out bool holds))
        {
            holds = Decide(formula);
            verdicts[formula] = holds;
        }
        return holds;
    }

    private bool Decide(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Negation negation => !Holds(negation.Operand),
            CtlFormula.Conjunction both => Holds(both.Left) && Holds(both.Right),
            CtlFormula.EU until => Reaches(until),
            CtlFormula.EG always => CanStay(always),
            _ => Reaches(Labels.Test(formula), meanwhile: _ => false),
        };

    private bool Reaches(CtlFormula.EU until)
    {
        (Predicate<Head> meanwhile, Predicate<Head> goal) = Labels.Tests(until.Meanwhile, until.Goal);
        return Reaches(goal, meanwhile);
    }

    private bool Reaches(Predicate<Head> goal, Predicate<Head> meanwhile)
    {
        PushdownRules rules = Labels.Rules;
        var graph = new HeadGraph(new RestrictedRules(rules, meanwhile), meter);
        return graph.GrowUntil(() => graph.Heads.Any(head => rules.IsVisible(head) && goal(head)));
    }

    private bool CanStay(CtlFormula.EG always)
    {
        var graph = new HeadGraph(Labels.Within(always.Operand), meter);
        return graph.GrowUntil(() =>
        {
            loops[always] = new StackLoops(graph.Rules, Labels.Depth, new RepeatingHeads(graph));
            return !loops[always].Heads.IsEmpty;
        });
    }
}
