namespace Inseq.Checking;

/// <summary>Holds a loop to its allowance when its memory is many small objects, which no meter hands out.</summary>
internal sealed class Pulse(Meter meter)
{
    private const int ReportPeriod = 1 << 10;
    private const int MemoryPeriod = 1 << 16;
    private const int SpareBytes = 1 << 17;

    private long beats;

    /// <summary>Counts one small piece of work, and reports the states so far if the caller knows them.</summary>
    /// <exception cref="OperationCanceledException">Time is up.</exception>
    /// <exception cref="InsufficientMemoryException">The allowance has no memory to spare.</exception>
    public void Beat(long states = 0)
    {
        if (beats++ % ReportPeriod == 0)
            meter.Report(states);
        if (beats % MemoryPeriod == 0)
            meter.Allocate<byte>(SpareBytes);
    }
}
