using System.Diagnostics;

namespace Inseq.Checking;

/// <summary>Finds the configurations of a pushdown system in which a CTL formula holds.</summary>
/// <remarks>
/// <para>
/// Each temporal operator is a question of reachability. EU asks for its goal. EG asks for a repeating head of the part
/// in which its operand holds. EX asks for its operand by hidden moves alone, after one step. Each adds a layer of
/// notes to the stack's symbols; see <see cref="AnnotatedRules"/>.
/// </para>
/// <para>Invariant: in <see cref="Rules"/>, the visible head of a configuration tells every formula labelled so
/// far.</para>
/// <para>Cost: two head graphs for each operator. Each layer can multiply the number of heads.</para>
/// </remarks>
internal sealed class StackLabels(SystemRules system, Meter meter)
{
    private readonly List<AnnotatedRules> layers = [];
    private readonly Dictionary<CtlFormula, Label> labels = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<CtlFormula, StackLoops> loops = new(ReferenceEqualityComparer.Instance);

    /// <summary>The system with all the layers so far.</summary>
    public PushdownRules Rules => layers.Count == 0 ? system : layers[^1];

    public int Depth => layers.Count;

    public bool Has(CtlFormula formula) => labels.ContainsKey(formula);

    /// <summary>A test on the visible heads of <see cref="Rules"/>, good until another formula adds a layer.</summary>
    public Predicate<Head> Test(CtlFormula formula)
    {
        if (!labels.TryGetValue(formula, out Label? label))
        {
            Predicate<Head> made = NewTest(formula);
            label = new Label(made, Depth);
            labels[formula] = label;
        }
        if (label.Depth == Depth)
            return label.Test;
        int depth = Depth;
        return head => label.Test(Peeled(head, depth, label.Depth));
    }

    /// <summary>The tests of two formulas, on the same heads.</summary>
    public (Predicate<Head> First, Predicate<Head> Second) Tests(CtlFormula first, CtlFormula second)
    {
        Test(first);
        Test(second);
        return (Test(first), Test(second));
    }

    /// <summary>The system in which only the states move that satisfy the formula.</summary>
    public PushdownRules Within(CtlFormula formula)
    {
        Predicate<Head> test = Test(formula);
        return new RestrictedRules(Rules, test);
    }

    /// <summary>The loops that bear out a formula that has been labelled.</summary>
    public StackLoops LoopsOf(CtlFormula.EG always) => loops[always];

    /// <summary>A head with so many layers, as it is with fewer.</summary>
    public Head Peeled(Head head, int from, int to)
    {
        for (int layer = from - 1; layer >= to; layer--)
            head = layers[layer].Plain(head);
        return head;
    }

    private Predicate<Head> NewTest(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Now now => Now(now.Condition),
            CtlFormula.Negation negation => Not(Test(negation.Operand)),
            CtlFormula.Conjunction both => And(both),
            CtlFormula.EX next => Next(next.Operand, _ => true),
            CtlFormula.After after => Next(after.Operand, after.Admits),
            CtlFormula.EU until => Until(until),
            CtlFormula.EG always => Always(always),
            _ => throw new UnreachableException(),
        };

    private Predicate<Head> Now(Condition condition)
    {
        LetterReader letterOf = system.Reader([condition]);
        return head => letterOf(head.Control, SystemStep.Idle) != 0;
    }

    private static Predicate<Head> Not(Predicate<Head> operand) => head => !operand(head);

    private Predicate<Head> And(CtlFormula.Conjunction both)
    {
        (Predicate<Head> left, Predicate<Head> right) = Tests(both.Left, both.Right);
        return head => left(head) && right(head);
    }

    private Predicate<Head> Next(CtlFormula operand, Predicate<SystemStep> counts)
    {
        AnnotatedRules layer = AddReaching(Test(operand), meanwhile: _ => false);
        bool Counts(StackMove move) => move.Step is { } step && counts(step);
        return head => layer.Moves(head).Any(move => Counts(move) && layer.ReachesAfter(head, move));
    }

    private Predicate<Head> Until(CtlFormula.EU until)
    {
        (Predicate<Head> meanwhile, Predicate<Head> goal) = Tests(until.Meanwhile, until.Goal);
        return AddReaching(goal, meanwhile).Reaches;
    }

    private Predicate<Head> Always(CtlFormula.EG always)
    {
        PushdownRules within = Within(always.Operand);
        HeadGraph whole = new HeadGraph(Rules, meter).Completed();
        HeadGraph allowed = new HeadGraph(within, whole.Heads, meter).Completed();
        var repeating = new RepeatingHeads(allowed);
        loops[always] = new StackLoops(within, Depth, repeating);
        layers.Add(new AnnotatedRules(whole, allowed, repeating.Contains));
        return layers[^1].Reaches;
    }

    private AnnotatedRules AddReaching(Predicate<Head> goal, Predicate<Head> meanwhile)
    {
        PushdownRules rules = Rules;
        var beforeGoal = new RestrictedRules(rules, head => meanwhile(head) && !goal(head));
        HeadGraph whole = new HeadGraph(rules, meter).Completed();
        HeadGraph allowed = new HeadGraph(beforeGoal, whole.Heads, meter).Completed();
        layers.Add(new AnnotatedRules(whole, allowed, head => rules.IsVisible(head) && goal(head)));
        return layers[^1];
    }

    /// <summary>A test on heads with so many layers.</summary>
    private sealed record Label(Predicate<Head> Test, int Depth);
}

/// <summary>The repeating heads of the rules within the operand of an EG. Both have so many layers of notes.</summary>
internal sealed record StackLoops(PushdownRules Rules, int Depth, RepeatingHeads Heads);
