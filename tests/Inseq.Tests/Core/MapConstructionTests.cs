namespace Inseq.Tests;

internal sealed class MapConstructionTests
{
    [Test]
    public void A_substitution_keeps_the_instructions_that_it_does_not_list()
    {
        var from = Code.Parse("/a; /#2").Instructions;
        var to = Code.Parse("!; +/b").Instructions;
        Assert.That(CodeMap.Substitution(from.Zip(to)), Is.EqualTo(CodeMap.Parse("/\"a\" -> !, /#2 -> +/b, _ -> _")));
        Assert.That(() => CodeMap.Substitution(to.Zip(from)), Throws.ArgumentException);
    }

    [Test]
    public void The_factors_of_a_bijection_compose_to_it()
    {
        var flipAll = CodeMap.Parse(@"+/a -> -/a, -/a -> +/a, +\a -> -\a, -\a -> +\a, _ -> _");
        foreach (var bijection in StructuralBijection.All(3))
        {
            AssertFactorsCompose(bijection.Automorphism());
            AssertFactorsCompose(flipAll.After(bijection.Automorphism()));
        }
    }

    private static void AssertFactorsCompose(CodeMap map)
    {
        var product = PaperMaps.Identity;
        foreach (var factor in StructuralBijection.Of(map).Factors())
            product = product.After(factor.Automorphism());
        Assert.That(product, Is.EqualTo(map));
    }
}
