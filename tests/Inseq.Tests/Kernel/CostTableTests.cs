using Inseq.Kernel;
using CostTable = Inseq.Kernel.Shortest.CostTable;
using KernelSlot = Inseq.Kernel.Shortest.Slot;

namespace Inseq.Tests;

/// <summary>The limits of the kernel's tables, which no search comes near.</summary>
internal sealed class CostTableTests
{
    [Test]
    public void A_table_whose_keys_would_overflow_is_refused()
    {
        Assert.That(Over(0, 32).Plus(Over(32, 32)).RowCount, Is.EqualTo(1));
        Assert.That(() => Over(0, 32).Plus(Over(32, 33)), Throws.TypeOf<Rejection>());
    }

    /// <summary>A table with one row, over that many variables.</summary>
    private static CostTable Over(int first, int count)
    {
        var table = new CostTable([.. Enumerable.Range(first, count).Select(i => KernelSlot.Named($"x{i}"))]);
        table.AddRow([], cost: 0);
        return table;
    }
}
