using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>A thread, with one linear equation for each state.</summary>
public sealed class ThreadReport(RegularThread thread) : Report
{
    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => ThreadWriter.Write(thread, text);

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json) => json.WriteStates("states", thread);
}
