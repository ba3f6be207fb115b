namespace Inseq.Checking;

/// <summary>
/// The requests that a process makes to services of its own, up to its next action, as in the use operator.
/// </summary>
/// <remarks>
/// Requests that never end are D. They never end exactly when they come back to the same states and the same top of the
/// stack, and the stack has not been lower in between: from there they can only do the same again.
/// </remarks>
internal static class HiddenRequests
{
    public static IEnumerable<HiddenRequest> From(PlainSystem plain, SystemState state, int process)
    {
        var heads = new HashSet<SystemState>();
        var byHeight = new Stack<(SystemState Head, int Height)>();
        while (
            plain.RequestOf(state, process) is { } request && plain.System.Services[request.Service].Owner == process
        )
        {
            (SystemState head, int height) = HeadOf(plain, state, process);
            while (byHeight.Count > 0 && byHeight.Peek().Height > height)
                heads.Remove(byHeight.Pop().Head);
            byHeight.Push((head, height));

            // Nobody else can end a wait for a service of the process's own.
            SystemStep[] steps = plain.StepsOf(state, process);
            bool isEndless = !heads.Add(head) || steps.Length == 0;
            SystemStep step = isEndless ? new SystemStep(process, Reply.Refused) : steps[0];
            SystemState after = isEndless ? Deadlocked(plain, state, process) : plain.RightAfter(state, step);
            yield return new HiddenRequest(state, step, after, isEndless);
            state = after;
        }
    }

    private static SystemState Deadlocked(PlainSystem plain, SystemState state, int process) =>
        state.WithProcess(process, plain.System.Processes[process].Deadlocked);

    /// <summary>The state with only the top of the process's stack, and the height of that stack.</summary>
    private static (SystemState Head, int Height) HeadOf(PlainSystem plain, SystemState state, int process)
    {
        foreach ((int service, Attachment attachment) in plain.System.Services.Index())
        {
            if (attachment is not StackAttachment || attachment.Owner != process)
                continue;
            int stack = state.Services[service];
            return (state.WithService(service, plain.Stacks.TopAlone(stack)), plain.Stacks.Height(stack));
        }
        return (state, 0);
    }
}

/// <summary>
/// One hidden request. If it is endless, it stands for all that follow, and the process is D after it.
/// </summary>
internal sealed record HiddenRequest(SystemState Before, SystemStep Step, SystemState After, bool IsEndless);
