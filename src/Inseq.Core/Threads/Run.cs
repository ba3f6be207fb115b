namespace Inseq.Core;

/// <summary>A path through a thread from its root. With a <paramref name="LoopStart"/> it is a lasso: the steps from that index repeat forever.</summary>
internal sealed record Run(RegularThread Thread, IReadOnlyList<Transition> Steps, int? LoopStart = null)
{
    public int End => Steps.Count == 0 ? 0 : Steps[^1].Target;

    /// <summary>Gives each action the next reply, until the replies or the actions run out.</summary>
    public static Run Of(RegularThread thread, IEnumerable<bool> replies)
    {
        var steps = new List<Transition>();
        int state = 0;
        foreach (bool reply in replies.TakeWhile(_ => thread.Acts(state)))
        {
            steps.Add(thread.Edge(state, reply));
            state = steps[^1].Target;
        }
        return new Run(thread, steps);
    }

    /// <summary>What the thread does where the run ends.</summary>
    public string Outcome() =>
        (
            Thread.Action(End) is { } action ? $"does {ActionName.Spell(action)}"
            : Thread.IsTerminated(End) ? "terminates"
            : "deadlocks"
        ) + (Thread.Position(End) is { } position ? $" at position {position}" : "");

    /// <summary>The steps as numbered lines. A long run shows its two ends.</summary>
    public IEnumerable<string> Lines(int atEachEnd = int.MaxValue)
    {
        int[] shown = [.. Enumerable.Range(0, Steps.Count).Where(i => i < atEachEnd || Steps.Count - i <= atEachEnd)];
        string[][] rows =
        [
            .. shown.Select(i =>
                new[] { $"{i + 1}.", Place(Steps[i].Source), ActionName.Spell(Thread.Action(Steps[i].Source) ?? "?") }
            ),
        ];
        int[] widths =
        [
            .. Enumerable.Range(0, 3).Select(column => rows.Select(row => row[column].Length).DefaultIfEmpty().Max()),
        ];
        for (int r = 0; r < rows.Length; r++)
        {
            if (r > 0 && shown[r] - shown[r - 1] > 1)
                yield return $"… {Wording.Count(shown[r] - shown[r - 1] - 1, "step")} not shown";
            yield return $"{rows[r][0].PadLeft(widths[0])} {rows[r][1].PadRight(widths[1])}  {rows[r][2].PadRight(widths[2])}  {Wording.Reply(Steps[shown[r]].Reply)}";
        }
        yield return LoopStart is { } start ? $"and so on forever, from step {start + 1}" : $"then it {Outcome()}";
    }

    private string Place(int state) =>
        Thread.Position(state) is { } position ? $"position {position}" : ThreadWriter.Name(state);
}
