using static Inseq.Core.RegularThread;

namespace Inseq.Core;

/// <summary>Collects linear equations in any order, and makes a thread of those that a root reaches.</summary>
/// <remarks>
/// <para>
/// A state is added first and set later, so equations can refer to each other. <see cref="Build"/> then walks breadth
/// first from the root, and numbers the states and the actions as it meets them, which is the numbering that
/// <see cref="RegularThread"/> promises.
/// </para>
/// <para>Cost: linear in the number of equations.</para>
/// </remarks>
/// <param name="capacity">The number of states to make room for. More can be added.</param>
internal sealed class ThreadBuilder(int capacity = 8)
{
    /// <summary>The position of a state that comes from no instruction. Real positions count from 1.</summary>
    public const int NoPosition = 0;

    private readonly NamePool actions = new();
    private Entry[] entries = new Entry[Math.Max(capacity, 1)];
    private bool hasPositions;

    /// <summary>The name of each state up to the last that has one.</summary>
    private List<string?>? names;

    public bool HasNames => names is not null;

    /// <summary>The number of states so far. They are numbered from 0 in the order of adding.</summary>
    public int Count { get; private set; }

    /// <summary>Adds a state, which is D until it is set.</summary>
    public int Add(int position = NoPosition)
    {
        if (Count == entries.Length)
            Grow();
        if (position > NoPosition)
            hasPositions = true;

        int state = Count;
        entries[state].Position = position;
        Count++;
        return state;
    }

    public int Position(int state) => entries[state].Position;

    /// <summary>The label that stands for an action in <see cref="Set"/>.</summary>
    public int Label(ReadOnlySpan<char> action) => FirstActionLabel + actions.IndexOf(action);

    public void SetName(int state, string? name)
    {
        if (name is null)
            return;
        names ??= [];
        while (names.Count <= state)
            names.Add(null);
        names[state] = name;
    }

    public void SetTerminated(int state) => entries[state].Label = TerminatedLabel;

    public void SetAction(int state, string action, int onTrue, int onFalse) =>
        Set(state, Label(action), onTrue, onFalse);

    /// <summary>Sets a state by its label. For S and D, the successors are ignored.</summary>
    public void Set(int state, int label, int onTrue, int onFalse)
    {
        ref Entry entry = ref entries[state];
        entry.Label = label;
        entry.OnTrue = onTrue;
        entry.OnFalse = onFalse;
    }

    /// <summary>Gives one state the right-hand side of another.</summary>
    public void Copy(int from, int to) => entries[to] = entries[from];

    /// <summary>Adds a thread's states, without their positions, and returns the number of its root.</summary>
    public int Include(RegularThread thread)
    {
        int root = Count;
        for (int s = 0; s < thread.StateCount; s++)
        {
            int state = Add();
            SetName(state, thread.Name(s));
            if (thread.Action(s) is { } action)
                SetAction(state, action, root + thread.Next(s, true), root + thread.Next(s, false));
            else if (thread.IsTerminated(s))
                SetTerminated(state);
        }
        return root;
    }

    /// <summary>The thread that the root stands for.</summary>
    /// <param name="root">Its state.</param>
    /// <param name="written">The names that a reader has for the states, in place of those that were set.</param>
    public RegularThread Build(int root, WrittenNames? written = null)
    {
        var states = new Renumbering(Count);
        var usedActions = new Renumbering(actions.Names.Count);
        var labels = new int[Count];
        var successors = new int[2 * Count];

        // Numbering a successor appends it to the states, so they serve as the queue.
        states.NumberOf(root);
        for (int s = 0; s < states.Count; s++)
        {
            Entry entry = entries[states.Original(s)];
            if (entry.Label >= FirstActionLabel)
            {
                labels[s] = FirstActionLabel + usedActions.NumberOf(entry.Label - FirstActionLabel);
                successors[StepIndex(s, true)] = states.NumberOf(entry.OnTrue);
                successors[StepIndex(s, false)] = states.NumberOf(entry.OnFalse);
            }
            else
            {
                labels[s] = entry.Label;
                successors[StepIndex(s, true)] = s;
                successors[StepIndex(s, false)] = s;
            }
        }

        Array.Resize(ref labels, states.Count);
        Array.Resize(ref successors, 2 * states.Count);
        return new RegularThread(labels, successors, NamesOf(usedActions), PositionsOf(states))
        {
            Names = (written ?? NamesThatWereSet())?.Of(states.Originals),
        };
    }

    /// <summary>The same for a reader. It keeps the actions of the states that the root does not reach.</summary>
    public RegularThread BuildFromText(int root, WrittenNames? written = null)
    {
        var isWritten = new bool[FirstActionLabel + actions.Names.Count];
        foreach (Entry entry in entries.AsSpan(0, Count))
            isWritten[entry.Label] = true;
        return Build(root, written).WrittenWith(actions.Names.Where((_, index) => isWritten[FirstActionLabel + index]));
    }

    private void Grow()
    {
        Limits.Require(Count + 1, Limits.States, "the number of states");
        Array.Resize(ref entries, Math.Min(2 * Count, Limits.States));
    }

    private WrittenNames? NamesThatWereSet()
    {
        if (names is not { } set)
            return null;

        int KeyOf(int state) => state < set.Count && set[state] is not null ? state : WrittenNames.None;
        return new WrittenNames([.. Enumerable.Range(0, Count).Select(KeyOf)], key => set[key] ?? "");
    }

    private string[] NamesOf(Renumbering usedActions)
    {
        var names = new string[usedActions.Count];
        for (int i = 0; i < names.Length; i++)
            names[i] = actions.Names[usedActions.Original(i)];
        return names;
    }

    private int[]? PositionsOf(Renumbering states)
    {
        if (!hasPositions)
            return null;

        var positions = new int[states.Count];
        for (int s = 0; s < positions.Length; s++)
            positions[s] = Position(states.Original(s));
        return positions;
    }

    /// <summary>A state's equation and position. All zeros is D without a position.</summary>
    private struct Entry
    {
        public int Label;
        public int OnTrue;
        public int OnFalse;
        public int Position;
    }
}
