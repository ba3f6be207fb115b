using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>Code, on one line.</summary>
public sealed class CodeReport(Code code) : Report
{
    private readonly string spelt = code.ToString();

    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => text.WriteLine(spelt);

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json) => json.WriteString("code", spelt);
}
