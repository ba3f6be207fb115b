using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A service on a channel of a system. It answers the actions <c>channel.method</c>.</summary>
public abstract record Attachment(string Channel)
{
    /// <summary>
    /// Null if all processes share the service, and each request is a step. Otherwise it is the index of the one
    /// process that is answered, as by the use operator: at once and unseen, and with D for requests that never end.
    /// </summary>
    public int? Owner { get; init; }

    /// <summary>The method that the action asks for; null if the service does not answer it for this process.</summary>
    public string? MethodOf(int process, string action)
    {
        bool isOnChannel = action.Length > Channel.Length && action[Channel.Length] == '.';
        if (!isOnChannel || !action.StartsWith(Channel, StringComparison.Ordinal))
            return null;
        if (Owner is { } owner && owner != process)
            return null;
        return action[(Channel.Length + 1)..];
    }
}

/// <summary>A service with finitely many states.</summary>
public sealed record FiniteAttachment(string Channel, Service Service) : Attachment(Channel);

/// <summary>The stack of Appendix C, which starts with the symbol 1 so many times.</summary>
public sealed record StackAttachment(string Channel, int Ones) : Attachment(Channel);

/// <summary>An action that a service answers.</summary>
/// <param name="Service">The index in <see cref="ThreadSystem.Services"/>.</param>
/// <param name="Method">The action without its channel.</param>
public readonly record struct Request(int Service, string Method);
