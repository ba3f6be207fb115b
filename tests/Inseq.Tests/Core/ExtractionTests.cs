using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class ExtractionTests
{
    [TestCase("!", "P0 = S")]
    [TestCase("#", "P0 = D")]
    [TestCase(@"/a;/a;\#2", "P0 = a o P0")]
    [TestCase(@"/#2;/a;\#2", "P0 = D")]
    [TestCase(@"/a;\a", "P0 = a o P0")]
    [TestCase("/a;/#1000000000", "P0 = a o P1; P1 = D")]
    [TestCase("+/a;!", "P0 = P1 <| a |> P2; P1 = S; P2 = D")]
    [TestCase("-/a;!;#", "P0 = P1 <| a |> P2; P1 = D; P2 = S")]
    [TestCase(@"/#3;!;/b;+\a", "P0 = P1 <| a |> P2; P1 = b o P0; P2 = S")]
    [TestCase(@"/#3;!;/b;-\a", "P0 = P1 <| a |> P2; P1 = S; P2 = b o P0")]
    public void Code_has_its_thread(string code, string thread) =>
        Assert.That(Code.Parse(code).LeftToRight().Minimal().ToString(), Is.EqualTo(thread));

    [Test]
    public void Extraction_agrees_with_the_plain_semantics_from_every_position() =>
        Arbitrary
            .Code()
            .Check(code =>
            {
                for (int j = -1; j <= code.Length + 1; j++)
                    Assert.That(
                        Separation.ShortestRun(code.At(j), PlainSemantics.Thread(code, j)),
                        Is.Null,
                        $"{code} at {j}"
                    );
            });

    [Test]
    public void A_state_remembers_its_instruction() =>
        Arbitrary
            .Code()
            .Check(code =>
            {
                var thread = code.LeftToRight();
                foreach (int s in thread.Vertices.Where(s => !thread.IsDeadlock(s)))
                    Assert.That(code[thread.Position(s).Value].Action, Is.EqualTo(thread.Action(s) ?? ""));
                Assert.That(thread.Vertices.Count(s => thread.Position(s) is null), Is.LessThanOrEqualTo(1));
            });

    [TestCase("/#1;", 1)]
    [TestCase("/a;", 1_000_001)]
    public void A_million_instructions_need_no_stack(string instruction, int states) =>
        Assert.That(
            Code.Parse(string.Concat(Enumerable.Repeat(instruction, 1_000_000)) + "!")
                .LeftToRight()
                .Minimal()
                .StateCount,
            Is.EqualTo(states)
        );

    [TestCase("!", true)]
    [TestCase("/a", false)]
    [TestCase("+/a;!", false)]
    [TestCase(@"!;-\a", false)]
    [TestCase(@"+/a;!;\#2", true)]
    [TestCase(@"+/a;!;\#3", false)]
    [TestCase("!;/#1", false)]
    public void A_program_keeps_control_inside(string code, bool isProgram) =>
        Assert.That(Code.Parse(code).IsProgram, Is.EqualTo(isProgram));

    [Test]
    public void Leaving_unreached_positions_alone_loses_no_thread()
    {
        static IEnumerable<int> Reached(Code code)
        {
            var positions = new List<int>();
            Unfolding.From(1, j =>
            {
                positions.Add(j);
                return PlainSemantics.Step(code, j);
            });
            return positions.Where(code.Has);
        }

        var alphabet = Instruction.Alphabet(1, 3);
        Code[] few = [.. CodeEnumeration.UpToUnreached(alphabet, 4, Reached)],
            all = [.. CodeEnumeration.Exactly(alphabet, 4, programsOnly: false)];
        Assert.That(
            few.Select(code => code.LeftToRight()).ToHashSet().SetEquals(all.Select(code => code.LeftToRight()))
        );
        Assert.That(few.Length, Is.LessThan(all.Length / 3));
    }

    [Test]
    public void Pga_translations_keep_the_thread() =>
        Arbitrary
            .Code(length: 7, maxJump: 3)
            .Where(code => code.IsProgram)
            .Check(program =>
            {
                var term = Projections.P2Pga(program);
                Assert.That(
                    new[] { term.Thread(), term.Canonical().Thread(), Projections.Embed(term).LeftToRight() },
                    Is.All.EqualTo(program.LeftToRight())
                );
            });

    [Test]
    public void The_canonical_form_decides_whether_unrolled_terms_agree()
    {
        var forward = Gen.Elements(Code.Parse("/a;/b").Instructions.ToArray());
        var term =
            from p in Gen.Choose(0, 3)
            from q in Gen.Choose(1, 4)
            from prefix in forward.ArrayOf(p)
            from period in forward.ArrayOf(q)
            select new PgaTerm(prefix, period);
        term.Two()
            .Check(
                pair =>
                    Assert.That(
                        pair.Item1.Equals(pair.Item2),
                        Is.EqualTo(Enumerable.Range(0, 30).All(i => pair.Item1[i] == pair.Item2[i]))
                    ),
                2000
            );
    }
}
