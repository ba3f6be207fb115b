using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// The steps of a system without a stack, on states that are packed into words. The initial state is all zeros.
/// <see cref="PlainSystem"/> is its plain twin, and gives the same steps in the same order.
/// </summary>
internal sealed class PackedSystem
{
    private readonly BitField[] processFields;
    private readonly BitField[] serviceFields;
    private readonly Request?[][] requests;

    public PackedSystem(ThreadSystem system)
    {
        System = system;
        var layout = new StateLayout();
        processFields = [.. system.Processes.Select(process => layout.Add(process.StateCount))];
        serviceFields = [.. system.Services.Select((_, service) => layout.Add(ServiceAt(service).StateCount))];
        Width = layout.Width;
        requests = [.. system.Processes.Select(RequestsOf)];
    }

    public ThreadSystem System { get; }

    /// <summary>The number of words in a state.</summary>
    public int Width { get; }

    /// <summary>The most steps that a state has.</summary>
    public int MostSteps => 2 * processFields.Length;

    public int ProcessState(ReadOnlySpan<ulong> state, int process) => processFields[process].Read(state);

    public void SetProcessState(Span<ulong> state, int process, int value) =>
        processFields[process].Write(state, value);

    public int ServiceState(ReadOnlySpan<ulong> state, int service) => serviceFields[service].Read(state);

    public SystemState Unpack(ReadOnlySpan<ulong> state)
    {
        ulong[] words = [.. state];
        return new SystemState(
            [.. processFields.Select(field => field.Read(words))],
            [.. serviceFields.Select(field => field.Read(words))]
        );
    }

    public bool CanMove(ReadOnlySpan<ulong> state, int process)
    {
        int at = ProcessState(state, process);
        if (requests[process][at] is { } request)
            return !ServiceAt(request.Service).Waits(ServiceState(state, request.Service), request.Method);
        return System.Processes[process].Action(at) is not null;
    }

    /// <summary>Writes the steps of a state, and the states after them, and returns their number: 1 at least.</summary>
    /// <param name="state">The state that they leave.</param>
    /// <param name="steps">Has room for <see cref="MostSteps"/>.</param>
    /// <param name="targets">Has room for as many states, one after another.</param>
    public int Successors(ReadOnlySpan<ulong> state, Span<SystemStep> steps, Span<ulong> targets)
    {
        int count = 0;
        for (int process = 0; process < processFields.Length; process++)
        {
            if (!CanMove(state, process))
                continue;
            if (requests[process][ProcessState(state, process)] is not { } request)
            {
                steps[count++] = new SystemStep(process, Reply.True);
                steps[count++] = new SystemStep(process, Reply.False);
            }
            else if (Answer(state, request) is { } answer)
                steps[count++] = SystemStep.Answered(process, answer.Reply);
            else
                steps[count++] = new SystemStep(process, Reply.Refused);
        }

        if (count == 0)
            steps[count++] = SystemStep.Idle;
        for (int i = 0; i < count; i++)
            Take(state, steps[i], targets.Slice(i * Width, Width));
        return count;
    }

    private void Take(ReadOnlySpan<ulong> state, SystemStep step, Span<ulong> target)
    {
        state.CopyTo(target);
        if (step.IsIdle)
            return;
        int at = ProcessState(state, step.Process);
        processFields[step.Process].Write(target, System.Processes[step.Process].Next(at, step.Reply));
        if (requests[step.Process][at] is { } request && Answer(state, request) is { } answer)
            serviceFields[request.Service].Write(target, answer.Next);
    }

    private (bool Reply, int Next)? Answer(ReadOnlySpan<ulong> state, Request request) =>
        ServiceAt(request.Service).Answer(ServiceState(state, request.Service), request.Method);

    private Service ServiceAt(int service) => ((FiniteAttachment)System.Services[service]).Service;

    private Request?[] RequestsOf(ThreadProcess process, int index)
    {
        var all = new Request?[process.StateCount];
        for (int state = 0; state < all.Length; state++)
        {
            if (process.Action(state) is { } action)
                all[state] = System.RequestOf(index, action);
        }
        return all;
    }
}
