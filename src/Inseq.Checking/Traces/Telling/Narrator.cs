using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Tells a trace in the user's terms, by taking its steps once more in a <see cref="WrittenSystem"/>.
/// </summary>
/// <remarks>
/// <para>
/// Invariant: each process is in a state that behaves as its state in the trace does. That is checked as far as it
/// shows: every step must be possible, with the same action.
/// </para>
/// <para>
/// Cost: a plain step for each step and each hidden request. The use operator may have passed over far more requests
/// than can be replayed in that way, so they have a budget, beyond which the trace is told without them.
/// </para>
/// </remarks>
internal sealed class Narrator
{
    private const int HiddenAtEachEnd = 500;

    /// <summary>The budget is in copied words. A request costs this many, and one more for each service.</summary>
    private const int CostOfRequest = 20;
    private const int BudgetAtStart = 4_000_000;
    private const int BudgetForStep = 200;

    private readonly SystemTrace trace;
    private readonly PlainSystem plain;
    private readonly CancellationToken cancellation;
    private readonly ActionWording actions;

    /// <summary>For each process that a request has made D, that request.</summary>
    private readonly Dictionary<int, TraceAction> failures = [];

    private SystemState state;

    /// <summary>How many more steps and hidden requests may be replayed.</summary>
    private long budget;

    private Narrator(SystemTrace trace, ThreadSystem written, long budget, CancellationToken cancellation)
    {
        this.trace = trace;
        this.budget = budget;
        this.cancellation = cancellation;
        plain = new PlainSystem(written, cancellation);
        actions = new ActionWording(plain);
        state = plain.Start;
    }

    public static TraceStory Tell(SystemTrace trace, CancellationToken cancellation)
    {
        ThreadSystem system = trace.Plain.System;
        bool hidesRequests = system.Processes.Any(process => process.Written.History is not null);
        if (hidesRequests)
        {
            ThreadSystem undone = WrittenSystem.WithUseUndone(system);
            long words = BudgetAtStart + ((long)(BudgetForStep + system.Services.Length) * trace.Path.Steps.Count);
            long budget = words / (CostOfRequest + undone.Services.Length);
            if (new Narrator(trace, undone, budget, cancellation).TryToTell() is { } whole)
                return whole;
        }

        TraceStory? story = new Narrator(trace, WrittenSystem.Of(system), long.MaxValue, cancellation).TryToTell();
        InternalErrorException.Unless(story is not null, "a trace has no end");
        return story with { LacksHiddenRequests = hidesRequests };
    }

    /// <summary>Null if the budget runs out.</summary>
    private TraceStory? TryToTell()
    {
        HiddenRow atStart = Settle(Enumerable.Range(0, plain.System.Processes.Length));
        var steps = new List<TraceStep>();
        SystemState? atLoopStart = null;
        foreach (SystemStep step in trace.Path.Steps.TakeWhile(step => !step.IsIdle))
        {
            if (!Spend())
                return null;
            if (steps.Count == trace.Path.LoopStart)
                atLoopStart = state;
            TraceAction action = Take(step, trace.States[steps.Count]);
            steps.Add(new TraceStep(steps.Count + 1, action, Settle([step.Process])));
        }
        if (budget < 0)
            return null;

        TraceLoop? loop = null;
        if (atLoopStart is not null)
            loop = LoopWording.Of(trace, plain, atLoopStart, state);
        string[] names = [.. plain.System.Processes.Select(process => process.Name)];
        return new TraceStory(names, atStart, steps, loop, End());
    }

    private bool Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        budget--;
        return budget >= 0;
    }

    private TraceAction Take(SystemStep step, SystemState inTrace)
    {
        bool isSameAction = plain.ActionOf(state, step.Process) == trace.Plain.ActionOf(inTrace, step.Process);
        bool isSameStep = isSameAction && SystemTrace.IsPossible(plain, state, step);
        InternalErrorException.Unless(isSameStep, "a trace fails its replay on the threads as they were written");

        SystemState before = state;
        state = plain.RightAfter(before, step);
        return Noted(actions.OfStep(before, step, state));
    }

    /// <summary>Lets the processes make their hidden requests, and keeps the two ends of that row.</summary>
    private HiddenRow Settle(IEnumerable<int> processes)
    {
        var first = new List<TraceAction>();
        var last = new Queue<HiddenRequest>();
        long leftOut = 0;
        foreach (int process in processes)
        {
            foreach (HiddenRequest request in HiddenRequests.From(plain, state, process))
            {
                if (!Spend())
                    return HiddenRow.Empty;
                state = request.After;
                if (request.Step.Reply == Reply.Refused)
                    Noted(actions.OfHidden(request));

                if (first.Count < HiddenAtEachEnd)
                    first.Add(actions.OfHidden(request));
                else
                    last.Enqueue(request);
                if (last.Count > HiddenAtEachEnd)
                {
                    last.Dequeue();
                    leftOut++;
                }
            }
        }

        if (first.Count == 0)
            return HiddenRow.Empty;
        if (leftOut == 0)
            return new HiddenRow([.. first, .. last.Select(actions.OfHidden)], LeftOut: 0, Last: []);
        return new HiddenRow(first, leftOut, [.. last.Select(actions.OfHidden)]);
    }

    private TraceAction Noted(TraceAction action)
    {
        if (action.Result is ActionResult.Failed)
            failures[action.Process] = action;
        return action;
    }

    private TraceEnd End()
    {
        ProcessEnd[] processes = [.. Enumerable.Range(0, plain.System.Processes.Length).Select(EndOf)];
        SystemStatus status = SystemStatus.Deadlock;
        if (processes.Any(process => process.Status == ProcessStatus.Ready))
            status = SystemStatus.Running;
        else if (processes.All(process => process.Status == ProcessStatus.Terminated))
            status = SystemStatus.Terminated;
        return new TraceEnd(status, processes, actions.Services.Values(state));
    }

    private ProcessEnd EndOf(int process)
    {
        bool isSameAction = plain.ActionOf(state, process) == trace.Plain.ActionOf(trace.States[^1], process);
        InternalErrorException.Unless(isSameAction, "a trace ends elsewhere on the threads as they were written");

        if (failures.GetValueOrDefault(process) is { Result: ActionResult.Failed failed } request)
            return new ProcessEnd(process, request.State, ProcessStatus.Deadlock, request.Action)
            {
                Failure = failed.Kind,
            };
        return actions.EndOf(state, process);
    }
}
