using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Searches the programs of a <see cref="RegisterMachine"/> by backtracking. It runs the unfinished program against the
/// thread, and chooses an instruction only when control first reaches its position.
/// <para>
/// Every configuration that has been reached stands for one state, and every chosen instruction agrees with the states
/// of all reached configurations at its position. So when control reaches no more open positions, the program gives the
/// thread. The time is exponential in the length. Two rules prune: registers are taken in order, and enough positions
/// must remain for the <see cref="Debts"/>.
/// </para>
/// </summary>
internal sealed class RegisterSearch
{
    private const int Root = 0;
    private const int Unreached = -1;
    private const int NoConfiguration = -1;
    private const int Visible = RegisterChoice.Visible;

    private readonly RegularThread thread;
    private readonly CancellationToken cancellation;
    private readonly bool needsSetAndGet;
    private readonly int valuationBits;
    private readonly int valuationMask;

    // By position, from 0. An open position has no instruction yet.
    private readonly RegisterChoice[][] choices;
    private readonly RegisterChoice?[] code;

    // By configuration. The stack holds those that have a state, so that a choice can be undone.
    private readonly int[] stateOf;
    private readonly Stack<int> reached = new();

    private RegisterSearch(RegularThread minimal, RegisterMachine machine, CancellationToken cancellation)
    {
        thread = minimal;
        this.cancellation = cancellation;
        needsSetAndGet = machine.NeedsSetAndGet;
        valuationBits = machine.Channels.Length;
        valuationMask = machine.Valuations - 1;
        code = new RegisterChoice?[machine.Choices.Length];
        choices = new RegisterChoice[code.Length][];
        for (int position = 0; position < code.Length; position++)
            choices[position] = ChoicesAt(machine, position);
        stateOf = new int[machine.Configurations];
        Array.Fill(stateOf, Unreached);
    }

    /// <summary>Null if none of the machine's programs gives the thread.</summary>
    public static Code? Find(RegularThread minimal, RegisterMachine machine, CancellationToken cancellation)
    {
        var search = new RegisterSearch(minimal, machine, cancellation);
        search.TryReach(RegisterMachine.Initial, Root);
        if (!search.TryComplete(search.code.Length, registers: 0, VisibleDebts(minimal)))
            return null;

        // Control never gets to a position that is still open.
        return new Code(search.code.Select(choice => choice?.Instruction ?? Instruction.Terminate));
    }

    /// <summary>D needs no instruction of its own, since it can be a loop of hidden steps.</summary>
    private static Debts VisibleDebts(RegularThread minimal)
    {
        Debts debts = Debts.None;
        for (int state = 0; state < minimal.StateCount; state++)
        {
            if (!minimal.IsDeadlock(state))
                debts = debts.With(Debts.ToShow(minimal.Labels[state]));
        }

        return debts;
    }

    private RegisterChoice[] ChoicesAt(RegisterMachine machine, int position)
    {
        Instruction[] instructions = machine.Choices[position];
        return Array.ConvertAll(instructions, instruction => new RegisterChoice(
            thread,
            machine,
            instruction,
            position
        ));
    }

    private int PositionOf(int configuration) => configuration >> valuationBits;

    /// <summary>Fills the open positions that control reaches. If that fails, it leaves all as it was.</summary>
    /// <param name="openPositions">How many positions have no instruction yet.</param>
    /// <param name="registers">How many registers the chosen instructions use.</param>
    /// <param name="owed">What the open positions must still hold.</param>
    private bool TryComplete(int openPositions, int registers, Debts owed)
    {
        cancellation.ThrowIfCancellationRequested();
        int waiting = FirstAtOpenPosition();
        if (waiting == NoConfiguration)
            return true;

        Debts owedWithNewRegister = owed;
        if (needsSetAndGet)
            owedWithNewRegister = owed.With(Debts.ToRead(registers)).With(Debts.ToSetTrue(registers));

        int position = PositionOf(waiting);
        int reachedBefore = reached.Count;
        foreach (RegisterChoice choice in choices[position])
        {
            Debts stillOwed = owed.Without(choice.Pays);
            if (choice.Registers > registers)
                stillOwed = owedWithNewRegister.Without(choice.Pays);
            if (choice.Registers > registers + 1 || stillOwed.Count >= openPositions)
                continue;

            code[position] = choice;
            int registersUsed = Math.Max(registers, choice.Registers);
            if (TryStepAll(waiting, choice) && TryComplete(openPositions - 1, registersUsed, stillOwed))
                return true;
            while (reached.Count > reachedBefore)
                stateOf[reached.Pop()] = Unreached;
        }

        code[position] = null;
        return false;
    }

    private int FirstAtOpenPosition()
    {
        for (int configuration = 0; configuration < stateOf.Length; configuration++)
        {
            if (stateOf[configuration] != Unreached && code[PositionOf(configuration)] is null)
                return configuration;
        }

        return NoConfiguration;
    }

    /// <summary>Runs a new instruction from each reached configuration at its position, from the first on.</summary>
    private bool TryStepAll(int first, RegisterChoice choice)
    {
        int last = first | valuationMask;
        for (int configuration = first; configuration <= last; configuration++)
        {
            if (stateOf[configuration] != Unreached && !TryStep(configuration, choice))
                return false;
        }

        return true;
    }

    /// <summary>Lets the configuration stand for the state, and runs on from there. False at a conflict.</summary>
    private bool TryReach(int configuration, int state)
    {
        if (stateOf[configuration] != Unreached)
            return stateOf[configuration] == state;
        stateOf[configuration] = state;
        reached.Push(configuration);
        if (code[PositionOf(configuration)] is not { } choice)
            return true;
        return TryStep(configuration, choice);
    }

    private bool TryStep(int from, RegisterChoice choice)
    {
        int state = stateOf[from];
        int to = choice.Targets[from & valuationMask];
        if (to == Visible)
            return choice.Label == thread.Labels[state] && TryReachSuccessors(from, state, choice.Instruction);

        // Only D may be a loop of hidden steps.
        if (stateOf[to] == state && !thread.IsDeadlock(state) && RunsIntoLoop(from, to))
            return false;
        return TryReach(to, state);
    }

    private bool TryReachSuccessors(int from, int state, Instruction instruction)
    {
        if (!thread.Acts(state))
            return true;
        return TryReach(from + (instruction.Offset(true) << valuationBits), thread.Next(state, true))
            && TryReach(from + (instruction.Offset(false) << valuationBits), thread.Next(state, false));
    }

    /// <summary>Whether hidden steps go on for ever after this one, among configurations of the same state.</summary>
    private bool RunsIntoLoop(int from, int to)
    {
        int state = stateOf[from];
        int configuration = to;
        for (int steps = 0; configuration != Visible && stateOf[configuration] == state; steps++)
        {
            if (configuration == from || steps >= stateOf.Length)
                return true;
            if (code[PositionOf(configuration)] is not { } choice)
                return false;
            configuration = choice.Targets[configuration & valuationMask];
        }

        return false;
    }
}
