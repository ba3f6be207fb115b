namespace Inseq.Tests.Generated;

/// <summary>The layout of Theorem 3, perhaps with another action or another jump for the true reply.</summary>
/// <param name="Tested">The action that is tested in the block of a state, given that of the state.</param>
/// <param name="TrueOffset">The c in the counter 3t - c, which is 1 in the theorem.</param>
internal sealed record PlainLayout(Func<string, string> Tested, int TrueOffset)
{
    public static PlainLayout Theorem3 { get; } = new(action => action, 1);

    public Code Apply(RegularThread P)
    {
        RegularThread minimal = P.Minimal();
        return new Code(minimal.Vertices.SelectMany(state => Block(minimal, state)));
    }

    public bool PreservesSmallThreads() =>
        Domain.Threads(2, 2).Items.Select(item => (RegularThread)item.Data).All(P => Plain.Ltr(Apply(P)).Equals(P));

    private Instruction[] Block(RegularThread P, int state)
    {
        if (P.IsTerminated(state))
            return [Instruction.Terminate, Instruction.Abort, Instruction.Abort];
        if (P.IsDeadlock(state))
            return [Instruction.Abort, Instruction.Abort, Instruction.Abort];
        int t = P.Next(state, true) - state;
        int f = P.Next(state, false) - state;
        var test = Instruction.Acting(InstructionKind.ForwardPositiveTest, Tested(P.Action(state)));
        return [test, Instruction.Jump((3 * t) - TrueOffset), Instruction.Jump((3 * f) - 2)];
    }
}
