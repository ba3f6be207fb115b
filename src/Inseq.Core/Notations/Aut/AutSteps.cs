namespace Inseq.Core;

/// <summary>
/// Gathers the steps of an Aldebaran file, in any order, into a thread. A state keeps its first step. A second must
/// complete the pair l(true), l(false), which makes the state a test of l, and a third is an error.
/// </summary>
internal sealed class AutSteps(Source source, int states)
{
    private readonly NamePool labels = new();
    private readonly Entry[] entries = new Entry[states];

    private enum Shape
    {
        NoStep,
        OneStep,
        Test,
    }

    /// <summary>Adds the step that stands at an offset of the source.</summary>
    public void Add(int from, ReadOnlySpan<char> text, int to, int offset)
    {
        int known = labels.Names.Count;
        int label = labels.IndexOf(text);
        string name = labels.Names[label];
        if (label == known)
            ActionName.Checked(name, source, offset);

        Entry entry = entries[from];
        if (entry.Shape == Shape.NoStep)
        {
            entries[from] = new Entry(Shape.OneStep, label, to, to, offset);
            return;
        }
        if (entry.Shape == Shape.Test)
            throw Branching(from, "a third step", offset);

        string first = labels.Names[entry.Label];
        if (ArePair(first, name, out ReadOnlySpan<char> action))
            entries[from] = new Entry(Shape.Test, labels.IndexOf(action), entry.OnTrue, to, entry.Offset);
        else if (ArePair(name, first, out action))
            entries[from] = new Entry(Shape.Test, labels.IndexOf(action), to, entry.OnFalse, entry.Offset);
        else if (first != name)
            throw Branching(from, $"the steps {first} and {name}", offset);
        else if (entry.OnTrue != to)
            throw Branching(from, $"two steps labelled {name}", offset);
        else
            throw source.Error(offset, $"this step of state {from} repeats that of line {LineOf(entry.Offset)}");
    }

    public RegularThread ToThread(int root)
    {
        var builder = new ThreadBuilder(states);
        int[] actions = [.. labels.Names.Select(label => builder.Label(AutLabel.Unescape(label)))];
        int statesWithSteps = 0;
        foreach (Entry entry in entries)
        {
            int state = builder.Add();
            if (entry.Shape == Shape.NoStep)
                continue;
            statesWithSteps++;
            if (entry.Shape == Shape.OneStep && labels.Names[entry.Label] == AutNotation.Terminate)
            {
                RequireNothingAfter(entry);
                builder.SetTerminated(state);
            }
            else
            {
                builder.Set(state, actions[entry.Label], entry.OnTrue, entry.OnFalse);
            }
        }

        var numbers = new WrittenNames([.. Enumerable.Range(0, states)], ThreadWriter.Name) { AreReady = true };
        RegularThread thread = builder.BuildFromText(root, numbers);
        WarnOfSingleSteps();
        if (thread.StateCount - thread.Labels.Count(RegularThread.DeadlockLabel) < statesWithSteps)
            WarnOfUnreachedState(root);
        return thread;
    }

    /// <summary>Whether the labels are l(true) and l(false) for an action l.</summary>
    private static bool ArePair(string onTrue, string onFalse, out ReadOnlySpan<char> action)
    {
        action = WithoutSuffix(onTrue, AutNotation.TrueSuffix);
        return !action.IsEmpty && action.SequenceEqual(WithoutSuffix(onFalse, AutNotation.FalseSuffix));
    }

    /// <summary>Empty if the label does not end in the suffix.</summary>
    private static ReadOnlySpan<char> WithoutSuffix(ReadOnlySpan<char> label, string suffix)
    {
        if (label.EndsWith(suffix))
            return label[..^suffix.Length];
        return [];
    }

    private void RequireNothingAfter(Entry termination)
    {
        Entry after = entries[termination.OnTrue];
        if (after.Shape == Shape.NoStep)
            return;
        throw source.Error(
            after.Offset,
            $"state {termination.OnTrue} has a step (line {LineOf(after.Offset)}) after the Terminate of line "
                + $"{LineOf(termination.Offset)}, but a thread ends there; let Terminate lead to a state without steps"
        );
    }

    /// <summary>Warns of the first single step that is likely no action: a silent step, or half of a test.</summary>
    private void WarnOfSingleSteps()
    {
        var isTested = new bool[labels.Names.Count];
        var singleSteps = new int?[labels.Names.Count];
        foreach (Entry entry in entries)
        {
            if (entry.Shape == Shape.Test)
                isTested[entry.Label] = true;
            else if (entry.Shape == Shape.OneStep)
                singleSteps[entry.Label] ??= entry.Offset;
        }

        for (int label = 0; label < singleSteps.Length; label++)
        {
            if (singleSteps[label] is int offset && Doubt(labels.Names[label], isTested) is string cause)
            {
                source.Warn(offset, cause);
                return;
            }
        }
    }

    private string? Doubt(string label, bool[] isTested)
    {
        if (label is "tau" or "i")
        {
            return $"a thread has no silent step, so {label} is read as an action; "
                + $"if that is meant, write the pair {label}(true), {label}(false)";
        }

        ReadOnlySpan<char> action = WithoutSuffix(label, AutNotation.TrueSuffix);
        if (action.IsEmpty)
            action = WithoutSuffix(label, AutNotation.FalseSuffix);
        if (labels.Find(action) is int test && isTested[test])
            return $"{action} is a test elsewhere, but here the other reply is missing, so the action is {label}";
        return null;
    }

    private void WarnOfUnreachedState(int root)
    {
        var reached = new HashSet<int> { root };
        var pending = new Stack<int>(reached);
        while (pending.TryPop(out int state))
        {
            Entry entry = entries[state];
            if (entry.Shape == Shape.NoStep)
                continue;
            if (reached.Add(entry.OnTrue))
                pending.Push(entry.OnTrue);
            if (reached.Add(entry.OnFalse))
                pending.Push(entry.OnFalse);
        }

        int lost = Enumerable.Range(0, states).First(s => entries[s].Shape != Shape.NoStep && !reached.Contains(s));
        source.Warn(
            entries[lost].Offset,
            $"state {lost} cannot be reached from the initial state {root}, so its steps are no part of the thread"
        );
    }

    private int LineOf(int offset) => source.Locate(offset).Line;

    private InputException Branching(int state, string steps, int offset) =>
        source.Error(
            offset,
            $"state {state} has {steps} (line {LineOf(offset)}), but a thread only branches on a pair l(true), l(false)"
        );

    /// <summary>The steps of one state, and the offset of the first. The label of a test is its action.</summary>
    private readonly record struct Entry(Shape Shape, int Label, int OnTrue, int OnFalse, int Offset);
}
