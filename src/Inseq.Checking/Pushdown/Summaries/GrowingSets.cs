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

    /// <summary>Takes offers until none is left, those that are made meanwhile included.</summary>
    public IEnumerable<(int Head, ControlSet Fresh)> TakeAll()
    {
        while (waiting.TryDequeue(out int head))
        {
            ControlSet fresh = offered[head];
            offered[head] = ControlSet.Empty;
            taken[head] = taken[head].Union(fresh);
            yield return (head, fresh);
        }
    }
}
