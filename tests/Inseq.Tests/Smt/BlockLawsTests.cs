using Inseq.Claims;
using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class BlockLawsTests
{
    private const int ShortLength = 3;

    [Test]
    public void The_search_for_entries_leaves_nothing_to_ask_again()
    {
        var prover = new Prover(default);
        IReadOnlyList<Obligation> obligations = BlockLaws.Commutes(PaperMaps.H, StructuralBijection.Identity, prover);
        Assert.That(obligations, Has.Count.EqualTo(10));
        Assert.That(obligations.All(prover.Holds));
        Assert.That(prover.SolverCalls, Is.EqualTo(obligations.Count));
    }

    [Test]
    [Category("Long")]
    public void Every_change_to_a_clause_of_h_that_alters_a_thread_is_refuted()
    {
        List<Code> shortCode = ShortCode();
        List<Verdict> verdicts = [];
        foreach (CodeMap changed in ChangesOfH())
        {
            ClaimResult result = Suite.Parse(new Source($"preserves({changed})")).Check().Single();
            verdicts.Add(result.Verdict);
            Assert.That(result.Verdict, Is.AnyOf(Verdict.Proved, Verdict.Refuted), result.Name);

            // The claim's counterexample is a shortest one.
            int? reported = CounterexampleOf(result)?.Length;
            Code witness = shortCode.Find(code => AltersThread(changed, code));
            if (witness is null)
                Assert.That(reported, Is.Null.Or.GreaterThan(ShortLength), result.Name);
            else
                Assert.That(reported, Is.EqualTo(witness.Length), result.Name);
        }

        Assert.That(verdicts.Count(verdict => verdict == Verdict.Proved), Is.GreaterThan(100));
        Assert.That(verdicts.Count(verdict => verdict == Verdict.Refuted), Is.GreaterThan(100));
    }

    private static Code CounterexampleOf(ClaimResult result)
    {
        if (result.Verdict == Verdict.Proved)
            return null;
        return Code.Parse(result.Case.Single().Value);
    }

    private static bool AltersThread(CodeMap map, Code code) =>
        Separation.ShortestRun(code.LeftToRight(), map.Apply(code).LeftToRight()) is not null;

    private static List<Code> ShortCode()
    {
        List<Code> all = [];
        for (int length = 1; length <= ShortLength; length++)
            all.AddRange(CodeEnumeration.Exactly(Instruction.Alphabet(1, 3), length, programsOnly: false));
        return all;
    }

    private static IEnumerable<CodeMap> ChangesOfH()
    {
        Code replacements = Code.Parse(@"!; #; /b; +/b; /#1; /#2; /#4; /#5; \#1; \#4; \#5; \#7");
        foreach (InstructionKind kind in InstructionKinds.All)
        {
            for (int cell = 0; cell < 3; cell++)
            {
                foreach (Instruction replacement in replacements.Instructions)
                    yield return HWith(kind, cell, replacement);
            }
        }
    }

    /// <summary>The map h, with one cell replaced in the image of one kind of instruction.</summary>
    private static CodeMap HWith(InstructionKind changedKind, int cell, Instruction replacement)
    {
        Template[] Image(InstructionKind kind)
        {
            Template[] image = [.. PaperMaps.H.General(kind)];
            if (kind == changedKind)
                image[cell] = Template.Of(replacement);
            return image;
        }

        return new CodeMap(false, Image);
    }
}
