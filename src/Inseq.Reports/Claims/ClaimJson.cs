using System.Text.Json;
using Inseq.Claims;

namespace Inseq.Reports;

/// <summary>One claim as a JSON object. Every field is always there, and is null where it does not apply.</summary>
internal static class ClaimJson
{
    public static void Write(Utf8JsonWriter json, ClaimResult result)
    {
        bool holds = result.Verdict is Verdict.Proved or Verdict.Bounded or Verdict.Tested;

        json.WriteStartObject();
        json.WriteString("name", result.Name);
        json.WriteString("verdict", ClaimWording.Word(result.Verdict));
        json.WriteString("expected", result.ExpectsRefuted ? "refuted" : "holds");
        json.WriteString("scope", result.Scope);
        WriteCase(json, "counterexample", result, applies: result.Verdict == Verdict.Refuted);
        WriteCase(json, "witness", result, applies: holds);
        json.WriteStringOrNull("reason", result.Reason, applies: result.Verdict == Verdict.Unknown);
        json.WriteStrings("explanation", ClaimWording.Explanation(result));
        TraceJson.WriteAll(json, result);
        json.WriteString("file", result.File);
        json.WriteNumber("line", result.Line);
        json.WriteStrings("restsOn", result.RestsOn.Select(ground => ground.Name));
        json.WriteStrings("warnings", result.Warnings);
        json.WriteEndObject();
    }

    public static void WriteCase(Utf8JsonWriter json, string name, ClaimResult result, bool applies)
    {
        if (!applies || result.Case.Count == 0)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        foreach ((string variable, string value) in result.Case)
            json.WriteString(variable, value);
        json.WriteEndObject();
    }
}
