using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A line of the text of a trace, or a row of its picture.</summary>
public abstract record TraceRow
{
    private const int StepsAtEachEnd = 50;
    private const int StepsAroundLoopStart = 5;
    private const int HiddenAtEachEnd = 6;

    private TraceRow() { }

    /// <summary>The rows that are shown: a long trace has its two ends, and the start of its loop.</summary>
    public static IReadOnlyList<TraceRow> Of(TraceStory story)
    {
        var rows = new List<TraceRow>();
        AddHidden(rows, story.HiddenAtStart);
        int previous = 0;
        foreach (TraceStep step in story.Steps.Where(step => IsShown(story, step.Number)))
        {
            if (step.Number > previous + 1)
                rows.Add(new Gap($"… {Wording.Count(step.Number - previous - 1, "step")} not shown"));
            previous = step.Number;

            if (step.Number == story.Loop?.FirstStep)
                rows.Add(new LoopStart());
            rows.Add(new Act(step.Number, step.Action));
            AddHidden(rows, step.Hidden);
        }
        return rows;
    }

    private static bool IsShown(TraceStory story, int number)
    {
        if (number <= StepsAtEachEnd || number > story.Steps.Count - StepsAtEachEnd)
            return true;
        return story.Loop is { } loop && Math.Abs(number - loop.FirstStep) <= StepsAroundLoopStart;
    }

    private static void AddHidden(List<TraceRow> rows, HiddenRow whole)
    {
        HiddenRow hidden = whole.Shortened(HiddenAtEachEnd);
        rows.AddRange(hidden.First.Select(request => new Act(Number: null, request)));
        if (hidden.LeftOut > 0)
            rows.Add(new Gap($"… {Wording.Count(hidden.LeftOut, "hidden request")} not shown"));
        rows.AddRange(hidden.Last.Select(request => new Act(Number: null, request)));
    }

    /// <summary>A step, or a hidden request, which has no number.</summary>
    public sealed record Act(int? Number, TraceAction Action) : TraceRow;

    /// <summary>Says what is left out here.</summary>
    public sealed record Gap(string Text) : TraceRow;

    /// <summary>All the rows below this one repeat forever.</summary>
    public sealed record LoopStart : TraceRow;
}
