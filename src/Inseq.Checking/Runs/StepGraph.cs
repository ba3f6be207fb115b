using QuikGraph;

namespace Inseq.Checking;

/// <summary>A step between two numbered states, with the marks that an automaton puts on it.</summary>
internal readonly record struct Arc(int Source, SystemStep Step, ulong Marks, int Target) : IEdge<int>
{
    /// <summary>The target of an arc that leads to a state which the graph does not hold.</summary>
    public const int Outside = -1;

    public bool LeadsOutside => Target == Outside;

    public bool LeadsInto(bool[] states) => !LeadsOutside && states[Target];
}

/// <summary>Steps from some state. From the index of the loop's start on, if there is one, they repeat.</summary>
internal sealed record Walk(List<Arc> Arcs, int? LoopStart = null)
{
    /// <summary>See <see cref="SystemPath.Remark"/>.</summary>
    public string? Remark { get; init; }
}

/// <summary>
/// States that are numbered from 0, the initial one. Arcs are not stored: a search opens a state, and then asks for its
/// arcs one by one. A loop is <em>fair</em> if it has every mark, and each of the fair processes moves in it or
/// somewhere cannot move.
/// </summary>
internal abstract class StepGraph(Meter meter)
{
    private const int OpeningsPerReport = 1024;

    private uint openings;

    public Meter Meter => meter;

    public abstract int Count { get; }

    /// <summary>The number of processes that a loop must be fair to: all or none.</summary>
    public virtual int FairProcesses => 0;

    public virtual int MarkCount => 0;

    public virtual bool CanMove(int state, int process) => true;

    /// <summary>Returns the number of the state's arcs. They can be asked for until another state is opened.</summary>
    public int Open(int state)
    {
        if (++openings % OpeningsPerReport == 0)
            meter.Report(Count);
        return Prepare(state);
    }

    public abstract Arc ArcAt(int index);

    public Arc[] Arcs(int state)
    {
        var arcs = new Arc[Open(state)];
        for (int index = 0; index < arcs.Length; index++)
            arcs[index] = ArcAt(index);
        return arcs;
    }

    protected abstract int Prepare(int state);
}
