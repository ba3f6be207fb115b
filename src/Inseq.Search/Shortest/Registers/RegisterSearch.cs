using System.Numerics;
using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Answers the question of <see cref="RegisterEncoding"/> by backtracking, which refutes short lengths much faster than
/// Z3. It runs the program against the thread, and chooses an instruction only when control first reaches its position.
/// Registers are taken in order, and enough positions must remain for the instructions that are still owed.
/// </summary>
internal sealed class RegisterSearch
{
    private const int Unreached = -1,
        Visible = -1;

    private readonly RegularThread thread;
    private readonly RegisterMachine machine;
    private readonly CancellationToken cancellation;
    private readonly Choice[][] choices;
    private readonly Choice?[] code;
    private readonly int[] labels;
    private readonly Stack<int> reached = new();
    private readonly int shift;

    private RegisterSearch(RegularThread minimal, RegisterMachine machine, CancellationToken cancellation)
    {
        (thread, this.machine, this.cancellation, shift) = (minimal, machine, cancellation, machine.Channels.Length);
        choices = [.. machine.Choices.Select((instructions, j) => instructions.Select(u => Prepare(u, j)).ToArray())];
        (code, labels) = (new Choice?[choices.Length], [.. Enumerable.Repeat(Unreached, machine.Configurations)]);
    }

    /// <summary>Null if there is no such program.</summary>
    public static Code? Find(RegularThread minimal, RegisterMachine machine, CancellationToken cancellation)
    {
        var search = new RegisterSearch(minimal, machine, cancellation);
        ulong visible = minimal
            .Vertices.Where(s => !minimal.IsDeadlock(s))
            .Aggregate(0UL, (set, s) => set | Bit(minimal.Labels[s]));
        return search.Reach(0, 0) && search.Extend(machine.Choices.Length, 0, visible)
            ? new Code(search.code.Select(choice => choice?.Instruction ?? Instruction.Terminate))
            : null;
    }

    /// <summary>Debts are bits: the lower half for the thread's labels, and the upper for reading and setting each register.</summary>
    private static ulong Bit(int label) => label < 32 ? 1UL << label : 0;

    private Choice Prepare(Instruction u, int j)
    {
        int[] targets =
        [
            .. Enumerable.Range(j << shift, machine.Valuations).Select(from => machine.HiddenStep(from, u) ?? Visible),
        ];
        if (machine.Request(u) is var (register, method))
            return new Choice(
                u,
                targets,
                Visible,
                register + 1,
                method == "set:F" ? 0 : (method == "get" ? 1UL : 2) << (32 + (2 * register))
            );
        int label = thread
            .Vertices.Where(s => !u.IsJump && RegisterMachine.Shows(u, thread, s))
            .Select(s => thread.Labels[s])
            .FirstOrDefault(Visible);
        return new Choice(u, targets, label, 0, label == Visible ? 0 : Bit(label));
    }

    private bool Extend(int free, int registers, ulong owed)
    {
        cancellation.ThrowIfCancellationRequested();
        int from = 0;
        while (from < labels.Length && (labels[from] == Unreached || code[from >> shift] is not null))
            from++;
        if (from == labels.Length)
            return true;

        int j = from >> shift,
            mark = reached.Count;
        foreach (Choice choice in choices[j])
        {
            bool opens = choice.Registers > registers && machine.NeedsSetAndGet;
            ulong stillOwed = (owed | (opens ? 3UL << (32 + (2 * registers)) : 0)) & ~choice.Pays;
            if (choice.Registers > registers + 1 || BitOperations.PopCount(stillOwed) >= free)
                continue;
            code[j] = choice;
            bool consistent = true;
            for (int at = from; consistent && at >> shift == j; at++)
                consistent = labels[at] == Unreached || Step(at, choice);
            if (consistent && Extend(free - 1, Math.Max(registers, choice.Registers), stillOwed))
                return true;
            while (reached.Count > mark)
                labels[reached.Pop()] = Unreached;
        }

        code[j] = null;
        return false;
    }

    private bool Reach(int configuration, int state)
    {
        if (labels[configuration] != Unreached)
            return labels[configuration] == state;
        labels[configuration] = state;
        reached.Push(configuration);
        return code[configuration >> shift] is not { } choice || Step(configuration, choice);
    }

    private bool Step(int from, Choice choice)
    {
        int state = labels[from],
            to = choice.Targets[from & (machine.Valuations - 1)];
        if (to == Visible)
        {
            return choice.Label == thread.Labels[state]
                && (
                    !thread.Acts(state)
                    || (
                        Reach(from + (choice.Instruction.Offset(true) << shift), thread.Next(state, true))
                        && Reach(from + (choice.Instruction.Offset(false) << shift), thread.Next(state, false))
                    )
                );
        }

        // Only D may be a loop of hidden steps.
        int steps = 0;
        for (
            int at = to;
            at != Visible && labels[at] == state && !thread.IsDeadlock(state);
            at = code[at >> shift]?.Targets[at & (machine.Valuations - 1)] ?? Visible
        )
        {
            if (at == from || ++steps > labels.Length)
                return false;
        }

        return Reach(to, state);
    }

    /// <summary>An instruction at a position: its hidden step for each valuation, or else its label; the registers that it needs; and the debt that it pays.</summary>
    private sealed record Choice(Instruction Instruction, int[] Targets, int Label, int Registers, ulong Pays);
}
