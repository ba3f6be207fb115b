using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Numbers the states of a system apart from its one stack, and gives their steps under a top symbol.
/// </summary>
/// <remarks>
/// The steps come from a <see cref="PackedSystem"/> in which a small service stands in for the stack. So the
/// same service answers each action as before, and only the stand-in's replies have to be put right. A symbol is the
/// number that <see cref="StackService"/> has for the stack with that symbol alone. The empty stack is a symbol too.
/// </remarks>
internal sealed class ControlStates
{
    public const int Initial = 0;

    /// <summary>It can refuse every method, even its own, so each process that asks it gets the bits for D.</summary>
    private static readonly Service StandIn = Service.Parse("stand_in_for_a_stack none -> true refusing_stand_in");

    private readonly ThreadSystem system;
    private readonly int? owner;
    private readonly PackedSystem packed;
    private readonly StateTable table;
    private readonly StackService symbols = new();

    /// <summary>For each state of each process, the method that it asks of the stack, if any.</summary>
    private readonly string?[][] methods;

    private readonly SystemStep[] steps;
    private readonly ulong[] targets;

    public ControlStates(ThreadSystem system, StackAttachment stack, Meter meter)
    {
        this.system = system;
        owner = stack.Owner;
        int service = system.Services.IndexOf(stack);
        var standIn = new FiniteAttachment(stack.Channel, StandIn);
        packed = new PackedSystem(system with { Services = system.Services.SetItem(service, standIn) });
        methods = [.. system.Processes.Select((_, process) => MethodsOf(process, service))];
        steps = new SystemStep[packed.MostSteps];
        targets = new ulong[packed.MostSteps * packed.Width];
        table = new StateTable(packed.Width, meter);
        table.Add(new ulong[packed.Width]);
        One = symbols.Ones(1);
    }

    /// <summary>The symbol 1.</summary>
    public int One { get; }

    /// <summary>Whether the owner of the stack is about to ask it.</summary>
    public bool IsHidden(int control) => owner is { } process && MethodAt(control, process) is not null;

    public bool CanMove(int control, int process) => packed.CanMove(table[control], process);

    public LetterReader Reader(IReadOnlyList<Condition> conditions)
    {
        // An error should name the services of the real system, and not the stand-in.
        foreach (Condition condition in conditions)
            system.RequireMeaning(condition);
        var reader = new PackedConditions(packed, conditions);
        return (control, next) => reader.Letter(table[control], next);
    }

    /// <summary>
    /// The steps of a head, in the order of <see cref="PlainSystem"/>, or else its one hidden request.
    /// </summary>
    public StackMove[] Moves(Head head)
    {
        if (owner is { } asking && MethodAt(head.Control, asking) is { } hidden)
            return [Ask(head, asking, hidden) with { Step = null, Requests = 1 }];

        var moves = new StackMove[packed.Successors(table[head.Control], steps, targets)];
        for (int i = 0; i < moves.Length; i++)
        {
            SystemStep step = steps[i];
            if (!step.IsIdle && MethodAt(head.Control, step.Process) is { } method)
            {
                moves[i] = Ask(head, step.Process, method);
                continue;
            }
            int control = table.Add(targets.AsSpan(i * packed.Width, packed.Width));
            moves[i] = new StackMove(StackEffect.Keep, control, head.Top) { Step = step };
        }
        return moves;
    }

    /// <summary>The control state in which the owner has become D, since its requests never end.</summary>
    public int Diverged(int control)
    {
        InternalErrorException.Unless(owner is not null, "a shared stack has hidden requests");
        return After(control, new SystemStep(owner.Value, Reply.Refused));
    }

    private StackMove Ask(Head head, int process, string method)
    {
        if (symbols.Answer(head.Top, method) is not { } answer)
            return Move(StackEffect.Keep, new SystemStep(process, Reply.Refused), head.Top);

        SystemStep step = SystemStep.Answered(process, answer.Reply);
        if (answer.Next == head.Top)
            return Move(StackEffect.Keep, step, head.Top);
        if (answer.Next == StackService.Empty)
            return Move(StackEffect.Pop, step, StackService.Empty);
        return Move(StackEffect.Push, step, symbols.TopAlone(answer.Next)) with { Below = head.Top };

        StackMove Move(StackEffect effect, SystemStep taken, int top) =>
            new(effect, After(head.Control, taken), top) { Step = taken };
    }

    /// <summary>The control state after a request to the stack, which changes only the process.</summary>
    private int After(int control, SystemStep step)
    {
        ulong[] state = [.. table[control]];
        int next = system.Processes[step.Process].Next(packed.ProcessState(state, step.Process), step.Reply);
        packed.SetProcessState(state, step.Process, next);
        return table.Add(state);
    }

    private string? MethodAt(int control, int process) =>
        methods[process][packed.ProcessState(table[control], process)];

    private string?[] MethodsOf(int process, int service)
    {
        var all = new string?[system.Processes[process].StateCount];
        for (int state = 0; state < all.Length; state++)
        {
            if (system.Processes[process].Action(state) is not { } action)
                continue;
            if (system.RequestOf(process, action) is { } request && request.Service == service)
                all[state] = request.Method;
        }
        return all;
    }
}
