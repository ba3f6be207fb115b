using System.Text.Json;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The answer went to a file. Only JSON says so.</summary>
internal sealed class FileReport(string file) : Report
{
    public override void WriteText(TextWriter text) { }

    protected override void WriteFields(Utf8JsonWriter json) => json.WriteString("file", file);
}
