namespace Inseq.Tests;

internal sealed class InstructionTests
{
    [TestCase(Limits.Counter + 1L)]
    [TestCase(-Limits.Counter - 1L)]
    [TestCase(long.MaxValue)]
    [TestCase(long.MinValue)]
    public void A_jump_past_the_limit_is_bad_input(long distance) =>
        Assert.Throws<InputException>(() => Instruction.Jump(distance));
}
