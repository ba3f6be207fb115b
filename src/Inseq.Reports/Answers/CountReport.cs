using System.Globalization;
using System.Numerics;
using System.Text.Json;

namespace Inseq.Reports;

/// <summary>A number of threads, with all its digits.</summary>
public sealed class CountReport(BigInteger count) : Report
{
    private readonly string digits = count.ToString(CultureInfo.InvariantCulture);

    /// <inheritdoc/>
    public override void WriteText(TextWriter text) => text.WriteLine(digits);

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WritePropertyName("count");
        json.WriteRawValue(digits);
    }
}
