using System.Text.Json;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>
/// The question and the evidence of a shortest program: the tours, and the order in which the variables are
/// eliminated. A lower bound that only counts the states needs no evidence.
/// </summary>
internal static class ShortestCertificate
{
    public static void Write(Utf8JsonWriter json, Model input, ShortestResult result)
    {
        json.WriteStartObject("question");
        json.WriteStates("states", result.Thread);
        if (input.Code is not null)
            Certificate.WriteInput(json, input);
        json.WriteEndObject();

        json.WritePropertyName("evidence");
        result.WriteEvidence(json);
    }
}
