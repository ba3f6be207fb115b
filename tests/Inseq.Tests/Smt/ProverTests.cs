using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class ProverTests
{
    private static readonly IntTerm X = IntTerm.Symbol("v0");
    private static readonly Assumptions AnyX = Assumptions.None.Declare(X);
    private static readonly Assumptions PositiveX = AnyX.Assume(IntTerm.Of(0).Below(X));
    private static readonly BoolTerm DoublingGrows = X.Below(X + X);

    [Test]
    public void A_question_goes_to_Z3_once_under_whatever_name()
    {
        var prover = new Prover(default);
        foreach (string name in new[] { "one name", "one name", "another" })
        {
            Assert.That(prover.Holds(new Obligation(name, PositiveX, DoublingGrows)), Is.True);
            Assert.That(prover.Holds(new Obligation(name, AnyX, DoublingGrows)), Is.False);
        }

        Assert.That(prover.SolverCalls, Is.EqualTo(2));
    }

    [Test]
    public void A_cancelled_prover_gives_no_answer_even_from_memory()
    {
        using var source = new CancellationTokenSource();
        var prover = new Prover(source.Token);
        var obligation = new Obligation("doubling grows", PositiveX, DoublingGrows);
        prover.Holds(obligation);
        source.Cancel();
        Assert.That(() => prover.Holds(obligation), Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void An_undeclared_variable_is_an_error_and_no_answer()
    {
        var obligation = new Obligation("doubling grows", Assumptions.None, DoublingGrows);
        Assert.That(() => new Prover(default).Holds(obligation), Throws.InstanceOf<InternalErrorException>());
    }

    [Test]
    public void An_obligation_is_exported_as_its_negation()
    {
        const string Script = """
            ; doubling grows
            (push 1)
            (declare-const v0 Int)
            (assert (< 0 v0))
            (assert (not (< v0 (+ v0 v0))))
            (check-sat)
            (pop 1)

            """;
        Assert.That(new Obligation("doubling grows", PositiveX, DoublingGrows).ToString(), Is.EqualTo(Script));
    }
}
