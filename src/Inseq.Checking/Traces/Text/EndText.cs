using System.Diagnostics;
using Inseq.Core;

namespace Inseq.Checking;

/// <summary>The lines below the steps of a trace, which say where it ends or how it goes on.</summary>
public static class EndText
{
    /// <summary>Of more values than this, only those that have changed are listed.</summary>
    private const int FewValues = 24;
    private const int MostValues = 60;

    /// <summary>The lines, which are few even for hundreds of processes and services.</summary>
    public static IReadOnlyList<string> Lines(TraceStory story)
    {
        var lines = new List<string>();
        if (story.Loop is { } loop)
            lines.AddRange(LoopLines(story, loop));
        else if (story.End.Processes is [ProcessEnd lone])
            lines.Add($"then it {Outcome(lone)}");
        else
            lines.AddRange([Heading(story), .. ProcessTable.OfEnd(story)]);

        if (story.End.Services.Count > 0)
            lines.AddRange(ServiceLines(story));
        if (story.LacksHiddenRequests)
            lines.Add("the hidden requests are too many to show");
        return lines;
    }

    private static string Outcome(ProcessEnd lone)
    {
        string action = ProcessTable.Spelt(lone);
        if (lone.Failure is { } failure)
            return $"deadlocks, since {ProcessTable.Cause(failure, action)}";
        if (lone.Status == ProcessStatus.Waiting)
            return $"deadlocks, since it waits forever for {action} ({lone.State})";
        return lone.Outcome;
    }

    private static string Heading(TraceStory story)
    {
        string when = story.Steps.Count == 0 ? "at the start" : "at the end";
        return story.End.Status switch
        {
            SystemStatus.Running => $"{when}:",
            SystemStatus.Terminated => $"{when} the system has terminated:",
            SystemStatus.Deadlock => $"{when} the system is deadlocked:",
            _ => throw new UnreachableException(),
        };
    }

    private static IEnumerable<string> LoopLines(TraceStory story, TraceLoop loop)
    {
        yield return $"and so on forever, from step {loop.FirstStep}";
        foreach (StackGrowth growth in loop.Growth)
        {
            string gain = Wording.Count(growth.Symbols, "symbol");
            yield return $"the stack {growth.Stack} is {gain} higher after each round";
        }
        if (!loop.IsExact)
            yield return "later rounds have the same actions and replies, in other states that behave the same";
        if (loop.Bystanders.Count == 0)
            yield break;

        string resting = Wording.Count(loop.Bystanders.Count, "process never moves", "processes never move");
        yield return $"{resting} in the loop:";
        foreach (string line in ProcessTable.OfBystanders(story, loop))
            yield return line;
    }

    private static IEnumerable<string> ServiceLines(TraceStory story)
    {
        IReadOnlyList<ServiceValue> all = story.End.Services;
        ServiceValue[] wanted = [.. all.Where(value => all.Count <= FewValues || !value.IsAsAtStart)];
        List<string> items = [.. wanted.Take(MostValues).Select(value => Equation(story, value))];
        if (wanted.Length > MostValues)
            items.Add($"{Wording.Number(wanted.Length - MostValues)} more that have changed");
        if (wanted.Length < all.Count)
            items.Add($"{Wording.Count(all.Count - wanted.Length, "value")} as at the start");
        return Phrases.Wrapped(story.Loop is null ? "services:" : $"services after step {story.Steps.Count}:", items);
    }

    private static string Equation(TraceStory story, ServiceValue value)
    {
        if (value.Owner is { } owner && story.Processes.Count > 1)
            return $"{value.Name} of {story.Processes[owner]} = {value.Value}";
        return $"{value.Name} = {value.Value}";
    }
}
