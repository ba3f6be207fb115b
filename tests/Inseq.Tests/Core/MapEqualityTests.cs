namespace Inseq.Tests;

internal sealed class MapEqualityTests
{
    /// <summary>These go beyond every action and counter that the maps below name.</summary>
    private static readonly List<Instruction> Alphabet = Instruction.Alphabet(actions: 3, maxJump: 3);

    private static readonly string[] Images = ["!", "!; !", "!; #", "#; !", "!; #; !; #", "!; #; !", "/b", "/#2; /#2"];

    [Test]
    public void A_map_equals_an_antimap_exactly_if_they_agree_on_short_code()
    {
        int equal = 0;
        foreach (string clauses in Clauses())
        {
            var map = CodeMap.Parse(clauses);
            var antimap = CodeMap.Parse(clauses, isAnti: true);
            bool agree = ShortCode().All(code => map.Apply(code).Equals(antimap.Apply(code)));

            Assert.That(map.Equals(antimap), Is.EqualTo(agree), clauses);
            Assert.That(antimap.Equals(map), Is.EqualTo(agree), clauses);
            Assert.That(antimap.ReversesOrder, Is.EqualTo(!agree), clauses);
            Assert.That(map.ReversesOrder, Is.False, clauses);
            if (agree)
            {
                Assert.That(antimap.GetHashCode(), Is.EqualTo(map.GetHashCode()), clauses);
                equal++;
            }
        }
        Assert.That(equal, Is.GreaterThan(Images.Length));
    }

    [Test]
    public void A_constant_map_does_not_notice_reversal()
    {
        var stop = CodeMap.Parse(AllTo("!"));
        Assert.That(stop.After(PaperMaps.Rev), Is.EqualTo(stop));
        Assert.That(PaperMaps.Rev.After(stop), Is.EqualTo(stop));
        Assert.That(CodeMap.Parse(AllTo("!; !"), isAnti: true), Is.Not.EqualTo(stop));
    }

    /// <summary>Maps that give all instructions one image, but for one general or special clause.</summary>
    private static IEnumerable<string> Clauses()
    {
        foreach (string usual in Images)
        {
            foreach (string other in Images)
            {
                yield return $"{AllTo(usual, except: "!")}, ! -> {other}";
                yield return $"{AllTo(usual, except: "/a")}, /a -> {other}";
                yield return $"{AllTo(usual)}, +/b -> {other}";
                yield return $"{AllTo(usual)}, /#2 -> {other}";
            }
            yield return $"{AllTo(usual, except: "/a")}, /a -> /a";
            yield return $"{AllTo(usual, except: "/#k")}, /#k -> /#(k + 1)";
        }
    }

    private static string AllTo(string image, string except = "")
    {
        var patterns = InstructionKinds.All.Select(kind => Template.Any(kind).Show()).Except([except]);
        return string.Join(", ", patterns.Select(pattern => $"{pattern} -> {image}"));
    }

    private static IEnumerable<Code> ShortCode()
    {
        foreach (Instruction first in Alphabet)
        {
            yield return new Code([first]);
            foreach (Instruction second in Alphabet)
            {
                yield return new Code([first, second]);
                yield return new Code([first, second, Instruction.Terminate]);
            }
        }
    }
}
