namespace Inseq.Tests;

/// <summary>What every engine gets without trying, shown with engines that do one thing.</summary>
internal sealed class LengthBoundsTests
{
    private static readonly Code Shortest = Code.Parse("/a;!");
    private static readonly Code WithJump = Code.Parse("/a;/#2;#;!");

    private static ShortestResult Run(InstructionSet set, params Action<LengthBounds>[] engines)
    {
        var question = new ShortestQuestion(Shortest.LeftToRight(), new ShortestOptions { Instructions = set });
        return ShortestProgram.Run(engines.Select(act => new ScriptedEngine(act)), question, new Effort());
    }

    private static ShortestResult Run(params Action<LengthBounds>[] engines) => Run(new InstructionSet(), engines);

    [Test]
    public void The_shortest_offer_is_kept_and_no_reason_is_given()
    {
        var result = Run(
            bounds => bounds.GiveUp("tired"),
            bounds => bounds.Offer(Shortest),
            bounds => bounds.Offer(WithJump)
        );
        Assert.That((result.Program, result.IsOptimal, result.Reason), Is.EqualTo((Shortest, true, "")));
    }

    [Test]
    public void A_program_outside_the_set_is_ignored()
    {
        var result = Run(new InstructionSet { MaxJump = 1 }, bounds => bounds.Offer(WithJump));
        Assert.That(result.Program, Is.Null);
    }

    [Test]
    public void A_program_for_another_thread_is_an_internal_error() =>
        Assert.Throws<InternalErrorException>(() => Run(bounds => bounds.Offer(Code.Parse("/b;!"))));

    [Test]
    public void A_bound_that_a_program_contradicts_is_an_internal_error()
    {
        Action<LengthBounds> offer = bounds => bounds.Offer(Shortest);
        Assert.Throws<InternalErrorException>(() => Run(offer, bounds => bounds.Raise(3)));
        Assert.Throws<InternalErrorException>(() => Run(offer, bounds => bounds.RuleOut("none")));
    }

    [Test]
    public void A_bound_that_is_no_news_adds_no_ground() =>
        Assert.That(Run(bounds => bounds.Raise(2, Ground.Z3)).RestsOn, Is.Empty);

    [Test]
    public void After_a_cancelled_engine_the_next_still_runs()
    {
        var result = Run(_ => throw new OperationCanceledException(), bounds => bounds.Offer(WithJump));
        Assert.That((result.Program, result.Reason), Is.EqualTo((WithJump, Effort.Stopped)));
    }

    private sealed class ScriptedEngine(Action<LengthBounds> act) : IShortestEngine
    {
        public void Improve(ShortestQuestion question, LengthBounds bounds, Effort effort) => act(bounds);
    }
}
