namespace Inseq.Kernel;

/// <summary>A state of a thread. Its label is S, D, or a colon and its action. S and D step to themselves.</summary>
internal readonly record struct State(string Label, int OnTrue, int OnFalse)
{
    public bool Acts => Label[0] == ':';

    public bool IsTest => OnTrue != OnFalse;

    public int Next(bool reply) => reply ? OnTrue : OnFalse;
}

/// <summary>A thread as a list of states, and one of them as its root.</summary>
internal sealed record Automaton(State[] States, int Root)
{
    public State this[int state] => States[state];

    /// <summary>Reads either <c>{code, start}</c> or <c>{states}</c>.</summary>
    public static Automaton Read(Field thread) =>
        thread["code"].IsAbsent
            ? ReadStates(thread["states"])
            : new Program(thread["code"]).From(thread["start"].Number(int.MinValue));

    public static Automaton ReadStates(Field field)
    {
        Field[] states = field.Items();
        State Read(Field state, int index) =>
            !state.IsText
                ? new State(
                    ":" + state["action"].Text(),
                    state["true"].Number(0, states.Length - 1),
                    state["false"].Number(0, states.Length - 1)
                )
            : state.Text() is "S" or "D" ? new State(state.Text(), index, index)
            : throw state.IsNot("S, D or an action with its successors");
        return states.Length > 0
            ? new Automaton([.. states.Select(Read)], 0)
            : throw field.IsNot("a list of one state or more");
    }

    /// <summary>
    /// Whether the threads are equal, given that every state of this one is known to differ from the others. Each state
    /// of the other must then stand for one state here; and all of them here must be met.
    /// </summary>
    public bool IsImageOf(Automaton other)
    {
        var image = new Dictionary<int, int>();
        var pending = new Stack<(int Theirs, int Ours)>([(other.Root, Root)]);
        while (pending.TryPop(out (int Theirs, int Ours) pair))
        {
            if (image.TryAdd(pair.Theirs, pair.Ours))
            {
                pending.Push((other[pair.Theirs].OnTrue, this[pair.Ours].OnTrue));
                pending.Push((other[pair.Theirs].OnFalse, this[pair.Ours].OnFalse));
            }

            if (image[pair.Theirs] != pair.Ours || other[pair.Theirs].Label != this[pair.Ours].Label)
                return false;
        }

        return image.Values.Distinct().Count() == States.Length;
    }

    /// <summary>
    /// Numbers the states so that different numbers mean different threads. A class is only ever split by its labels, or by
    /// whether a reply leads into another class, so that holds whatever the order of the splits. Trying the smaller part
    /// of each split next is what makes it fast and complete.
    /// </summary>
    public int[] Classes(CancellationToken cancellation)
    {
        IEnumerable<int> all = Enumerable.Range(0, States.Length);
        List<HashSet<int>> classes = [.. all.GroupBy(s => this[s].Label).Select(group => group.ToHashSet())];
        ILookup<int, int>[] sources = [all.ToLookup(s => this[s].OnTrue), all.ToLookup(s => this[s].OnFalse)];
        var classOf = new int[States.Length];
        void Renumber(int index)
        {
            foreach (int s in classes[index])
                classOf[s] = index;
        }

        for (int index = 0; index < classes.Count; index++)
            Renumber(index);
        for (int splitter = 0; splitter < classes.Count; splitter++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] targets = [.. classes[splitter]];
            foreach (
                IGrouping<int, int> part in sources.SelectMany(by =>
                    targets.SelectMany(target => by[target]).GroupBy(s => classOf[s])
                )
            )
            {
                (HashSet<int> rest, HashSet<int> marked) = (classes[part.Key], [.. part]);
                if (marked.Count == rest.Count)
                    continue;
                rest.ExceptWith(marked);
                classes[part.Key] = rest.Count >= marked.Count ? rest : marked;
                classes.Add(rest.Count >= marked.Count ? marked : rest);
                Renumber(classes.Count - 1);
            }
        }

        return classOf;
    }
}
