namespace Inseq.Checking;

/// <summary>
/// A set of control states for each head, and a queue of the additions that are still to be passed on.
/// </summary>
/// <remarks>An offer joins its set only when it is taken, so each member of each set is taken once.</remarks>
internal sealed class GrowingSets
{
    private readonly List<ControlSet> taken = [];
    private readonly List<ControlSet> offered = [];
    private readonly Queue<int> waiting = [];

    public bool IsSettled => waiting.Count == 0;

    public ControlSet this[int head] => head < taken.Count ? taken[head] : ControlSet.Empty;

    public void Offer(int head, ControlSet controls)
    {
        ControlSet fresh = controls.Except(this[head]);
        if (fresh.IsEmpty)
            return;
        while (taken.Count <= head)
        {
            taken.Add(ControlSet.Empty);
            offered.Add(ControlSet.Empty);
        }

        if (offered[head].IsEmpty)
            waiting.Enqueue(head);
        offered[head] = offered[head].Union(fresh);
    }

    /// <summary>Takes the oldest offer. It is empty if a merge has moved it.</summary>
    public (int Head, ControlSet Fresh) Take()
    {
        int head = waiting.Dequeue();
        ControlSet fresh = offered[head];
        offered[head] = ControlSet.Empty;
        taken[head] = taken[head].Union(fresh);
        return (head, fresh);
    }

    /// <summary>Makes one set of two. All its members are on offer again.</summary>
    public void Merge(int head, int into) => Offer(into, Emptied(head).Union(Emptied(into)));

    private ControlSet Emptied(int head)
    {
        if (head >= taken.Count)
            return ControlSet.Empty;
        ControlSet all = taken[head].Union(offered[head]);
        taken[head] = ControlSet.Empty;
        offered[head] = ControlSet.Empty;
        return all;
    }
}
