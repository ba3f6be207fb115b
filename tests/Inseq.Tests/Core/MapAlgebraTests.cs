using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class MapAlgebraTests
{
    [Test]
    public void Composed_maps_agree_with_applying_one_after_the_other()
    {
        CodeMap[] maps =
        [
            PaperMaps.H,
            PaperMaps.G,
            PaperMaps.Rev,
            PaperMaps.Swap("a", "b"),
            PaperMaps.Flip("a"),
            CodeMap.Parse(@"/#3 -> !; /b, \#k -> /#(2*k + 1), _ -> _"),
        ];
        Gen.Elements(maps).Two().Zip(Arbitrary.Code()).CheckPairs(ComposeAndInvert);

        static void ComposeAndInvert((CodeMap Outer, CodeMap Inner) pair, Code code)
        {
            (CodeMap outer, CodeMap inner) = pair;
            Assert.That(outer.After(inner).Apply(code), Is.EqualTo(outer.Apply(inner.Apply(code))));
            if (outer.Inverse() is { } inverse)
                Assert.That(inverse.Apply(outer.Apply(code)), Is.EqualTo(code));
        }
    }

    [Test]
    public void A_map_that_changes_finitely_many_instructions_is_bijective_if_it_permutes_them()
    {
        string[] changed = ["!", "#", "/b", @"+\c", "/#1", @"\#2"];
        Code code = Code.Parse(string.Join(';', changed) + ";/a;/#3");
        Gen<string[]> imageLists = Gen.Shuffle(changed).Or(Gen.Elements(changed).ArrayOf(changed.Length));
        imageLists.Zip(Gen.Elements(true, false)).CheckPairs(HasInverseIfPermuting);

        void HasInverseIfPermuting(string[] images, bool isAnti)
        {
            string clauses = string.Concat(changed.Zip(images, (from, to) => $"{from} -> {to}, "));
            CodeMap map = CodeMap.Parse(clauses + "_ -> _", isAnti);
            bool permutes = images.Distinct().Count() == changed.Length;
            if (permutes)
                Assert.That(map.Inverse()?.Apply(map.Apply(code)), Is.EqualTo(code));
            else
                Assert.That(map.Inverse(), Is.Null);
        }
    }

    [TestCase(@"+/a -> -/a, -/a -> +/a, +\a -> -\a, -\a -> +\a, _ -> _", "flip(every action)")]
    [TestCase(@"+/b -> -/b, -/b -> +/b, +\b -> -\b, -\b -> +\b, _ -> _", "flip(b)")]
    [TestCase("+/b -> -/b, -/b -> +/b, _ -> _", null)]
    [TestCase("! -> #, # -> !, _ -> _", null)]
    [TestCase("/#1 -> /#2, /#2 -> /#1, _ -> _", null)]
    [TestCase("/b -> /c, _ -> _", null)]
    public void Whether_a_map_is_TEC_is_decided(string clauses, string normalForm) =>
        Assert.That(StructuralBijection.Of(CodeMap.Parse(clauses))?.ToString(), Is.EqualTo(normalForm));
}
