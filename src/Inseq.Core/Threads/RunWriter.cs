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
            yield return $"then it {run.Outcome()}";
    }

    private static List<Row> ShownRows(Run run, int atEachEnd)
    {
        var rows = new List<Row>();
        var places = new StatePlaces(run.Thread);
        for (int i = 0; i < run.Steps.Count; i++)
        {
            bool isNearAnEnd = i < atEachEnd || run.Steps.Count - i <= atEachEnd;
            if (!isNearAnEnd)
                continue;

            int state = run.Steps[i].Source;
            string action = ActionName.Spell(run.Thread.Action(state) ?? "?");
            rows.Add(new Row(i, $"{i + 1}.", places.Of(state), action));
        }
        return rows;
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
