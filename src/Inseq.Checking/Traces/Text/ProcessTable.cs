using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A table of where processes are after a trace, and of what they are about to do.</summary>
/// <remarks>
/// Of many processes, those that are in the same situation share a line. The rarest situations come first, and among
/// them those of the processes that moved last, since the failure is most likely there.
/// </remarks>
internal static class ProcessTable
{
    private const int FewProcesses = 12;
    private const int MostLines = 20;
    private const int NamesInLine = 3;

    public static IEnumerable<string> OfEnd(TraceStory story) =>
        Lines(story, [.. story.End.Processes.Select(end => new Entry(end, CouldMove: null))]);

    public static IEnumerable<string> OfBystanders(TraceStory story, TraceLoop loop) =>
        Lines(story, [.. loop.Bystanders.Select(each => new Entry(story.End.Processes[each.Process], each.CouldMove))]);

    /// <summary>The action of the process; empty if it has none.</summary>
    public static string Spelt(ProcessEnd end) => end.Action is null ? "" : ActionName.Spell(end.Action);

    public static string Cause(RequestFailure failure, string action) =>
        failure switch
        {
            RequestFailure.Refused => $"{action} was refused",
            RequestFailure.Blocked => $"{action} would wait forever",
            RequestFailure.Endless => "its hidden requests never end",
            _ => throw new UnreachableException(),
        };

    private static IEnumerable<string> Lines(TraceStory story, Entry[] entries)
    {
        List<Entry[]> groups = [.. entries.Select(entry => new[] { entry })];
        if (entries.Length > FewProcesses)
            groups = Grouped(story, entries);

        foreach (string line in Phrases.Aligned([.. groups.Take(MostLines).Select(group => Cells(story, group))]))
            yield return "  " + line;
        int leftOut = groups.Skip(MostLines).Sum(group => group.Length);
        if (leftOut > 0)
            yield return $"  … {Wording.Count(leftOut, "process", "processes")} not shown";
    }

    private static List<Entry[]> Grouped(TraceStory story, Entry[] entries)
    {
        var lastStep = new int[story.Processes.Count];
        foreach (TraceStep step in story.Steps)
            lastStep[step.Action.Process] = step.Number;

        IEnumerable<Entry[]> groups = entries
            .GroupBy(entry => (entry.End.State, entry.End.Status, entry.End.Failure, entry.CouldMove))
            .Select(group => group.ToArray())
            .OrderBy(group => group.Length)
            .ThenByDescending(group => group.Max(entry => lastStep[entry.End.Process]));
        return [.. groups];
    }

    private static string[] Cells(TraceStory story, Entry[] group)
    {
        string names = Phrases.Some([.. group.Select(entry => story.Processes[entry.End.Process])], NamesInLine);
        string actions = Phrases.Some([.. group.Select(entry => Spelt(entry.End)).Distinct()], NamesInLine);
        return [names, group[0].End.State, Situation(group[0], actions)];
    }

    private static string Situation(Entry entry, string action)
    {
        if (entry.End.Failure is { } failure)
            return $"D, since {Cause(failure, action)}";
        return (entry.End.Status, entry.CouldMove) switch
        {
            (ProcessStatus.Terminated, _) => "terminated",
            (ProcessStatus.Deadlock, _) => "D",
            (_, Chance.Always) => $"could do {action} all the time, but is never chosen",
            (_, Chance.Sometimes) => $"could do {action} at times, and has to wait at others",
            (_, Chance.Never) => $"waiting for {action} all the time",
            (ProcessStatus.Waiting, _) => $"waiting for {action}",
            _ => $"about to do {action}",
        };
    }

    /// <summary>The chance is null unless the process is a bystander of a loop.</summary>
    private sealed record Entry(ProcessEnd End, Chance? CouldMove);
}
