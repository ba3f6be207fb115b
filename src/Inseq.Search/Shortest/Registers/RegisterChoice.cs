using Inseq.Core;

namespace Inseq.Search;

/// <summary>An instruction at one position, with all that <see cref="RegisterSearch"/> asks about it.</summary>
internal sealed class RegisterChoice
{
    /// <summary>The target of an instruction that takes no hidden step.</summary>
    public const int Visible = -1;

    private const int NoLabel = -1;

    public RegisterChoice(RegularThread thread, RegisterMachine machine, Instruction instruction, int position)
    {
        Instruction = instruction;
        Targets = new int[machine.Valuations];
        for (int valuation = 0; valuation < Targets.Length; valuation++)
        {
            int from = (position * machine.Valuations) + valuation;
            Targets[valuation] = machine.HiddenStep(from, instruction) ?? Visible;
        }

        if (machine.Request(instruction) is { } request)
        {
            Registers = request.Register + 1;
            Pays = PaidBy(request);
        }
        else if (!instruction.IsJump)
        {
            Label = LabelShownBy(instruction, thread);
            if (Label != NoLabel)
                Pays = Debts.ToShow(Label);
        }
    }

    public Instruction Instruction { get; }

    /// <summary>For each valuation, the configuration to which its hidden step leads.</summary>
    public int[] Targets { get; }

    /// <summary>The label, in the thread, of the states that it shows; negative if it shows none.</summary>
    public int Label { get; } = NoLabel;

    /// <summary>How many registers a program with this instruction has at least.</summary>
    public int Registers { get; }

    public Debts Pays { get; }

    private static Debts PaidBy(RegisterRequest request) =>
        request.Method switch
        {
            RegisterMethod.Get => Debts.ToRead(request.Register),
            RegisterMethod.SetTrue => Debts.ToSetTrue(request.Register),
            _ => Debts.None,
        };

    private static int LabelShownBy(Instruction instruction, RegularThread thread)
    {
        for (int state = 0; state < thread.StateCount; state++)
        {
            if (RegisterMachine.Shows(instruction, thread, state))
                return thread.Labels[state];
        }

        return NoLabel;
    }
}
