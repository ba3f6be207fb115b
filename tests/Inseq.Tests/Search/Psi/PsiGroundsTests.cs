namespace Inseq.Tests;

internal sealed class PsiGroundsTests : Workspace
{
    [Test]
    public void A_value_too_large_for_a_witness_only_quotes_the_theorem() =>
        Assert.That(Psi.Of(2, 1_000_000).RestsOn, Is.EqualTo(new[] { PsiGrounds.Theorem }));

    [Test]
    public void A_search_does_not_rest_on_the_theorem_that_it_is_held_against()
    {
        Assert.That(Psi.Of(2, 7).RestsOn, Does.Contain(PsiGrounds.Theorem));
        var searched = Psi.Of(2, 7, new PsiOptions { Search = true });
        Assert.That(searched.RestsOn, Does.Contain(PsiGrounds.PruningRules).And.Not.Contain(PsiGrounds.Theorem));
    }

    [Test]
    public void Stored_parts_are_a_ground_only_once_they_give_the_upper_bound()
    {
        var shard = new PsiOptions { StateFolder = Folder, Shard = (0, 2) };
        Psi.Of(2, 4, shard);
        var storedShard = Psi.Of(2, 4, shard);
        Assert.That(storedShard.RestsOn, Does.Contain(PsiGrounds.ThreeAState).And.Not.Contain(PsiGrounds.StoredParts));

        var merged = Psi.Of(2, 4, new PsiOptions { StateFolder = Folder });
        Assert.That(merged.RestsOn, Does.Contain(PsiGrounds.StoredParts).And.Not.Contain(PsiGrounds.ThreeAState));
    }

    [Test]
    public void With_registers_the_counting_bound_is_a_ground_only_where_it_is_used()
    {
        var registers = new PsiOptions { Registers = true };
        var small = Psi.Of(2, 2, registers);
        Assert.That(small.RestsOn, Does.Contain(PsiGrounds.UpperBound).And.Not.Contain(PsiGrounds.CountingBound));

        var large = Psi.Of(2, 1000, registers);
        Assert.That(large.RestsOn, Does.Contain(PsiGrounds.UpperBound).And.Contain(PsiGrounds.CountingBound));
    }

    [Test]
    public void Two_answers_to_one_question_are_equal() =>
        Assert.That(Psi.Of(2, 1_000_000).Equals(Psi.Of(2, 1_000_000)));
}
