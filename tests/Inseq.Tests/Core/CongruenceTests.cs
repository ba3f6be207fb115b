using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class CongruenceTests
{
    /// <summary>Code with jumps up to 2 can leave by two positions on each side, and these fill those.</summary>
    private static readonly Instruction[][] Sides =
    [
        [],
        .. CodeEnumeration
            .Exactly(Code.Parse(@"!;#;/c;\c;/#2;\#2").Instructions, length: 2, programsOnly: false)
            .Select(side => side.Instructions.ToArray()),
    ];

    [Test]
    public void Short_code_is_congruent_exactly_if_no_short_context_tells_it_apart()
    {
        List<Instruction> alphabet = Instruction.Alphabet(actions: 1, maxJump: 2);
        Code[] all = [.. Enumerable.Range(1, 2).SelectMany(length => CodeEnumeration.Exactly(alphabet, length, false))];
        int congruentPairs = 0;
        foreach ((int index, Code x) in all.Index())
        {
            foreach (Code y in all[..index])
            {
                bool isCongruent = Congruence.SeparatingContext(x, y) is null;
                Assert.That(isCongruent, Is.EqualTo(AgreeInShortContexts(x, y)), $"{x} and {y}");
                congruentPairs += isCongruent ? 1 : 0;
            }
        }
        Assert.That(congruentPairs, Is.GreaterThan(10));
    }

    [Test]
    public void A_context_tells_the_two_apart_from_the_left()
    {
        var neighbours =
            from code in Arbitrary.Code(actions: 1, length: 6, maxJump: 8)
            from other in Arbitrary.Code(actions: 1, length: 1, maxJump: 8)
            from j in Gen.Choose(1, code.Length + 1)
            select (code, new Code([.. code.Instructions.Take(j - 1), other[1], .. code.Instructions.Skip(j)]));
        neighbours.CheckPairs(
            (x, y) =>
            {
                if (Congruence.SeparatingContext(x, y) is { } context)
                    Assert.That(context.Around(x).LeftToRight().Equals(context.Around(y).LeftToRight()), Is.False);
                else
                    Assert.That(AgreeInShortContexts(x, y));
            },
            runs: 2000
        );
    }

    [TestCase("#", "/#1", "[ ];!")]
    [TestCase("#", @"\#1", "/#2;!;[ ]")]
    [TestCase("!", "!;!", "/#3;[ ];!")]
    [TestCase(@"#;!", @"#;\#2", "/#3;#;[ ]")]
    [TestCase("/#999999999", "/#1000000000", "[ ];#^999999998;!")]
    [TestCase(@"\#1000000000", "#", "/#1000000001;!;#^999999999;[ ]")]
    public void The_context_is_spelt_out(string x, string y, string context) =>
        Assert.That(Congruence.SeparatingContext(Code.Parse(x), Code.Parse(y))?.ToString(), Is.EqualTo(context));

    [Test]
    public void An_action_is_never_taken_for_an_exit() =>
        Assert.That(Congruence.SeparatingContext(Code.Parse("/#2;\\#1"), Code.Parse("/\"3\";\\#1")), Is.Not.Null);

    private static bool AgreeInShortContexts(Code x, Code y)
    {
        bool Agree(Instruction[] before, Instruction[] after)
        {
            var withX = new Code([.. before, .. x.Instructions, .. after]);
            var withY = new Code([.. before, .. y.Instructions, .. after]);
            return Enumerable.Range(1, Math.Max(withX.Length, withY.Length)).All(j => withX.At(j).Equals(withY.At(j)));
        }

        return Sides.All(before => Sides.All(after => Agree(before, after)));
    }
}
