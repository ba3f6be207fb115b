using Inseq.Kernel.Definitions;

namespace Inseq.Kernel.Common;

/// <summary>
/// Shows that states are different threads, by sorting them into classes.
/// <para>Invariant: states in different classes are different threads. It holds at first, when the classes are those of
/// the labels. And a class is only split by whether one reply leads into a union of classes, which keeps it.</para>
/// <para>No verdict needs the converse. It holds too, since the smaller part of each split is tried in its turn
/// (Hopcroft's method), which takes O(n log n) steps.</para>
/// </summary>
internal sealed class Refinement
{
    private readonly List<HashSet<int>> classes = [];
    private readonly int[] classOf;

    private Refinement(int stateCount) => classOf = new int[stateCount];

    /// <summary>A number for each state. Different numbers mean different threads.</summary>
    public static int[] Classes(RegularThread thread, CancellationToken cancellation)
    {
        IEnumerable<int> states = Enumerable.Range(0, thread.StateCount);
        var refinement = new Refinement(thread.StateCount);
        foreach (IGrouping<Label, int> alike in states.GroupBy(state => thread[state].Label))
            refinement.AddClass([.. alike]);

        ILookup<int, int> sourcesOnTrue = states.ToLookup(state => thread[state].OnTrue);
        ILookup<int, int> sourcesOnFalse = states.ToLookup(state => thread[state].OnFalse);
        for (int i = 0; i < refinement.classes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] targets = [.. refinement.classes[i]];
            refinement.SetApart(targets.SelectMany(target => sourcesOnTrue[target]));
            refinement.SetApart(targets.SelectMany(target => sourcesOnFalse[target]));
        }

        return refinement.classOf;
    }

    /// <summary>Splits each class that holds some of these states, but others too.</summary>
    private void SetApart(IEnumerable<int> states)
    {
        foreach (IGrouping<int, int> part in states.GroupBy(state => classOf[state]))
        {
            HashSet<int> rest = classes[part.Key];
            if (part.Count() == rest.Count)
                continue;

            HashSet<int> leaving = [.. part];
            rest.ExceptWith(leaving);
            if (leaving.Count > rest.Count)
                (leaving, rest) = (rest, leaving);
            classes[part.Key] = rest;
            AddClass(leaving);
        }
    }

    private void AddClass(HashSet<int> members)
    {
        foreach (int state in members)
            classOf[state] = classes.Count;
        classes.Add(members);
    }
}
