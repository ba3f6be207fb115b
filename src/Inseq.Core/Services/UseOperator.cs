namespace Inseq.Core;

/// <summary>
/// Thread-service composition (Appendix C). A request to the service is answered and hidden. A method that the
/// service lacks gives D, and so do requests that never end. Only the pairs of states that are reached are built.
/// </summary>
public static class UseOperator
{
    /// <summary>P /_c H, for a service on the channel c.</summary>
    public static RegularThread Use(
        this RegularThread thread,
        string channel,
        Service service,
        CancellationToken cancellation = default
    ) =>
        Unfolding.From<(int State, int Service)>((0, 0), at => Step(thread, channel, at, service.Answer), cancellation);

    /// <summary>Composes in a Boolean register, initially false, on each channel in turn.</summary>
    public static RegularThread UseRegisters(
        this RegularThread thread,
        IEnumerable<string> channels,
        CancellationToken cancellation = default
    ) => channels.Aggregate(thread, (composed, channel) => composed.Use(channel, Service.Register, cancellation));

    internal static Move<(int State, int Service)> Step(
        RegularThread thread,
        string channel,
        (int State, int Service) at,
        Func<int, string, (bool Reply, int Next)?> answer
    )
    {
        if (
            thread.Action(at.State) is not { } action
            || !action.StartsWith(channel, StringComparison.Ordinal)
            || action.AsSpan(channel.Length) is not ['.', ..]
        )
            return Move<(int, int)>.Of(thread, at.State, next => (next, at.Service));
        return answer(at.Service, action[(channel.Length + 1)..]) is var (reply, state)
            ? Move<(int, int)>.Silent((thread.Next(at.State, reply), state))
            : Move<(int, int)>.D with
            {
                Position = thread.Position(at.State) ?? 0,
            };
    }
}
