namespace Inseq.Core;

/// <summary>A thread and a service on one channel, as a machine for <see cref="Unfolding"/>.</summary>
/// <param name="thread">The thread. Its action <c>c.m</c> asks the service on channel c for the method m.</param>
/// <param name="channel">The service's channel.</param>
/// <param name="answer">The service's reply to a method in a state, with its next state; null if it has none.</param>
internal sealed class ThreadWithService(
    RegularThread thread,
    string channel,
    Func<int, string, (bool Reply, int Next)?> answer
)
{
    private readonly string requestPrefix = channel + ".";

    public Move<Configuration> MoveOf(Configuration at)
    {
        if (RequestedMethod(at.ThreadState) is not { } method)
            return OwnMove(at);

        // A request that waits has no answer either: no other thread is there to end the wait.
        if (answer(at.ServiceState, method) is not { } answered)
        {
            int position = thread.Position(at.ThreadState) ?? ThreadBuilder.NoPosition;
            return Move<Configuration>.D with { Position = position, Name = thread.Name(at.ThreadState) };
        }

        int next = thread.Next(at.ThreadState, answered.Reply);
        return Move<Configuration>.Silent(new Configuration(next, answered.Next));
    }

    /// <summary>Null if the state makes no request on the channel.</summary>
    private string? RequestedMethod(int state)
    {
        string? action = thread.Action(state);
        if (action is null || !action.StartsWith(requestPrefix, StringComparison.Ordinal))
            return null;
        return action[requestPrefix.Length..];
    }

    /// <summary>The thread moves as it would alone, and the service keeps its state.</summary>
    private Move<Configuration> OwnMove(Configuration at) =>
        Move<Configuration>.Of(thread, at.ThreadState, next => at with { ThreadState = next });

    public readonly record struct Configuration(int ThreadState, int ServiceState);
}
