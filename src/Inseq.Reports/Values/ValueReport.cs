using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The value of an expression. The text holds it in a form that reads back, and little else.</summary>
public sealed class ValueReport : Report
{
    private const int LongestListOnOneLine = 100;

    private readonly ClaimResult result;
    private readonly TableFormat format;
    private readonly IReadOnlyList<string> headings;

    /// <summary>The report on the result of an expression.</summary>
    /// <param name="result">The result.</param>
    /// <param name="format">How the text is written.</param>
    /// <param name="headings">A name for each column of a table, or none.</param>
    /// <exception cref="InputException">There are headings, and the columns are not as many.</exception>
    public ValueReport(ClaimResult result, TableFormat format, IReadOnlyList<string> headings)
    {
        this.result = result;
        this.format = format;
        this.headings = headings;
        if (headings.Count == 0 || result.Value is null or ShownUnknown)
            return;

        int columns = new ValueTable(result.Value, headings).ColumnCount;
        if (columns != headings.Count)
        {
            string given = Wording.Count(headings.Count, "heading");
            throw new InputException($"the value has {Wording.Count(columns, "column")}, and {given} given");
        }
    }

    /// <summary>
    /// How the value is known: its scope, what it rests on, and a counterexample. They are no part of it.
    /// </summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (result.Value is null or ShownUnknown)
                return [];

            List<string> findings = ClaimWording.Findings(result, withCase: !IsExtreme);
            if (result.Verdict is Verdict.Bounded or Verdict.Tested)
                findings[^1] = $"{ClaimWording.Word(result.Verdict)}: {findings[^1]}";
            else if (result is { Verdict: Verdict.Refuted, Values: [], Scope: not "computed" })
                findings.Add($"after {result.Scope}");
            else if (result.Verdict == Verdict.Unknown)
                findings = [$"partly unknown: {result.Reason}"];

            IEnumerable<string> attained = IsExtreme && format != TableFormat.Text ? AttainedAt() : [];
            return [.. attained, .. findings, .. ClaimWording.Explanation(result), .. ClaimWording.RestsOn(result)];
        }
    }

    private bool IsExtreme =>
        result.Value is not ShownTruth && result.Verdict != Verdict.Unknown && result.Values.Count > 0;

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        if (result.Value is ShownUnknown { LowerBound: not null } open)
            text.WriteLine($"unknown: {open.Text}, since {UserText.Printable(result.Reason)}");
        else if (result.Value is null or ShownUnknown)
            text.WriteLine($"unknown: {UserText.Printable(result.Reason)}");
        else if (format == TableFormat.Csv)
            new ValueTable(result.Value, headings).WriteCsv(text);
        else if (format == TableFormat.Latex)
            WriteLatex(text, result.Value);
        else
            WritePlain(text, result.Value);
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WritePropertyName("value");
        WriteValue(json, result.Value);
        WriteBound(json, "lowerBound", (result.Value as ShownUnknown)?.LowerBound);
        WriteBound(json, "upperBound", (result.Value as ShownUnknown)?.UpperBound);
        json.WriteStringOrNull("evidence", Evidence(), applies: result.Verdict != Verdict.Unknown);
        json.WriteString("scope", result.Scope);
        ClaimJson.WriteCase(json, "attainedAt", result, applies: IsExtreme);
        ClaimJson.WriteCase(json, "counterexample", result, applies: result.Value is ShownTruth { Holds: false });
        ClaimJson.WriteCase(json, "witness", result, applies: result.Value is ShownTruth { Holds: true });
        json.WriteStringOrNull("reason", result.Reason, applies: result.Verdict == Verdict.Unknown);
        json.WriteStrings("restsOn", result.RestsOn.Select(ground => ground.Name));
        TraceJson.WriteAll(json, result);
    }

    private static void WriteBound(Utf8JsonWriter json, string name, BigInteger? bound)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(bound?.ToString(CultureInfo.InvariantCulture) ?? "null", skipInputValidation: true);
    }

    private static void WriteValue(Utf8JsonWriter json, ShownValue? value)
    {
        switch (value)
        {
            case null or ShownUnknown:
                json.WriteNullValue();
                break;
            case ShownNumber:
                json.WriteRawValue(value.Text, skipInputValidation: true);
                break;
            case ShownTruth truth:
                json.WriteBooleanValue(truth.Holds);
                break;
            case ShownAction action:
                json.WriteStringValue(action.Name);
                break;
            case ShownThread thread:
                json.WriteStartObject();
                json.WriteThread(thread.Thread, ThreadNames.Written(thread.Thread));
                json.WriteEndObject();
                break;
            case ShownList list:
                json.WriteStartArray();
                foreach (ShownValue item in list.Items)
                    WriteValue(json, item);
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(value.Text);
                break;
        }
    }

    private static void WriteList(TextWriter text, ShownList list)
    {
        string[] items = [.. list.Items.Select(item => item.Expression)];
        if (list.Items.All(item => item is ShownNumber) || items.Sum(item => item.Length) <= LongestListOnOneLine)
        {
            text.WriteLine($"[{string.Join(", ", items)}]");
            return;
        }

        text.WriteBlock("[", items.Select((item, index) => index < items.Length - 1 ? item + "," : item));
        text.WriteLine("]");
    }

    private string Evidence() =>
        result.Verdict switch
        {
            Verdict.Proved when result.Value is not ShownTruth => "computed",
            _ => ClaimWording.Word(result.Verdict),
        };

    private IEnumerable<string> AttainedAt() => ClaimWording.CaseLines(result).Select(line => $"attained at {line}");

    private void WritePlain(TextWriter text, ShownValue value)
    {
        if (headings.Count > 0 || ValueTable.IsTable(value))
            new ValueTable(value, headings).WriteText(text);
        else if (value is ShownList list)
            WriteList(text, list);
        else if (value is ShownThread thread)
            ThreadWriter.Write(thread.Thread, text, ThreadNames.Written(thread.Thread));
        else
            text.WriteLine(value is ShownAction ? value.Expression : value.Text);

        // A comment leaves the value readable. A sample gets one since its "true" is not known to be true.
        if (result.Verdict == Verdict.Tested)
            text.WriteLine("// as far as a sample shows");
        foreach (string line in IsExtreme ? AttainedAt() : [])
            text.WriteLine($"// {line}");
    }

    private void WriteLatex(TextWriter text, ShownValue value)
    {
        if (value is ShownList || headings.Count > 0)
            new ValueTable(value, headings).WriteLatex(text);
        else if (value is ShownThread thread)
            LatexNotation.Write(thread.Thread, text, ThreadNames.Written(thread.Thread));
        else if (value is ShownCode code)
            LatexNotation.Write(code.Code, text);
        else
            text.WriteLine(ValueTable.LatexCell(value));
    }
}
