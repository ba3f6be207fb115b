using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The definition of a system's steps, with no regard for speed. Every trace is replayed here.</summary>
/// <remarks>
/// In a step, any one process that is about to act does so. A service answers the requests on its channel, and the
/// environment may give either reply to any other action. A service may also let a request wait, and then that process
/// cannot move. A method that the service lacks makes the process D. If no process can move, the state steps to itself.
/// </remarks>
internal sealed class PlainSystem(ThreadSystem system, CancellationToken cancellation = default)
{
    public ThreadSystem System => system;

    /// <summary>Numbers the contents of all the system's stacks.</summary>
    public StackService Stacks { get; } = new();

    /// <summary>The state before even the hidden requests.</summary>
    public SystemState Start => new([.. system.Processes.Select(_ => 0)], [.. system.Services.Select(StartOf)]);

    public SystemState Initial => Settled(Start);

    public string? ActionOf(SystemState state, int process) =>
        system.Processes[process].Action(state.Processes[process]);

    public Request? RequestOf(SystemState state, int process)
    {
        if (ActionOf(state, process) is not { } action)
            return null;
        return system.RequestOf(process, action);
    }

    public bool CanMove(SystemState state, int process) => StepsOf(state, process).Length > 0;

    /// <summary>The steps of a state, by process and with the reply true first. There is one at least.</summary>
    public SystemStep[] Steps(SystemState state)
    {
        SystemStep[] steps = [.. Enumerable.Range(0, system.Processes.Length).SelectMany(p => StepsOf(state, p))];
        if (steps.Length == 0)
            return [SystemStep.Idle];
        return steps;
    }

    public SystemStep[] StepsOf(SystemState state, int process)
    {
        if (ActionOf(state, process) is null)
            return [];
        if (RequestOf(state, process) is not { } request)
            return [new SystemStep(process, Reply.True), new SystemStep(process, Reply.False)];
        if (Waits(state, request))
            return [];
        if (Answer(state, request) is not { } answer)
            return [new SystemStep(process, Reply.Refused)];
        return [SystemStep.Answered(process, answer.Reply)];
    }

    /// <summary>The state after one of the state's steps, and after the hidden requests that follow it.</summary>
    public SystemState After(SystemState state, SystemStep step) => Settled(RightAfter(state, step));

    /// <summary>The state after one step or one hidden request, and no further.</summary>
    public SystemState RightAfter(SystemState state, SystemStep step)
    {
        if (step.IsIdle)
            return state;

        int next = system.Processes[step.Process].Next(state.Processes[step.Process], step.Reply);
        SystemState moved = state.WithProcess(step.Process, next);
        if (RequestOf(state, step.Process) is { } request && Answer(state, request) is { } answer)
            return moved.WithService(request.Service, answer.Next);
        return moved;
    }

    /// <summary>The state in which no process is about to make a hidden request any more.</summary>
    public SystemState Settled(SystemState state)
    {
        for (int process = 0; process < system.Processes.Length; process++)
        {
            foreach (HiddenRequest request in HiddenRequests.From(this, state, process))
            {
                cancellation.ThrowIfCancellationRequested();
                state = request.After;
            }
        }
        return state;
    }

    /// <summary>Whether the condition holds in a state from which the given step is the next.</summary>
    public bool Holds(Condition condition, SystemState state, SystemStep next) =>
        condition switch
        {
            Condition.Always => true,
            Condition.Negation negation => !Holds(negation.Operand, state, next),
            Condition.Conjunction both => Holds(both.Left, state, next) && Holds(both.Right, state, next),
            Condition.Terminated => IsTerminated(state),
            Condition.Deadlock => Steps(state)[0].IsIdle && !IsTerminated(state),
            Condition.Aborted => system
                .Processes.Zip(state.Processes)
                .Any(each => each.First.Deadlocked == each.Second),
            Condition.Does does => Doing(does.Action, state) > 0,
            Condition.Replies replies => Replies(replies, state, next),
            Condition.Holds holds => ValueOf(ServiceReading.OfFlag(system, holds.Name), state) == 1,
            Condition.Comparison comparison => comparison.HoldsIf(quantity => ValueOf(quantity, state)),
            _ => throw new UnreachableException(),
        };

    private static int ValueOf(ServiceReading reading, SystemState state) =>
        reading.ValueIn(state.Services[reading.Service]);

    private int ValueOf(Quantity quantity, SystemState state) =>
        quantity switch
        {
            Quantity.Doing doing => Doing(doing.Action, state),
            Quantity.Variable variable => ValueOf(ServiceReading.OfNumber(system, variable.Name), state),
            _ => throw new UnreachableException(),
        };

    private bool IsTerminated(SystemState state) =>
        system.Processes.Index().All(process => process.Item.IsTerminated(state.Processes[process.Index]));

    private int Doing(string action, SystemState state) =>
        Enumerable.Range(0, system.Processes.Length).Count(process => ActionOf(state, process) == action);

    private bool Replies(Condition.Replies replies, SystemState state, SystemStep next) =>
        !next.IsIdle
        && next == SystemStep.Answered(next.Process, replies.Reply)
        && ActionOf(state, next.Process) == replies.Action;

    private int StartOf(Attachment attachment)
    {
        if (attachment is StackAttachment stack)
            return Stacks.Ones(stack.Ones);
        return 0;
    }

    private bool Waits(SystemState state, Request request) =>
        system.Services[request.Service] is FiniteAttachment finite
        && finite.Service.Waits(state.Services[request.Service], request.Method);

    private (bool Reply, int Next)? Answer(SystemState state, Request request)
    {
        int serviceState = state.Services[request.Service];
        if (system.Services[request.Service] is FiniteAttachment finite)
            return finite.Service.Answer(serviceState, request.Method);
        return Stacks.Answer(serviceState, request.Method);
    }
}
