using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>CTL by its fixed points, each iterated until nothing changes. Fair EG is that of Emerson and Lei.</summary>
internal sealed class PlainCtl(PlainGraph graph)
{
    public bool[] States(CtlFormula formula) =>
        formula switch
        {
            CtlFormula.Now now => Each(state => graph.Holds(now.Condition, state)),
            CtlFormula.Negation negation => Not(States(negation.Operand)),
            CtlFormula.Conjunction both => And(States(both.Left), States(both.Right)),
            CtlFormula.EX next => Next(States(next.Operand), (_, _) => true),
            CtlFormula.After after => Next(States(after.Operand), (_, step) => Gets(step, after.Reply)),
            CtlFormula.EU until => Until(States(until.Meanwhile), States(until.Goal)),
            CtlFormula.EG always => Always(States(always.Operand)),
            _ => throw new ArgumentException($"{formula} has no plain meaning."),
        };

    private static bool Gets(SystemStep step, bool reply) => step.Reply == (reply ? Reply.True : Reply.False);

    private static bool[] FixedPoint(bool[] set, Func<bool[], bool[]> round)
    {
        for (bool[] next = round(set); !next.SequenceEqual(set); next = round(set))
            set = next;
        return set;
    }

    private bool[] Each(Func<int, bool> holds) => [.. Enumerable.Range(0, graph.Count).Select(holds)];

    private bool[] Not(bool[] set) => Each(state => !set[state]);

    private bool[] And(bool[] left, bool[] right) => Each(state => left[state] && right[state]);

    private bool[] Next(bool[] set, Func<int, SystemStep, bool> counts) =>
        Each(state => graph.Edges[state].Any(edge => set[edge.Target] && counts(state, edge.Step)));

    private bool[] Until(bool[] meanwhile, bool[] goal) =>
        FixedPoint(goal, set => Not(And(Not(set), Not(And(meanwhile, Next(set, (_, _) => true))))));

    private bool[] Always(bool[] operand)
    {
        if (!graph.Plain.System.IsFair)
            return FixedPoint(operand, set => And(set, Next(set, (_, _) => true)));

        bool[] CanServe(bool[] set, int process)
        {
            bool Serves(int state, SystemStep step) =>
                step.Process == process || graph.Edges[state].All(edge => edge.Step.Process != process);
            return And(set, Until(set, And(set, Next(set, Serves))));
        }

        IEnumerable<int> processes = Enumerable.Range(0, graph.Plain.System.Processes.Length);
        return FixedPoint(operand, set => processes.Aggregate(set, CanServe));
    }
}
