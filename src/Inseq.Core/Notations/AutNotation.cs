namespace Inseq.Core;

/// <summary>The Aldebaran format of mCRL2 and CADP. A test is a pair of steps l(true), l(false); S has one Terminate step, and D none.</summary>
internal static class AutNotation
{
    private const string Terminate = "Terminate",
        OnTrue = "(true)",
        OnFalse = "(false)";

    public static void Write(RegularThread thread, TextWriter writer)
    {
        int terminated = thread.Vertices.Count(thread.IsTerminated),
            after = thread.StateCount;
        writer.Write(
            $"des (0,{(2 * thread.Vertices.Count(thread.Acts)) + terminated},{after + Math.Min(terminated, 1)})\n"
        );
        foreach (int state in thread.Vertices)
        {
            if (thread.IsTerminated(state))
                writer.Write($"({state},\"{Terminate}\",{after})\n");
            foreach (Transition edge in thread.OutEdges(state))
                writer.Write($"({state},\"{thread.Action(state)}{(edge.Reply ? OnTrue : OnFalse)}\",{edge.Target})\n");
        }
    }

    public static RegularThread Read(Source source)
    {
        var scanner = new Scanner(source);
        int header = scanner.Here;
        if (!scanner.Accept("des") || !scanner.Accept('('))
            throw scanner.Expected("the header des (initial state, steps, states)");
        int root = scanner.Number("the initial state", Limits.States);
        scanner.Expect(",");
        int promised = scanner.Number("the number of steps", 2 * Limits.States);
        scanner.Expect(",");
        int states = scanner.Number("the number of states", Limits.States);
        scanner.Expect(")");
        if (root >= states)
            throw source.Error(
                header,
                $"the initial state is {root}, but the header promises {Wording.Count(states, "state")}"
            );

        var steps = new Steps(source, states);
        int count = 0;
        for (; !scanner.AtEnd; count++)
            ReadStep(scanner, steps, states);
        return count == promised
            ? steps.Thread(root)
            : throw source.Error(
                header,
                $"the header promises {Wording.Count(promised, "step")}, but the file has {count}; was it cut short?"
            );
    }

    /// <summary>A label may hold commas, brackets and quotes, so it runs from the line's first comma to its last.</summary>
    private static void ReadStep(Scanner scanner, Steps steps, int states)
    {
        int State()
        {
            int at = scanner.Here,
                state = scanner.Number("a state", Limits.States);
            return state < states
                ? state
                : throw scanner.Source.Error(
                    at,
                    $"there is no state {state}: the header promises {states}, numbered from 0"
                );
        }

        int start = scanner.Here;
        scanner.Expect("(");
        int from = State();
        scanner.Expect(",");
        ReadOnlySpan<char> line = scanner.Rest.IndexOf('\n') is >= 0 and var lineEnd
            ? scanner.Rest[..lineEnd]
            : scanner.Rest;
        int comma = line.LastIndexOf(',') is >= 0 and var last
            ? last
            : throw scanner.Error("expected a label, a comma and a state");
        ReadOnlySpan<char> label = line[..comma].Trim();
        if (label.Length >= 2 && Scanner.Plain(label[0]) == '"' && Scanner.Plain(label[^1]) == '"')
            label = label[1..^1];
        else if (label.Contains('"'))
            throw scanner.Error("the label's quotes do not match");
        scanner.Offset += comma + 1;
        steps.Add(from, label, State(), start);
        scanner.Expect(")");
    }

    /// <summary>The steps read so far: for each state its first, and whether a second has made it a test.</summary>
    private sealed class Steps(Source source, int states)
    {
        private readonly NamePool labels = new();
        private readonly Entry[] entries = new Entry[states];

        public void Add(int from, ReadOnlySpan<char> text, int to, int offset)
        {
            int label = labels.IndexOf(text) + 1;
            string name = ActionName.Checked(labels.Names[label - 1], source, offset);
            ref Entry entry = ref entries[from];
            if (entry.Label == 0)
            {
                entry = new Entry
                {
                    Label = label,
                    OnTrue = to,
                    OnFalse = to,
                };
                return;
            }

            string first = labels.Names[entry.Label - 1];
            if (!entry.IsTest && TestedAction(first, name) is { IsEmpty: false } action)
                entry = new Entry
                {
                    Label = labels.IndexOf(action) + 1,
                    OnTrue = entry.OnTrue,
                    OnFalse = to,
                    IsTest = true,
                };
            else if (!entry.IsTest && TestedAction(name, first) is { IsEmpty: false } flipped)
                entry = new Entry
                {
                    Label = labels.IndexOf(flipped) + 1,
                    OnTrue = to,
                    OnFalse = entry.OnFalse,
                    IsTest = true,
                };
            else
                throw Branching(
                    from,
                    entry.IsTest ? "a third step"
                        : first == name ? $"two steps labelled {name}"
                        : $"the steps {first} and {name}",
                    offset
                );
        }

        public RegularThread Thread(int root)
        {
            var builder = new ThreadBuilder(states);
            foreach (Entry entry in entries)
            {
                int state = builder.Add();
                if (entry.Label == 0)
                    continue;
                string label = labels.Names[entry.Label - 1];
                if (label == Terminate && !entry.IsTest)
                    builder.SetTerminated(state);
                else
                    builder.SetAction(state, label, entry.OnTrue, entry.OnFalse);
            }
            return builder.Build(root);
        }

        private static ReadOnlySpan<char> TestedAction(string onTrue, string onFalse) =>
            onTrue.EndsWith(OnTrue, StringComparison.Ordinal)
            && onFalse.EndsWith(OnFalse, StringComparison.Ordinal)
            && onTrue.AsSpan()[..^OnTrue.Length] is var action
            && action.SequenceEqual(onFalse.AsSpan()[..^OnFalse.Length])
                ? action
                : [];

        private InputException Branching(int state, string steps, int offset) =>
            source.Error(
                offset,
                $"state {state} has {steps} (line {source.Locate(offset).Line}), but a thread only branches on a pair l(true), l(false)"
            );

        private struct Entry
        {
            public int Label,
                OnTrue,
                OnFalse;
            public bool IsTest;
        }
    }
}
