using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Systems that take the same steps as a given one, in the states that the user wrote.</summary>
internal static class WrittenSystem
{
    /// <summary>No process is minimised.</summary>
    public static ThreadSystem Of(ThreadSystem system) => Rebuilt(system, process => process.Written, []);

    /// <summary>
    /// Besides, a process that the use operator made is again the thread that makes the requests, and it owns those
    /// services. They come first, since they had answered before any service of the system was put on.
    /// </summary>
    public static ThreadSystem WithUseUndone(ThreadSystem system)
    {
        var owned = new List<Attachment>();
        foreach ((int index, ThreadProcess process) in system.Processes.Index())
        {
            foreach ((string channel, Service service) in process.Written.History?.Services() ?? [])
                owned.Add(new FiniteAttachment(channel, service) { Owner = index });
        }
        return Rebuilt(system, process => process.Written.History?.First ?? process.Written, owned);
    }

    private static ThreadSystem Rebuilt(
        ThreadSystem system,
        Func<ThreadProcess, RegularThread> threadOf,
        List<Attachment> owned
    )
    {
        IEnumerable<ThreadProcess> processes = system.Processes.Select(process =>
            ThreadProcess.Unminimised(process.Name, threadOf(process))
        );

        // Of two services that one process has on a channel, the outer is never asked.
        IEnumerable<Attachment> services = owned.Concat(system.Services).DistinctBy(each => (each.Owner, each.Channel));
        return ThreadSystem.Interleave(processes) with { Services = [.. services] };
    }
}
