using Inseq.Claims;
using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class ContextLawsTests
{
    [Test]
    public void A_law_about_surroundings_is_proved_only_if_short_code_bears_it_out()
    {
        string[] cells = ["!", "#", "/#1", "/#2", @"\#1", @"\#2", "/b"];
        IEnumerable<string> laws =
            from before in cells
            from after in cells
            select $"ltr(X) == ltr(code {{ {before} }} ++ X ++ code {{ {after} }})";

        int proved = 0;
        foreach (string law in laws)
        {
            foreach (string domain in new[] { "code", "program" })
            {
                bool isProved = VerdictOf($"forall X in every_{domain}: {law}") == Verdict.Proved;
                bool holdsForShortCode = VerdictOf($"forall X in {domain}s(1, 3): {law}") == Verdict.Bounded;
                Assert.That(isProved, Is.EqualTo(holdsForShortCode), $"{law}, for every {domain}");
                if (isProved)
                    proved++;
            }
        }

        Assert.That(proved, Is.EqualTo(cells.Length));
    }

    /// <summary>|X|_k = |/#k;X|_1 for programs only. The names are those that the obligations use themselves.</summary>
    [Test]
    public void A_variable_is_not_captured_whatever_its_name(
        [Values("j", "k", "p", "q", "len", "left")] string name,
        [Values] bool isProgram
    )
    {
        IntTerm k = IntTerm.Variable(name);
        BoolTerm isPosition = IntTerm.Of(1).AtMost(k).And(k.AtMost(ContextLaws.Length));
        Assumptions context = Assumptions.None.Declare(ContextLaws.Length).Declare(k).Assume(isPosition);
        var fromK = new Surroundings([], [], k);
        var afterJump = new Surroundings([KnownInstruction.Jump(k)], [], IntTerm.Of(1));

        IReadOnlyList<Obligation> obligations = ContextLaws.SameThread(context, isProgram, fromK, afterJump);
        Assert.That(obligations.All(new Prover(default).Holds), Is.EqualTo(isProgram));
    }

    private static Verdict VerdictOf(string claim) => Suite.Parse(new Source(claim)).Check().Single().Verdict;
}
