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
        int label = labels.IndexOf(text);
        string name = ActionName.Checked(labels.Names[label], source, offset);
        Entry entry = entries[from];
        if (entry.Shape == Shape.NoStep)
        {
            entries[from] = new Entry(Shape.OneStep, label, to, to);
            return;
        }
        if (entry.Shape == Shape.Test)
            throw Branching(from, "a third step", offset);

        string first = labels.Names[entry.Label];
        if (ArePair(first, name, out ReadOnlySpan<char> action))
            entries[from] = new Entry(Shape.Test, labels.IndexOf(action), entry.OnTrue, to);
        else if (ArePair(name, first, out action))
            entries[from] = new Entry(Shape.Test, labels.IndexOf(action), to, entry.OnFalse);
        else if (first == name)
            throw Branching(from, $"two steps labelled {name}", offset);
        else
            throw Branching(from, $"the steps {first} and {name}", offset);
    }

    public RegularThread ToThread(int root)
    {
        var builder = new ThreadBuilder(states);
        foreach (Entry entry in entries)
        {
            int state = builder.Add();
            if (entry.Shape == Shape.NoStep)
                continue;
            string label = labels.Names[entry.Label];
            if (entry.Shape == Shape.OneStep && label == AutNotation.Terminate)
                builder.SetTerminated(state);
            else
                builder.SetAction(state, label, entry.OnTrue, entry.OnFalse);
        }
        return builder.Build(root);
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

    private InputException Branching(int state, string steps, int offset)
    {
        int line = source.Locate(offset).Line;
        return source.Error(
            offset,
            $"state {state} has {steps} (line {line}), but a thread only branches on a pair l(true), l(false)"
        );
    }

    /// <summary>The steps of one state. The label is the step's or, for a test, the action.</summary>
    private readonly record struct Entry(Shape Shape, int Label, int OnTrue, int OnFalse);
}
