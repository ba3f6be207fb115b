namespace Inseq.Core;

/// <summary>Thread-service composition (Appendix C), for services with finitely many states.</summary>
/// <remarks>
/// <para>
/// A request to the service is answered and hidden. A method that the service lacks gives D, and so do requests that
/// never end. With a register on r, <c>r.set:T o (P &lt;| r.get |&gt; Q)</c> goes on as P.
/// </para>
/// <para>
/// Cost: one step for each pair of a thread's state and a service's state that is reached. A Boolean register thus at
/// most doubles a thread.
/// </para>
/// </remarks>
public static class UseOperator
{
    /// <summary>P /_c H, for a service on the channel c.</summary>
    public static RegularThread Use(
        this RegularThread thread,
        string channel,
        Service service,
        CancellationToken cancellation = default
    )
    {
        var machine = new ThreadWithService(thread, channel, service.Answer);
        var start = new ThreadWithService.Configuration(ThreadState: 0, ServiceState: 0);
        return Unfolding.From(start, machine.MoveOf, cancellation).With(new UseHistory(thread, [(channel, service)]));
    }

    /// <summary>Composes in a Boolean register, initially false, on each channel in turn.</summary>
    public static RegularThread UseRegisters(
        this RegularThread thread,
        IEnumerable<string> channels,
        CancellationToken cancellation = default
    )
    {
        RegularThread composed = thread;
        foreach (string channel in channels)
            composed = composed.Use(channel, Service.Register, cancellation);
        return composed;
    }
}
