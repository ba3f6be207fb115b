namespace Inseq.Smt;

/// <summary>
/// From a cancellation until it is disposed, calls an action again and again. Z3 loses an interrupt that comes just
/// before its check starts, so one call would not be enough.
/// </summary>
internal sealed class RepeatedInterrupt : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(10);

    private readonly Timer timer;
    private readonly CancellationTokenRegistration registration;

    public RepeatedInterrupt(Action interrupt, CancellationToken cancellation)
    {
        timer = new Timer(_ => interrupt());
        registration = cancellation.Register(() => timer.Change(TimeSpan.Zero, Period));
    }

    /// <summary>Waits for a call that is under way, so that none can hit what Z3 is asked next.</summary>
    public void Dispose()
    {
        registration.Dispose();
        timer.DisposeAsync().AsTask().Wait(CancellationToken.None);
    }
}
