using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>A thread, with one linear equation for each state.</summary>
public sealed class ThreadReport(RegularThread thread) : Report
{
    /// <summary>What the text calls the states. The JSON lists the names too, unless they are the numbers.</summary>
    public ThreadNames Names { get; init; } = ThreadNames.Numbers;

    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => ThreadWriter.Write(thread, text, Names);

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json) => json.WriteThread(thread, Names);
}
