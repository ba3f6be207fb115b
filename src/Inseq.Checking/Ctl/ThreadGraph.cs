using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A lone thread as a graph, without a copy. S and D have one idle step.</summary>
internal sealed class ThreadGraph(RegularThread thread, Meter meter) : StateGraph(meter)
{
    private int opened;

    public override int Count => thread.StateCount;

    public override bool IsWhole => true;

    public override Arc ArcAt(int index)
    {
        if (!thread.Acts(opened))
            return new Arc(opened, SystemStep.Idle, Marks: 0, opened);
        bool reply = index == 0;
        return new Arc(opened, SystemStep.Answered(process: 0, reply), Marks: 0, thread.Next(opened, reply));
    }

    public override Predicate<int> TestOf(Condition condition) => state => Holds(condition, state);

    /// <summary>With one process every loop is fair, so it walks on until it meets a state that it has left.</summary>
    public override Walk RunWithin(bool[] states, int start)
    {
        List<Arc> arcs = [];
        var arcThatLeft = new Dictionary<int, int>();
        int current = start;
        while (arcThatLeft.TryAdd(current, arcs.Count))
        {
            // A step that closes the loop is preferred, to keep the run short.
            Arc next = Arcs(current).Where(arc => states[arc.Target]).MaxBy(arc => arcThatLeft.ContainsKey(arc.Target));
            arcs.Add(next);
            current = next.Target;
        }
        return new Walk(arcs, arcThatLeft[current]);
    }

    /// <summary>The walk from the root, replayed on the thread. A run does not show idle steps.</summary>
    public Run RunOf(Walk walk)
    {
        Transition[] steps =
        [
            .. walk
                .Arcs.Where(arc => !arc.Step.IsIdle)
                .Select(arc => new Transition(arc.Source, arc.Step.Reply == Reply.True, arc.Target)),
        ];
        Run replayed = Run.Of(thread, steps.Select(step => step.Reply));
        InternalErrorException.Unless(replayed.Steps.SequenceEqual(steps), "a counterexample fails its replay");
        if (!thread.Acts(replayed.End))
            return replayed;
        return replayed with { LoopStart = walk.LoopStart };
    }

    protected override int Prepare(int state)
    {
        opened = state;
        return thread.Acts(state) ? 2 : 1;
    }

    private bool Holds(Condition condition, int state) =>
        condition switch
        {
            Condition.Always => true,
            Condition.Terminated => thread.IsTerminated(state),
            Condition.Deadlock or Condition.Aborted => thread.IsDeadlock(state),
            Condition.Does does => thread.Action(state) == does.Action,
            Condition.Negation negation => !Holds(negation.Operand, state),
            Condition.Conjunction both => Holds(both.Left, state) && Holds(both.Right, state),
            _ => throw new UnreachableException(),
        };
}
