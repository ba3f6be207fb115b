using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class ControlSetTests
{
    [Test]
    public void A_sparse_bit_set_behaves_as_a_set()
    {
        var random = new Random(1);
        int[] Some() => [.. Enumerable.Range(0, random.Next(12)).Select(_ => random.Next(30) * 21).Distinct().Order()];
        for (int round = 0; round < 300; round++)
        {
            int[] left = Some();
            int[] right = Some();
            ControlSet first = ControlSet.Of(left);
            ControlSet second = ControlSet.Of(right);

            Assert.That(first.Union(second).Members, Is.EqualTo(left.Union(right).Order()));
            Assert.That(first.Except(second).Members, Is.EqualTo(left.Except(right)));
            Assert.That(first.Overlaps(second), Is.EqualTo(left.Intersect(right).Any()));
            Assert.That(right.Where(first.Contains), Is.EqualTo(right.Intersect(left)));
            Assert.That(first.Union(second).Equals(first), Is.EqualTo(!right.Except(left).Any()));
        }
    }
}
