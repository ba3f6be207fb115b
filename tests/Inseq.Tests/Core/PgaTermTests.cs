using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class PgaTermTests
{
    [Test]
    public void Pga_translations_keep_the_thread()
    {
        Gen<Code> programs = Arbitrary.Code(length: 7, maxJump: 3).Where(code => code.IsProgram);
        programs.Check(program =>
        {
            PgaTerm term = Projections.P2Pga(program);
            Assert.That(term.Thread(), Is.EqualTo(program.LeftToRight()));
            Assert.That(term.Canonical().Thread(), Is.EqualTo(program.LeftToRight()));
            Assert.That(Projections.Embed(term).LeftToRight(), Is.EqualTo(program.LeftToRight()));
        });
    }

    [Test]
    public void The_canonical_form_decides_whether_unrolled_terms_agree()
    {
        RepeatingTerms().Two().CheckPairs(AreEqualIfUnrolledAlike, runs: 2000);

        static void AreEqualIfUnrolledAlike(PgaTerm p, PgaTerm q)
        {
            bool unrollAlike = Enumerable.Range(0, 30).All(i => p[i] == q[i]);
            Assert.That(p.Equals(q), Is.EqualTo(unrollAlike));
        }
    }

    [Test]
    public void The_canonical_form_has_the_shortest_period_and_prefix() =>
        Assert.That(PgaTerm.Parse("c;b;(a;b;a;b)^w").Canonical().ToString(), Is.EqualTo("c; (b; a)^w"));

    [Test]
    public void A_term_has_no_backward_instruction() =>
        Assert.Throws<ArgumentException>(() => Projections.F(Code.Parse(@"/a;\b")));

    private static Gen<PgaTerm> RepeatingTerms()
    {
        Gen<Instruction> instruction = Gen.Elements(Code.Parse("/a;/b").Instructions.ToArray());
        Gen<PgaTerm> terms =
            from prefixLength in Gen.Choose(0, 3)
            from periodLength in Gen.Choose(1, 4)
            from prefix in instruction.ArrayOf(prefixLength)
            from period in instruction.ArrayOf(periodLength)
            select new PgaTerm(prefix, period);
        return terms;
    }
}
