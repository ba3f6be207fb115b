using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Puts the single steps and states of a <see cref="WrittenSystem"/> in the user's terms.</summary>
internal sealed class ActionWording(PlainSystem plain)
{
    private readonly StatePlaces[] places = [.. plain.System.Processes.Select(each => new StatePlaces(each.Thread))];

    public ServiceWording Services { get; } = new(plain);

    public TraceAction OfStep(SystemState before, SystemStep step, SystemState after)
    {
        if (step.Reply == Reply.Refused)
            return Failed(before, step.Process, RequestFailure.Refused);

        IReadOnlyList<ServiceChange> changes = [];
        if (plain.RequestOf(before, step.Process) is { Service: int service })
            changes = Services.Changes(service, before.Services[service], after.Services[service]);
        return With(before, step.Process, new ActionResult.Answered(step.Reply == Reply.True, changes));
    }

    public TraceAction OfHidden(HiddenRequest request)
    {
        int process = request.Step.Process;
        if (!request.IsEndless)
            return OfStep(request.Before, request.Step, request.After);
        if (plain.CanMove(request.Before, process))
            return Failed(request.Before, process, RequestFailure.Endless);
        return Failed(request.Before, process, RequestFailure.Blocked);
    }

    /// <summary>For a process that no request has made D.</summary>
    public ProcessEnd EndOf(SystemState state, int process)
    {
        int own = state.Processes[process];
        ProcessStatus status = StatusOf(state, process);
        return new ProcessEnd(process, places[process].Of(own), status, plain.ActionOf(state, process))
        {
            Outcome = places[process].Outcome(own),
        };
    }

    private ProcessStatus StatusOf(SystemState state, int process)
    {
        if (plain.CanMove(state, process))
            return ProcessStatus.Ready;
        if (plain.ActionOf(state, process) is not null)
            return ProcessStatus.Waiting;
        if (plain.System.Processes[process].IsTerminated(state.Processes[process]))
            return ProcessStatus.Terminated;
        return ProcessStatus.Deadlock;
    }

    private TraceAction Failed(SystemState before, int process, RequestFailure failure)
    {
        Request? request = plain.RequestOf(before, process);
        InternalErrorException.Unless(request is not null, "an action that is no request got no reply");
        return With(before, process, new ActionResult.Failed(failure, Services.Reason(failure, request.Value, before)));
    }

    private TraceAction With(SystemState before, int process, ActionResult result)
    {
        string? action = plain.ActionOf(before, process);
        InternalErrorException.Unless(action is not null, "a process without an action took a step");
        return new TraceAction(process, places[process].Of(before.Processes[process]), action, result);
    }
}
