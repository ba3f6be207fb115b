namespace Inseq.Core;

/// <summary>Writes a <see cref="Run"/> as a table of steps.</summary>
/// <example>
/// <code>
/// 1. position 1  a  true
/// 2. position 2  b  false
/// then it terminates at position 4
/// </code>
/// </example>
internal static class RunWriter
{
    public static IEnumerable<string> Lines(Run run, int atEachEnd)
    {
        List<Row> rows = ShownRows(run, atEachEnd);
        int numberWidth = Width(rows, row => row.Number);
        int placeWidth = Width(rows, row => row.Place);
        int actionWidth = Width(rows, row => row.Action);

        int expectedIndex = 0;
        foreach (Row row in rows)
        {
            if (row.Index > expectedIndex)
                yield return $"… {Wording.Count(row.Index - expectedIndex, "step")} not shown";
            expectedIndex = row.Index + 1;

            string number = row.Number.PadLeft(numberWidth);
            string place = row.Place.PadRight(placeWidth);
            string action = row.Action.PadRight(actionWidth);
            yield return $"{number} {place}  {action}  {Wording.Reply(run.Steps[row.Index].Reply)}";
        }

        if (run.LoopStart is { } start)
            yield return $"and so on forever, from step {start + 1}";
        else
            yield return $"then it {Outcome(run)}";
    }

    public static string Outcome(Run run)
    {
        string behaviour = Behaviour(run.Thread, run.End);
        if (run.Thread.Position(run.End) is { } position)
            return $"{behaviour} at position {position}";
        if (run.Thread.Name(run.End) is not null)
            return $"{behaviour} in {Place(run.Thread, run.End, ThreadNames.Written(run.Thread))}";
        return behaviour;
    }

    private static string Behaviour(RegularThread thread, int state)
    {
        if (thread.Action(state) is { } action)
            return $"does {ActionName.Spell(action)}";
        if (thread.IsTerminated(state))
            return "terminates";
        return "deadlocks";
    }

    private static List<Row> ShownRows(Run run, int atEachEnd)
    {
        var rows = new List<Row>();
        var names = ThreadNames.Written(run.Thread);
        for (int i = 0; i < run.Steps.Count; i++)
        {
            bool isNearAnEnd = i < atEachEnd || run.Steps.Count - i <= atEachEnd;
            if (!isNearAnEnd)
                continue;

            int state = run.Steps[i].Source;
            string action = ActionName.Spell(run.Thread.Action(state) ?? "?");
            rows.Add(new Row(i, $"{i + 1}.", Place(run.Thread, state, names), action));
        }
        return rows;
    }

    /// <summary>A service or an approximation makes copies of a state, and each is still called by its name.</summary>
    private static string Place(RegularThread thread, int state, ThreadNames names)
    {
        if (thread.Position(state) is { } position)
            return $"position {position}";
        if (thread.Name(state) is { } name && ActionName.IsLegal(name))
            return name is "S" or "D" ? ActionName.Quote(name) : ActionName.Spell(name);
        return names[state];
    }

    private static int Width(List<Row> rows, Func<Row, string> column)
    {
        int width = 0;
        foreach (Row row in rows)
            width = Math.Max(width, column(row).Length);
        return width;
    }

    /// <summary>The step with this index, and the text of the columns that are padded.</summary>
    private sealed record Row(int Index, string Number, string Place, string Action);
}
