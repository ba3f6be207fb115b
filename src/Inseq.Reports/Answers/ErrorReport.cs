using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>An error in place of an answer. It has no text, since messages go elsewhere than answers do.</summary>
/// <param name="cause">What is wrong.</param>
/// <param name="location">Where it is wrong, if the input was text.</param>
public sealed class ErrorReport(string cause, Location? location) : Report
{
    /// <inheritdoc/>
    public override void WriteText(TextWriter text) { }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("error", cause);
        json.WriteString("file", location?.File);
        json.WriteNumberOrNull("line", location?.Line);
        json.WriteNumberOrNull("column", location?.Column);
    }
}
