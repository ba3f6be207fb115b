namespace Inseq.Core;

/// <summary>Reads the Aldebaran format: the header <c>des (0, 1, 2)</c>, then steps such as <c>(0,"a",1)</c>.</summary>
internal sealed class AutReader(Source source)
{
    private readonly Scanner scanner = new(source);

    public RegularThread Read()
    {
        int start = scanner.Here;
        Header header = ReadHeader();
        if (header.Root >= header.States)
        {
            string states = Wording.Count(header.States, "state");
            throw source.Error(start, $"the initial state is {header.Root}, but the header promises {states}");
        }

        var steps = new AutSteps(source, header.States);
        int count = 0;
        while (!scanner.AtEnd)
        {
            ReadStep(steps, header.States);
            count++;
        }
        if (count != header.Steps)
        {
            string promised = Wording.Count(header.Steps, "step");
            throw source.Error(start, $"the header promises {promised}, but the file has {count}; was it cut short?");
        }
        return steps.ToThread(header.Root);
    }

    private Header ReadHeader()
    {
        if (!scanner.Accept("des") || !scanner.Accept('('))
            throw scanner.Expected("the header des (initial state, steps, states)");
        int root = scanner.Number("the initial state", Limits.States);
        scanner.Expect(",");
        int steps = scanner.Number("the number of steps", 2 * Limits.States);
        scanner.Expect(",");
        int states = scanner.Number("the number of states", Limits.States);
        scanner.Expect(")");
        return new Header(root, steps, states);
    }

    private void ReadStep(AutSteps steps, int states)
    {
        int start = scanner.Here;
        scanner.Expect("(");
        int from = ReadState(states);
        scanner.Expect(",");
        ReadOnlySpan<char> label = ReadLabelAndComma();
        int to = ReadState(states);
        steps.Add(from, label, to, start);
        scanner.Expect(")");
    }

    private int ReadState(int states)
    {
        int start = scanner.Here;
        int state = scanner.Number("a state", Limits.States);
        if (state >= states)
            throw source.Error(start, $"there is no state {state}: the header promises {states}, numbered from 0");
        return state;
    }

    /// <summary>A label may hold commas, brackets and quotes, so it runs up to the last comma of its line.</summary>
    private ReadOnlySpan<char> ReadLabelAndComma()
    {
        ReadOnlySpan<char> line = scanner.Span(scanner.Offset, scanner.EndOfLine(scanner.Offset));
        int comma = line.LastIndexOf(',');
        if (comma < 0)
            throw scanner.Error("expected a label, a comma and a state");

        ReadOnlySpan<char> label = line[..comma].Trim();
        if (label.Length >= 2 && Scanner.Plain(label[0]) == '"' && Scanner.Plain(label[^1]) == '"')
            label = label[1..^1];
        else if (label.Contains('"'))
            throw scanner.Error("the label's quotes do not match");
        scanner.Offset += comma + 1;
        return label;
    }

    private readonly record struct Header(int Root, int Steps, int States);
}
