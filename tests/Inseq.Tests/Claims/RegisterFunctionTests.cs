using Inseq.Claims;
using static Inseq.Tests.OneClaim;

namespace Inseq.Tests;

internal sealed class RegisterFunctionTests : Workspace
{
    [TestCase("use_registers(code { +/r1.get; !; # }, b) != D", "the channel b1, so the service is never asked")]
    [TestCase("use_registers(code { /b7.gte; ! }) == D", "did you mean 'get'?")]
    [TestCase("use_registers(code { /b7.get; ! }) |= AG not does(b7.get)", "hides the requests on the channel b7")]
    public void A_register_that_is_asked_for_in_vain_gets_a_warning(string claim, string warning)
    {
        ClaimResult result = Check(claim);
        Assert.That(result.IsMet, Is.True);
        Assert.That(result.Warnings, Has.Count.EqualTo(1).And.All.Contains(warning));
    }

    [Test]
    public void The_command_writes_a_program_for_the_thread()
    {
        Outcome outcome = Inseq("convert", Arbitrary.Example, "--to", "code", "--layout", "registers");
        RegularThread thread = Code.Parse(outcome.Out).LeftToRight();
        Assert.That(thread.Actions, Does.Contain("b1.get"));
        Assert.That(thread.UseNumberedRegisters().Equals(Arbitrary.Read(Arbitrary.Example)));
    }
}
