namespace Inseq.Tests;

internal sealed class ThreadCountTests
{
    [Test]
    public void Counts_agree_with_OEIS_A129622()
    {
        var counts = Enumerable.Range(1, 5).Select(n => (long)ThreadCount.Of(2, n, sinks: false));
        Assert.That(counts, Is.EqualTo(new long[] { 2, 24, 1028, 56014, 3705306 }));
    }

    [Test]
    public void Counts_agree_with_enumeration([Range(1, 3)] int k, [Range(1, 3)] int n, [Values] bool sinks) =>
        Assert.That((int)ThreadCount.Of(k, n, sinks), Is.EqualTo(ThreadEnumeration.Exactly(k, n, sinks).Count()));
}
