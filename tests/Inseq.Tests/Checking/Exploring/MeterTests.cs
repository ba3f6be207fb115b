using Inseq.Checking;

namespace Inseq.Tests;

internal sealed class MeterTests
{
    private const long Gigabyte = 1 << 30;

    private static readonly ThreadSystem Huge = LargeSystems.Rings([.. Enumerable.Repeat(10, 15)]);

    [Test]
    public void A_count_that_runs_out_of_memory_says_how_far_it_came()
    {
        var count = (StateCount.AtLeast)SystemChecker.Count(Huge, new Allowance { Memory = 1 });
        Assert.That(count.States, Is.Positive);
        Assert.That(count.Reason, Does.EndWith($"out of memory after {Wording.Count(count.States, "state")}"));
    }

    [Test]
    [Category("Long")]
    [NonParallelizable]
    public void Workers_that_run_out_of_memory_end_the_count([Values(0, 50)] int padding)
    {
        var allowance = new Allowance { Jobs = 2, Memory = GC.GetTotalMemory(forceFullCollection: true) + (80 << 20) };
        var count = (StateCount.AtLeast)SystemChecker.Count(LargeSystems.Padded(Huge, padding), allowance);
        Assert.That(count.States, Is.GreaterThan(SearchSizes.Usual.OrderedStates));
        Assert.That(count.Reason, Does.Contain("out of memory"));
    }

    [Test]
    public void A_count_reports_progress_and_can_be_cancelled()
    {
        using var stop = new CancellationTokenSource();
        List<string> lines = [];
        void StopAt(string line)
        {
            lines.Add(line);
            stop.Cancel();
        }

        var allowance = new Allowance
        {
            Jobs = 2,
            Cancellation = stop.Token,
            Progress = StopAt,
        };
        var count = (StateCount.AtLeast)SystemChecker.Count(Huge, allowance);
        Assert.That(lines.Single(), Does.Match("^[0-9,]+ states? so far, "));
        Assert.That(count.Reason, Is.EqualTo($"{Wording.Count(count.States, "state")} had been reached"));
    }

    [Test]
    public void Small_arrays_count_against_the_allowance_too()
    {
        var meter = new Meter(new Allowance { Memory = 1 });
        Assert.Throws<InsufficientMemoryException>(() =>
        {
            for (int i = 0; i < 1000; i++)
                meter.Allocate<byte>(1000);
        });
    }

    [Test]
    public void An_array_that_is_too_long_for_the_runtime_is_refused() =>
        Assert.Throws<InsufficientMemoryException>(() => SearchCases.NewMeter().Allocate<uint>(1L << 31));

    [Test]
    public void The_limit_leaves_room_for_the_runtime_and_for_other_programs()
    {
        Assert.That(MemoryGuard.Limit(16 * Gigabyte, heap: Gigabyte, free: 20 * Gigabyte), Is.EqualTo(14 * Gigabyte));
        Assert.That(MemoryGuard.Limit(16 * Gigabyte, heap: Gigabyte, free: 2 * Gigabyte), Is.EqualTo(3 * Gigabyte));
        Assert.That(MemoryGuard.Limit(16 * Gigabyte, heap: 0, free: -Gigabyte), Is.EqualTo(Gigabyte / 4));
        Assert.That(MemoryGuard.Limit(32 << 20, heap: 0, free: Gigabyte), Is.EqualTo(8 << 20));
    }
}
