using System.Diagnostics.CodeAnalysis;
using Inseq.Checking;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>Something that shows why a claim is refuted, or a run that bears it out.</summary>
public sealed class Exhibit
{
    private const int StepsAtEachEnd = 10;
    private const int EquationsShown = 30;

    internal Exhibit(string caption, IReadOnlyList<string> lines)
    {
        Caption = caption;
        Lines = lines;
    }

    /// <summary>What is shown, such as "it fails along this run".</summary>
    public string Caption { get; }

    /// <summary>The text below the caption, which may be none.</summary>
    public IReadOnlyList<string> Lines { get; }

    /// <summary>A thread to draw, with the steps to highlight, if there is one.</summary>
    public Run? Run { get; private init; }

    /// <summary>Code to draw, if there is any.</summary>
    public Code? Code { get; private init; }

    /// <summary>The run that explains a temporal formula, if there is one.</summary>
    [Experimental(Plumbing.Id)]
    public SystemTrace? Trace => LazyTrace?.Value;

    private Lazy<SystemTrace>? LazyTrace { get; init; }

    internal static Exhibit Of(string caption, SystemTrace trace)
    {
        if (trace.Remark is { } remark)
            caption = $"{caption}, {remark}";
        return new Exhibit(caption, [.. trace.Lines()]) { LazyTrace = new(trace) };
    }

    /// <summary>A run that explains a formula on one thread. It reads as a trace if that has more to show.</summary>
    internal static Exhibit OfExplanation(string caption, Run run, CancellationToken cancellation)
    {
        // With no request to show, only the JSON and the lanes need the trace, which costs more than the check did.
        if (run.Thread.History is null)
        {
            var later = new Lazy<SystemTrace>(() => SystemTrace.Of(run, CancellationToken.None));
            return new Exhibit(caption, [.. run.Lines(StepsAtEachEnd)]) { Run = run, LazyTrace = later };
        }

        var trace = SystemTrace.Of(run, cancellation);
        IEnumerable<string> lines = trace.Story().HasHiddenRequests ? trace.Lines() : run.Lines(StepsAtEachEnd);
        return new Exhibit(caption, [.. lines]) { Run = run, LazyTrace = new(trace) };
    }

    /// <summary>Stands for a trace that could not be made.</summary>
    internal static Exhibit NoTrace(string reason = Effort.Stopped) =>
        new($"the verdict stands, but there is no trace: {reason}", []);

    internal static Exhibit Of(string caption, Code code) => new(caption, [code.ToString()]) { Code = code };

    internal static Exhibit Of(string caption, Assignment[] assignments) =>
        new(caption, Array.ConvertAll(assignments, each => $"{each.Variable} = {ValueText.Brief(each.Value)}"));

    internal static Exhibit Of(string caption, Run run) => new(caption, [.. run.Lines(StepsAtEachEnd)]) { Run = run };

    internal static Exhibit Of(string caption, RegularThread thread)
    {
        IEnumerable<int> states = thread.Vertices.Take(EquationsShown);
        var names = ThreadNames.Written(thread);
        List<string> lines = [.. states.Select(state => ThreadWriter.Equation(thread, state, names))];
        if (thread.StateCount > EquationsShown)
            lines.Add($"… and {Wording.Count(thread.StateCount - EquationsShown, "more equation")}");
        return new Exhibit(caption, lines) { Run = new Run(thread, []) };
    }
}
