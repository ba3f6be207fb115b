using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The engine for programs with registers. It decides each length by <see cref="RegisterSearch"/>, which refutes short
/// lengths much faster than Z3, and reaches about eight instructions. Its twin is <see cref="RegisterEncoding"/>.
/// </summary>
internal sealed class RegisterEngine : LengthByLength
{
    protected override ProgramWithRegisters? Propose(LengthQuestion question, CancellationToken cancellation)
    {
        var machine = new RegisterMachine(question);
        if (RegisterSearch.Find(question.Thread, machine, cancellation) is { } program)
            return machine.WithItsRegisters(program);
        return null;
    }

    protected override IEnumerable<Ground> GroundsOfRefutation(InstructionSet instructions) =>
        RegisterMachine.GroundsFor(instructions);
}
