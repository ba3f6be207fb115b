using System.Text.Json;

namespace Inseq.Reports;

/// <summary>A question that was given up on before it had any result.</summary>
/// <param name="reason">Why it was given up on.</param>
/// <param name="fields">The JSON fields that an answer would have had. Each is written as null.</param>
public sealed class UnknownReport(string reason, IReadOnlyList<string> fields) : Report
{
    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => text.WriteLine($"unknown: {reason}");

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        foreach (string field in fields)
            json.WriteNull(field);
        json.WriteString("reason", reason);
    }
}
