using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>A thread, with one linear equation for each state.</summary>
public sealed class ThreadReport(RegularThread thread) : Report
{
    /// <summary>What the text calls the states. If it is given, the JSON lists those names too.</summary>
    public ThreadNames? Names { get; init; }

    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => ThreadWriter.Write(thread, text, Names ?? ThreadNames.Numbers);

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteStates("states", thread);
        if (Names is { } names && names != ThreadNames.Numbers)
            json.WriteStrings("names", thread.Vertices.Select(state => names[state]));
    }
}
