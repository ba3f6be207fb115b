using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// What the use operator made a thread of, so that a trace can show the hidden requests. It keeps the first thread and
/// the services, and none of the threads in between.
/// </summary>
[Experimental(Plumbing.Id)]
public sealed class UseHistory
{
    private readonly UseHistory? inner;
    private readonly IEnumerable<(string Channel, Service Service)> outermost;

    /// <summary>The history of the result of using the services, which are enumerated only for a trace.</summary>
    internal UseHistory(RegularThread user, IEnumerable<(string Channel, Service Service)> services)
    {
        First = FirstOf(user);
        inner = user.History;
        outermost = services;
    }

    /// <summary>The thread that still makes all the requests.</summary>
    public RegularThread First { get; }

    /// <summary>The services from the innermost out. The first whose channel fits answers a request.</summary>
    public IEnumerable<(string Channel, Service Service)> Services()
    {
        var layers = new Stack<UseHistory>();
        for (UseHistory? layer = this; layer is not null; layer = layer.inner)
            layers.Push(layer);
        return layers.SelectMany(layer => layer.outermost);
    }

    internal static RegularThread FirstOf(RegularThread thread) => thread.History?.First ?? thread;
}
