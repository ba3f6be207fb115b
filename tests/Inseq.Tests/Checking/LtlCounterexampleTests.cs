using Inseq.Checking;
using static Inseq.Checking.LtlFormula;

namespace Inseq.Tests;

/// <summary>The system does a until the reply is false, then b, and then it terminates.</summary>
internal sealed class LtlCounterexampleTests
{
    private static readonly ThreadSystem Retry = ThreadSystem.Of(RegularThread.Parse("P = P <| a |> Q; Q = b o S"));
    private static readonly SystemStep Again = SystemStep.Answered(0, reply: true);
    private static readonly SystemStep Onward = SystemStep.Answered(0, reply: false);
    private static readonly LtlFormula A = new Now(new Condition.Does("a"));
    private static readonly LtlFormula B = new Now(new Condition.Does("b"));

    [Test]
    public void A_lasso_must_falsify_the_formula()
    {
        var forever = new SystemPath([Again], LoopStart: 0);
        AssertAccepted(forever, F(B));
        AssertRejected(forever, G(A));
        AssertRejected(forever, G(new Now(new Condition.Replies("a", Reply: true))));
    }

    [Test]
    public void A_finite_path_may_end_in_the_state_that_fails()
    {
        AssertAccepted(new SystemPath([]), G(B));
        AssertAccepted(new SystemPath([Again, Onward]), G(A));
        AssertAccepted(new SystemPath([Onward, Again]), G(Not(B)));
    }

    [Test]
    public void A_finite_path_that_stops_too_early_is_rejected()
    {
        AssertRejected(new SystemPath([Again]), G(A));
        AssertRejected(new SystemPath([Again]), F(B));
    }

    [Test]
    public void A_hopeless_prefix_need_not_be_informative()
    {
        AssertAccepted(new SystemPath([]), F(And(A, Not(A))));
        AssertAccepted(new SystemPath([]), And(G(F(A)), F(G(Not(A)))));
        AssertAccepted(new SystemPath([Onward, Again]), G(F(A)));
    }

    private static void AssertAccepted(SystemPath path, LtlFormula formula)
    {
        var trace = SystemTrace.Replay(Retry, path);
        Assert.That(LtlCounterexample.Checked(trace, formula), Is.SameAs(trace));
    }

    private static void AssertRejected(SystemPath path, LtlFormula formula)
    {
        var trace = SystemTrace.Replay(Retry, path);
        Assert.That(() => LtlCounterexample.Checked(trace, formula), Throws.TypeOf<InternalErrorException>());
    }
}
