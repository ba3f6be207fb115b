using System.Numerics;

namespace Inseq.Tests;

internal sealed class PsiWithRegistersTests
{
    [TestCase(1, 3, 5)]
    [TestCase(1, 4, 7)]
    [TestCase(2, 2, 4)]
    [TestCase(2, 3, 6)]
    [TestCase(9, 3, 6)]
    public void With_registers_small_values_are_exact(int k, int n, long value) =>
        Assert.That(Psi.Of(k, n, new PsiOptions { Registers = true }).Value, Is.EqualTo(value));

    [Test]
    public void The_counting_bound_is_the_least_length_with_enough_programs(
        [Values(1, 3)] int k,
        [Values(10, 100, 1000)] int n
    )
    {
        BigInteger Programs(int length) => BigInteger.Pow(1 + (6 * k) + (10 * length), length);

        var threads = BigInteger.Pow(k * n, n - 1);
        int bound = (int)CountingBound.Of(k, n);
        Assert.That(Programs(bound - 1), Is.LessThan(threads));
        Assert.That(Programs(bound), Is.AtLeast(threads));
    }
}
