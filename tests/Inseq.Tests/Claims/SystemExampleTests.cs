using Inseq.Claims;
using static Inseq.Claims.Verdict;

namespace Inseq.Tests;

/// <summary>The verdicts of the textbook cases: a retry loop, Peterson's algorithm, and nested brackets.</summary>
internal sealed class SystemExampleTests
{
    private const string Models = """
        let resend = thread { Try = S <| transmit |> Try }

        let left = thread {
          Start = up0.set:T o tie.set:T o Look
          Look = Ask <| up1.get |> Inside
          Ask = Look <| tie.get |> Inside
          Inside = work0 o up0.set:F o Start
        }
        let right = thread {
          Start = up1.set:T o tie.set:F o Look
          Look = Ask <| up0.get |> Inside
          Ask = Inside <| tie.get |> Look
          Inside = work1 o up1.set:F o Start
        }
        let pair = use_registers(interleave(left, right))

        let nest = thread {
          Next = Deeper <| opening |> Back
          Deeper = st.push:1 o Next
          Back = Next <| st.pop |> S
        }
        let nesting = use(nest, st, stack)

        """;

    [TestCase("resend |= ltl(F terminated)", Refuted)]
    [TestCase("resend |= ltl(not F G replies(transmit, false) implies F terminated)", Proved)]
    [TestCase("pair |= AG not (does(work0) and does(work1))", Proved)]
    [TestCase("pair |= AG (does(work0) implies holds(up0))", Proved)]
    [TestCase("pair |= ltl(G F does(work0))", Refuted)]
    [TestCase("fair(pair) |= ltl(G F does(work0))", Proved)]
    [TestCase("nesting |= AG not deadlock", Proved)]
    [TestCase("nesting |= ltl(F terminated)", Refuted)]
    [TestCase("nesting |= ltl(F G not replies(opening, true) implies F terminated)", Proved)]
    public void A_textbook_case_has_its_verdict(string claim, Verdict verdict) =>
        Assert.That(OneClaim.Check($"{Models}claim \"it\": {claim}").Verdict, Is.EqualTo(verdict));

    [TestCase(5, 42_993)]
    [TestCase(6, 701_097, Category = "Long")]
    public void Burns_and_Lamport_has_so_many_states(int processes, int states)
    {
        string model = File.ReadAllText(Path.Combine(Workspace.Root, "models", "burns-lamport.inseq"));
        string claim = $"{model}claim \"count\": states(burns_lamport({processes})) == {states}";
        Assert.That(OneClaim.Check(claim).Verdict, Is.EqualTo(Proved));
    }
}
