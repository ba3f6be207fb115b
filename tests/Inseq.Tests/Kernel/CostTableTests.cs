using Inseq.Kernel;

namespace Inseq.Tests;

/// <summary>The limits of the kernel's tables, which no search comes near.</summary>
internal sealed class CostTableTests
{
    [Test]
    public void A_table_whose_keys_would_overflow_is_refused()
    {
        Assert.That(Over(0, 32).Plus(Over(32, 32)).Size, Is.EqualTo(1));
        Assert.That(() => Over(0, 32).Plus(Over(32, 33)), Throws.TypeOf<Rejection>());
    }

    /// <summary>A table with one row, over that many variables.</summary>
    private static CostTable Over(int first, int count) =>
        new([.. Enumerable.Range(first, count).Select(i => $"x{i}")], [(0, 0)]);
}
