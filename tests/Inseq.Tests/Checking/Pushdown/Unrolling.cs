using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>
/// The first states of the plain semantics, breadth first, with CTL in three values. A state on the border has unknown
/// steps, so a formula surely holds in some states and possibly holds in more. Without a border the two agree.
/// </summary>
internal sealed class Unrolling
{
    private readonly PlainSystem plain;
    private readonly List<SystemState> states = [];
    private readonly List<int> depths = [];
    private readonly List<(SystemStep Step, int Target)[]> steps = [];

    public Unrolling(ThreadSystem system, int mostStates)
    {
        plain = new PlainSystem(system);
        Dictionary<SystemState, int> numbers = [];
        int NumberOf(SystemState state, int depth)
        {
            if (numbers.TryAdd(state, states.Count))
            {
                states.Add(state);
                depths.Add(depth);
            }
            return numbers[state];
        }

        NumberOf(plain.Initial, 0);
        for (int i = 0; i < Math.Min(states.Count, mostStates); i++)
            steps.Add([.. plain.Steps(states[i]).Select(s => (s, NumberOf(plain.After(states[i], s), depths[i] + 1)))]);
    }

    public int Count => states.Count;

    public bool IsComplete => steps.Count == states.Count;

    /// <summary>All states that are so many steps from the start are there.</summary>
    public int Depth => IsComplete ? int.MaxValue : depths[steps.Count];

    public int? DistanceTo(Condition goal)
    {
        int nearest = states.FindIndex(state => plain.Holds(goal, state, SystemStep.Idle));
        return nearest < 0 ? null : depths[nearest];
    }

    /// <summary>Null if the border leaves it open.</summary>
    public bool? Verdict(CtlFormula formula) => Verdict(formula, states[0]);

    /// <summary>The same in a state that was reached with this unrolling's own numbers for stacks.</summary>
    public bool? Verdict(CtlFormula formula, SystemState state)
    {
        int number = states.IndexOf(state);
        if (number >= 0 && Label(formula, surely: true)[number])
            return true;
        if (number >= 0 && !Label(formula, surely: false)[number])
            return false;
        return null;
    }

    /// <summary>The states that a path goes through, with the first and the last.</summary>
    public List<SystemState> Along(SystemPath path)
    {
        List<SystemState> passed = [states[0]];
        foreach (SystemStep step in path.Steps)
            passed.Add(plain.After(passed[^1], step));
        return passed;
    }

    private bool[] Label(CtlFormula formula, bool surely)
    {
        switch (formula)
        {
            case CtlFormula.Now now:
                return Where(i => plain.Holds(now.Condition, states[i], SystemStep.Idle));
            case CtlFormula.Negation negation:
                return [.. Label(negation.Operand, !surely).Select(holds => !holds)];
            case CtlFormula.Conjunction both:
                return [.. Label(both.Left, surely).Zip(Label(both.Right, surely), (left, right) => left && right)];
            case CtlFormula.EX next:
                return Next(Label(next.Operand, surely), _ => true, surely);
            case CtlFormula.After after:
                Reply reply = after.Reply ? Reply.True : Reply.False;
                return Next(Label(after.Operand, surely), step => step.Reply == reply, surely);
            case CtlFormula.EU until:
                return Until(Label(until.Meanwhile, surely), Label(until.Goal, surely), surely);
            default:
                return Always(Label(((CtlFormula.EG)formula).Operand, surely), surely);
        }
    }

    private bool[] Next(bool[] targets, Predicate<SystemStep> counts, bool surely) =>
        Where(i => HasStep(i, (step, target) => counts(step) && targets[target], surely));

    private bool HasStep(int state, Func<SystemStep, int, bool> fits, bool surely) =>
        state < steps.Count ? steps[state].Any(each => fits(each.Step, each.Target)) : !surely;

    private bool[] Until(bool[] meanwhile, bool[] goal, bool surely)
    {
        bool[] holds = [.. goal];
        bool grew = true;
        while (grew)
        {
            grew = false;
            for (int i = Count - 1; i >= 0; i--)
            {
                if (!holds[i] && meanwhile[i] && HasStep(i, (_, target) => holds[target], surely))
                    holds[i] = grew = true;
            }
        }
        return holds;
    }

    /// <summary>The largest set from which each process can be served again, without leaving the set.</summary>
    private bool[] Always(bool[] operand, bool surely)
    {
        bool[] set = operand;
        while (true)
        {
            bool[] before = set;
            for (int process = 0; process < plain.System.Processes.Length; process++)
            {
                bool Serves(int i, SystemStep step) =>
                    !plain.System.IsFair || step.Process == process || !plain.CanMove(states[i], process);
                bool[] served = Where(i => set[i] && HasStep(i, (step, next) => set[next] && Serves(i, step), surely));
                set = Until(set, served, surely);
            }
            if (set.SequenceEqual(before))
                return set;
        }
    }

    private bool[] Where(Func<int, bool> holds) => [.. Enumerable.Range(0, Count).Select(holds)];
}
