using System.Collections.Immutable;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>
/// Threads that are interleaved over shared services. <see cref="PlainSystem"/> says what that means.
/// </summary>
public sealed record ThreadSystem
{
    internal const string LoneProcess = "the thread";

    private ThreadSystem(ImmutableArray<ThreadProcess> processes) => Processes = processes;

    /// <summary>There is one at least.</summary>
    public ImmutableArray<ThreadProcess> Processes { get; }

    /// <summary>In the order in which they were put on. The first whose channel fits answers an action.</summary>
    public ImmutableArray<Attachment> Services { get; internal init; } = [];

    /// <summary>Whether only those runs count in which no process waits forever while it could move.</summary>
    public bool IsFair { get; init; }

    /// <summary>The stacks among the services. Without any, the system has finitely many states.</summary>
    public IEnumerable<StackAttachment> Stacks => Services.OfType<StackAttachment>();

    /// <summary>The actions of the processes, each once.</summary>
    public IEnumerable<string> Actions => Processes.SelectMany(process => process.Thread.Actions).Distinct();

    /// <summary>The processes side by side, with no service yet.</summary>
    /// <exception cref="InputException">There is no process.</exception>
    public static ThreadSystem Interleave(IEnumerable<ThreadProcess> processes)
    {
        var system = new ThreadSystem([.. processes]);
        if (system.Processes.IsEmpty)
            throw new InputException("a system needs at least one process");
        return system;
    }

    /// <summary>The system that has the runs of one thread.</summary>
    public static ThreadSystem Of(RegularThread thread, CancellationToken cancellation = default) =>
        Interleave([ThreadProcess.Of(LoneProcess, thread, cancellation)]);

    /// <summary>The system that has the runs of a thread with a stack, whose requests stay hidden.</summary>
    public static ThreadSystem Of(StackComposition user, CancellationToken cancellation = default) =>
        Of(user.Thread, cancellation).With(new StackAttachment(user.Channel, user.Ones) { Owner = 0 });

    /// <summary>The system with a service that all its processes share.</summary>
    /// <exception cref="InputException">The channel has a service already.</exception>
    public ThreadSystem Use(string channel, Service service) => With(new FiniteAttachment(channel, service));

    /// <summary>The system with a stack that all its processes share.</summary>
    /// <exception cref="InputException">The channel has a service already.</exception>
    public ThreadSystem UseStack(string channel, int ones) => With(new StackAttachment(channel, ones));

    /// <summary>The service that answers the action of a process; null if that is left to the environment.</summary>
    public Request? RequestOf(int process, string action)
    {
        for (int service = 0; service < Services.Length; service++)
        {
            if (Services[service].MethodOf(process, action) is { } method)
                return new Request(service, method);
        }
        return null;
    }

    private ThreadSystem With(Attachment attachment)
    {
        if (Services.Any(other => other.Channel == attachment.Channel))
            throw new InputException($"the channel {ActionName.Spell(attachment.Channel)} has a service already");
        return this with { Services = Services.Add(attachment) };
    }
}
