using System.Diagnostics;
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

        if (result.Proof is null)
            json.WriteNull("evidence");
        else
            WriteEvidence(json, result.Proof);
    }

    private static void WriteEvidence(Utf8JsonWriter json, LowerBoundProof proof)
    {
        json.WriteStartObject("evidence");
        json.WriteStartArray("tours");
        foreach (Tour tour in proof.Tours)
            WriteTour(json, tour);
        json.WriteEndArray();

        json.WriteStartArray("order");
        foreach (var step in proof.Order)
        {
            string sign = step.Dropped ? "-" : "";
            json.WriteStringValue($"{sign}{Letter(step.Slot.Kind)}{step.Slot.Index}");
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>The kernel walks the tour by itself, so it needs only the anchor and the true variables.</summary>
    private static void WriteTour(Utf8JsonWriter json, Tour tour)
    {
        json.WriteStartObject();
        json.WriteNumber("anchor", tour.Anchor);
        json.WriteStartArray("true");
        foreach (var condition in tour.Conditions)
        {
            if (condition.Value)
                json.WriteNumberValue(condition.Variable);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static char Letter(SlotKind kind) =>
        kind switch
        {
            SlotKind.Variable => 'x',
            SlotKind.Parity => 'p',
            SlotKind.Tour => 't',
            _ => throw new UnreachableException(),
        };
}
