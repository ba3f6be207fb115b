using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>A map's rules, what kind of map it is and, if it is TEC, its normal form.</summary>
public sealed class MapReport(CodeMap map) : Report
{
    private readonly bool hasInverse = map.Inverse() is not null;
    private readonly string? normalForm = map.TecNormalForm();

    private bool IsTec => normalForm is not null;

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        text.WriteLine(map.ToString());
        string kind = Kind();
        string article = kind.StartsWith('a') ? "an" : "a";
        if (IsTec)
            text.WriteLine($"{article} {kind}: {normalForm}");
        else if (hasInverse)
            text.WriteLine($"{article} {kind} that is not TEC");
        else
            text.WriteLine($"{article} {kind}");
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteString("map", map.ToString());
        json.WriteString("kind", Kind());
        json.WriteString("normalForm", normalForm);
    }

    private string Kind()
    {
        string kind = hasInverse ? "automorphism" : "homomorphism";
        if (map.IsAnti)
            kind = "anti-" + kind;
        if (IsTec)
            kind = "TEC-" + kind;
        return kind;
    }
}
