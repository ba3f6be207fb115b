using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>The steps of one process, as tables over its field of a packed state.</summary>
/// <remarks>
/// Every state of the process is treated as a request to a service, so that a step takes the same few lookups whatever
/// it does. The environment is a service without bits that replies true, and S and D wait forever.
/// </remarks>
internal sealed class PackedProcess
{
    private static readonly Call Free = new(MethodTable.Environment, Field: default, IsFree: true);
    private static readonly Call Stopped = new(MethodTable.Never, Field: default, IsFree: false);

    private readonly int index;
    private readonly BitField bits;
    private readonly Call[] calls;

    /// <summary>The next state, for each state and each kind of <see cref="Response"/>.</summary>
    private readonly int[] nextStates;

    /// <summary>Takes the process's field from the layout, in which the services have theirs already.</summary>
    public PackedProcess(ThreadSystem system, int index, BitField[] serviceFields, StateLayout layout)
    {
        this.index = index;
        ThreadProcess process = system.Processes[index];
        calls = new Call[process.StateCount];
        nextStates = new int[Response.Kinds * process.StateCount];

        var byAction = new Dictionary<string, Call>();
        bool canBeRefused = false;
        for (int state = 0; state < calls.Length; state++)
        {
            Span<int> next = nextStates.AsSpan(Response.Kinds * state, Response.Kinds);
            next.Fill(state);
            calls[state] = Stopped;
            if (process.Action(state) is not { } action)
                continue;

            if (!byAction.TryGetValue(action, out Call? call))
                byAction[action] = call = CallOf(system, system.RequestOf(index, action), serviceFields);
            calls[state] = call;
            canBeRefused |= call.Method.CanRefuse;
            for (Reply reply = Reply.True; reply <= Reply.Refused; reply++)
                next[(int)reply] = process.Next(state, reply);
        }
        bits = layout.Add(canBeRefused ? process.StateCount : process.Thread.StateCount);
    }

    public BitField Field => bits;

    public bool CanMove(ReadOnlySpan<ulong> state)
    {
        Call call = calls[bits.Read(state)];
        return !call.Method[call.Field.Read(state)].Waits;
    }

    /// <summary>Adds the steps of the process to the first <paramref name="count"/>, and gives the new count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddSteps(ReadOnlySpan<ulong> state, Span<SystemStep> steps, Span<ulong> targets, int count)
    {
        int at = bits.Read(state);
        Call call = calls[at];
        int serviceState = call.Field.Read(state);
        Response response = call.Method[serviceState];
        if (response.Waits)
            return count;

        Span<ulong> target = Copy(state, targets, count);
        target[bits.Word] ^= Change(at, response.Kind);
        target[call.Field.Word] ^= call.Field.Change(serviceState, response.Next);
        steps[count++] = new SystemStep(index, response.Reply);
        if (call.IsFree)
        {
            Copy(state, targets, count)[bits.Word] ^= Change(at, (int)Reply.False);
            steps[count++] = new SystemStep(index, Reply.False);
        }
        return count;
    }

    /// <summary>
    /// Writes the states that the process can step to from many states of one word each, and gives their number. It
    /// leaves out the steps that change nothing.
    /// </summary>
    /// <param name="states">The states that the steps leave.</param>
    /// <param name="targets">Has room for twice as many.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int WriteTargets(ReadOnlySpan<ulong> states, Span<ulong> targets)
    {
        int count = 0;
        foreach (ulong state in states)
        {
            int at = bits.Read(state);
            Call call = calls[at];
            int serviceState = call.Field.Read(state);
            Response response = call.Method[serviceState];
            ulong change = Change(at, response.Kind) ^ call.Field.Change(serviceState, response.Next);

            // Writing first and counting afterwards avoids a branch that the processor cannot predict.
            targets[count] = state ^ change;
            count += change != 0 ? 1 : 0;
            if (call.IsFree)
            {
                ulong other = Change(at, (int)Reply.False);
                targets[count] = state ^ other;
                count += other != change && other != 0 ? 1 : 0;
            }
        }
        return count;
    }

    private static Call CallOf(ThreadSystem system, Request? asked, BitField[] serviceFields)
    {
        if (asked is not { } request)
            return Free;
        var attachment = (FiniteAttachment)system.Services[request.Service];
        MethodTable method = MethodTable.Of(attachment.Service, request.Method);
        return new Call(method, serviceFields[request.Service], IsFree: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<ulong> Copy(ReadOnlySpan<ulong> state, Span<ulong> targets, int position)
    {
        Span<ulong> target = targets.Slice(position * state.Length, state.Length);
        PackedState.Copy(state, target);
        return target;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Change(int at, int kind) => bits.Change(at, nextStates[Response.Kinds * at + kind]);

    /// <summary>
    /// An action, with the field of its service. If it is free, the environment may also reply false.
    /// </summary>
    private sealed record Call(MethodTable Method, BitField Field, bool IsFree);
}
