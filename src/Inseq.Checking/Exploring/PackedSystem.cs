using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// The steps of a system without a stack, on states that are packed into words. The initial state is all zeros.
/// <see cref="PlainSystem"/> is its plain twin, and gives the same steps in the same order. Threads may share it.
/// </summary>
internal sealed class PackedSystem
{
    private readonly PackedProcess[] processes;
    private readonly BitField[] serviceFields;

    public PackedSystem(ThreadSystem system)
    {
        System = system;
        var layout = new StateLayout();
        serviceFields = new BitField[system.Services.Length];
        for (int service = 0; service < serviceFields.Length; service++)
            serviceFields[service] = layout.Add(((FiniteAttachment)system.Services[service]).Service.StateCount);
        processes = new PackedProcess[system.Processes.Length];
        for (int process = 0; process < processes.Length; process++)
            processes[process] = new PackedProcess(system, process, serviceFields, layout);
        Width = layout.Width;
        Bits = layout.Bits;
    }

    public ThreadSystem System { get; }

    /// <summary>The number of words in a state.</summary>
    public int Width { get; }

    /// <inheritdoc cref="StateLayout.Bits"/>
    public int Bits { get; }

    /// <summary>The most steps that a state has.</summary>
    public int MostSteps => 2 * processes.Length;

    public BitField ProcessField(int process) => processes[process].Field;

    public BitField ServiceField(int service) => serviceFields[service];

    public int ProcessState(ReadOnlySpan<ulong> state, int process) => processes[process].Field.Read(state);

    /// <summary>
    /// The field of a process has room for an added D only if a service can refuse one of its requests.
    /// </summary>
    public void SetProcessState(Span<ulong> state, int process, int value)
    {
        BitField field = processes[process].Field;
        InternalErrorException.Unless((ulong)value <= field.Mask, "the state of a process does not fit its bits");
        field.Write(state, value);
    }

    public int ServiceState(ReadOnlySpan<ulong> state, int service) => serviceFields[service].Read(state);

    public SystemState Unpack(ReadOnlySpan<ulong> state)
    {
        ulong[] words = [.. state];
        return new SystemState(
            [.. processes.Select(process => process.Field.Read(words))],
            [.. serviceFields.Select(field => field.Read(words))]
        );
    }

    public bool CanMove(ReadOnlySpan<ulong> state, int process) => processes[process].CanMove(state);

    /// <summary>Writes the steps of a state, and the states after them, and returns their number: 1 at least.</summary>
    /// <param name="state">The state that they leave.</param>
    /// <param name="steps">Has room for <see cref="MostSteps"/>.</param>
    /// <param name="targets">Has room for as many states, one after another, and does not overlap the state.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Successors(ReadOnlySpan<ulong> state, Span<SystemStep> steps, Span<ulong> targets)
    {
        int count = 0;
        foreach (PackedProcess process in processes)
            count = process.AddSteps(state, steps, targets, count);
        if (count > 0)
            return count;

        steps[0] = SystemStep.Idle;
        state.CopyTo(targets);
        return 1;
    }

    /// <summary>The same for the steps of one process, of which there are two at most, and perhaps none.</summary>
    public int Successors(ReadOnlySpan<ulong> state, int process, Span<SystemStep> steps, Span<ulong> targets) =>
        processes[process].AddSteps(state, steps, targets, count: 0);

    /// <summary>
    /// Writes the states that are one step away from any of many states, and returns the number of their words. They
    /// come in no particular order, and a state's step to itself may be left out.
    /// </summary>
    /// <param name="states">The states, one after another.</param>
    /// <param name="scratch">Has room for <see cref="MostSteps"/>.</param>
    /// <param name="targets">Has <see cref="MostSteps"/> times the room of the states.</param>
    public int WriteTargets(ReadOnlySpan<ulong> states, Span<SystemStep> scratch, Span<ulong> targets)
    {
        int length = 0;
        if (Width == 1)
        {
            foreach (PackedProcess process in processes)
                length += process.WriteTargets(states, targets[length..]);
            return length;
        }

        for (int start = 0; start < states.Length; start += Width)
            length += Width * Successors(states.Slice(start, Width), scratch, targets[length..]);
        return length;
    }
}
