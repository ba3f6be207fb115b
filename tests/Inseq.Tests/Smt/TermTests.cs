using Inseq.Smt;

namespace Inseq.Tests;

internal sealed class TermTests
{
    [Test]
    public void Arithmetic_and_comparisons_mean_what_they_do_in_CSharp([Values(-7, 0, 3)] int a, [Values(-2, 3)] int b)
    {
        IntTerm left = IntTerm.Of(a);
        IntTerm right = IntTerm.Of(b);
        Assert.That(Equal(left + right, a + b) && Equal(left - right, a - b));
        Assert.That(Equal(left * right, a * b) && Equal(-left, -a));
        Assert.That(Holds(left.EqualTo(right)), Is.EqualTo(a == b));
        Assert.That(Holds(left.AtMost(right)), Is.EqualTo(a <= b));
        Assert.That(Holds(left.Below(right)), Is.EqualTo(a < b));
    }

    [Test]
    public void The_connectives_have_their_truth_tables([Values] bool a, [Values] bool b)
    {
        BoolTerm left = BoolTerm.Of(a);
        BoolTerm right = BoolTerm.Of(b);
        Assert.That(Holds(left.Not()), Is.EqualTo(!a));
        Assert.That(Holds(left.And(right)), Is.EqualTo(a && b));
        Assert.That(Holds(left.Or(right)), Is.EqualTo(a || b));
        Assert.That(Holds(left.Implies(right)), Is.EqualTo(!a || b));
    }

    [TestCase(7, 2, 3, 1)]
    [TestCase(-7, 2, -4, 1)]
    [TestCase(7, -2, -3, 1)]
    [TestCase(-7, -2, 4, 1)]
    public void Division_leaves_no_negative_remainder(int dividend, int divisor, int quotient, int remainder)
    {
        Assert.That(Equal(IntTerm.Of(dividend).DividedBy(divisor), quotient));
        Assert.That(Equal(IntTerm.Of(dividend).Modulo(divisor), remainder));
    }

    [Test]
    public void Division_by_zero_is_refused()
    {
        Assert.That(() => IntTerm.Of(1).DividedBy(0), Throws.InstanceOf<ArgumentOutOfRangeException>());
        Assert.That(() => IntTerm.Of(1).Modulo(0), Throws.InstanceOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void Only_a_variable_can_be_declared() =>
        Assert.That(() => Assumptions.None.Declare(-IntTerm.Symbol("x")), Throws.ArgumentException);

    private static bool Equal(IntTerm term, int value) => Holds(term.EqualTo(IntTerm.Of(value)));

    private static bool Holds(BoolTerm goal) => new Prover(default).Holds(new Obligation("", Assumptions.None, goal));
}
