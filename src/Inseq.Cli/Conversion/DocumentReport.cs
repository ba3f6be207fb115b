using System.Globalization;
using System.Text.Json;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>Text in some notation. It may be large, so only JSON holds it in memory as a whole.</summary>
internal sealed class DocumentReport(Action<TextWriter> write, string field = "text") : Report
{
    public static DocumentReport OfText(string document) => new(text => text.Write(document));

    public static DocumentReport OfLine(string line) => new(text => text.WriteLine(line));

    public override void WriteText(TextWriter text) => write(text);

    protected override void WriteFields(Utf8JsonWriter json)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        write(text);
        json.WriteString(field, text.ToString());
    }
}
