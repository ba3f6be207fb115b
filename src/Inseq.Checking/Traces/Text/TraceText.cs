using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Writes a trace as a table of steps, which <see cref="EndText"/> then sums up.</summary>
/// <example>
/// <code>
/// 1. first   Want  flag0.set:T  true  flag0: F → T
/// the loop starts here:
/// 2. second  Wait  flag0.get    true
/// and so on forever, from step 2
/// </code>
/// </example>
internal static class TraceText
{
    public static List<string> Lines(TraceStory story)
    {
        IReadOnlyList<TraceRow> rows = TraceRow.Of(story);
        var table = new Queue<string>(
            Phrases.Aligned([.. rows.OfType<TraceRow.Act>().Select(row => Cells(story, row))])
        );
        int numberWidth = Label(story.Steps.Count).Length;

        string Line(TraceRow row) =>
            row switch
            {
                TraceRow.Act act => $"{Label(act.Number).PadLeft(numberWidth)} {table.Dequeue()}",
                TraceRow.Gap gap => gap.Text,
                TraceRow.LoopStart => "the loop starts here:",
                _ => throw new UnreachableException(),
            };
        return [.. rows.Select(Line), .. EndText.Lines(story)];
    }

    private static string Label(int? number) => number is null ? "" : $"{number}.";

    private static string[] Cells(TraceStory story, TraceRow.Act row)
    {
        TraceAction action = row.Action;
        string remark = string.Join(", ", action.Result.Effects);
        if (row.Number is null)
            remark = $"(hidden) {remark}";

        string[] cells = [action.State, ActionName.Spell(action.Action), action.Result.Word, remark];
        if (story.Processes.Count == 1)
            return cells;
        return [story.Processes[action.Process], .. cells];
    }
}
