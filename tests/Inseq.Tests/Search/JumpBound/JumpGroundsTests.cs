using static Inseq.Search.JumpGrounds;

namespace Inseq.Tests;

internal sealed class JumpGroundsTests
{
    [Test]
    public void A_witness_alone_rests_on_nothing([Values] Engine engine) =>
        AssertRestsOn(new(2, 2) { AnyWitness = true, Engine = engine });

    [Test]
    public void That_a_witness_is_shortest_rests_on_its_lower_bound()
    {
        AssertRestsOn(new(2, 2), LemmaD);
        AssertRestsOn(new(4, 4), LemmaA, LemmaE);
        AssertRestsOn(new(2, 2) { Engine = Engine.Z3 }, LemmaE, Ground.Z3);
    }

    [Test]
    public void None_within_a_length_rests_on_what_excluded_it()
    {
        AssertRestsOn(new(4, 4) { Length = 36, AnyWitness = true }, LemmaD);
        AssertRestsOn(new(4, 4) { Length = 42, AnyWitness = true }, LemmaA, LemmaE);
        AssertRestsOn(new(4, 4) { Length = 14, Engine = Engine.Z3 }, LemmaD);
        AssertRestsOn(new(2, 2) { Length = 6, Engine = Engine.Z3 }, LemmaE, Ground.Z3);
        AssertRestsOn(new(2, 2) { Length = 7, OtherActions = 0 }, LemmaE, Ground.Z3);
    }

    [Test]
    public void An_invariant_rests_on_Lemma_A_alone() => AssertRestsOn(new(3, 3), LemmaA);

    [Test]
    public void Past_the_sweeps_the_answer_rests_on_the_theorem([Values(196, 197)] int n) =>
        AssertRestsOn(new(100, n) { AnyWitness = true }, Theorem);

    [Test]
    public void Equal_answers_are_equal_results([Values] Engine engine)
    {
        var question = new JumpQuestion(2, 2) { Engine = engine };
        JumpResult first = JumpBound.Decide(question);
        Assert.That(JumpBound.Decide(question), Is.EqualTo(first));
        Assert.That(JumpBound.Decide(question with { Length = 6 }), Is.Not.EqualTo(first));
    }

    private static void AssertRestsOn(JumpQuestion question, params Ground[] grounds) =>
        Assert.That(JumpBound.Decide(question).RestsOn, Is.EqualTo(grounds), question.ToString());
}
