namespace Inseq.Tests;

/// <summary>A second solver answers our SMT-LIB as Z3 does, and finds nothing in it to warn of.</summary>
[Category("Outside")]
internal sealed class Cvc5Tests : Workspace
{
    [Test]
    public void It_answers_every_kind_of_obligation()
    {
        const string Claims = """
            claim "a map": preserves(h) and keeps_programs(h) and commutes(flip(a), flip(a))
            claim "a layout": preserves(three_a_state) and gives_programs(three_a_state)
            claim "unknown code": forall X in every_program, k in 1..length(X): at(X, k) == ltr(jump(k) ++ X)
            claim "a quantifier": forall X in every_program, Y in every_program: is_program(X ++ rev(Y))
            claim "a thread": forall P in every_thread, x in every_action: flip(x, flip(x, P)) == P
            claim "division": forall n in integers: 3 * (n / 3) + mod(n, 3) == n
            claim "products": forall m in integers, n in integers: m * m + n ^ 2 > -1
            claim "a false one" expect refuted: forall n in integers: n < 5
            """;
        Write("c.inseq", Claims);
        Succeeds("inseq check c.inseq --smtlib o.smt2");

        string answers = Succeeds("z3 o.smt2");
        Assert.That(answers, Does.Match("^(unsat\n){40,}sat\n$"));
        Assert.That(Shell("cvc5 -i --strict-parsing o.smt2"), Is.EqualTo(new Outcome(0, answers, "")));
    }

    [TestCase("shortest '" + Arbitrary.Example + "' --engine z3 --max-length 5", "unsat\n")]
    [TestCase("shortest '" + Arbitrary.Example + "' --engine z3 --max-length 6", "sat\n")]
    [TestCase("jumps 2 2 --engine z3 --actions 1 --length 6", "unsat\n")]
    public void It_answers_an_exported_search(string command, string answer)
    {
        Shell($"inseq {command} --export q.smt2");
        Assert.That(Shell("cvc5 --strict-parsing q.smt2"), Is.EqualTo(new Outcome(0, answer, "")));
    }
}
