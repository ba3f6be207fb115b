using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>
/// The question and the evidence of a comparison. Equal threads have a bisimulation. For different ones, the replies
/// in the answer are evidence enough.
/// </summary>
internal static class EqualCertificate
{
    public static void Write(Utf8JsonWriter json, Model left, Model right, Comparison comparison)
    {
        json.WriteStartObject("question");
        WriteSide(json, "left", left);
        WriteSide(json, "right", right);
        json.WriteEndObject();

        if (comparison.AreEqual)
            WriteEvidence(json, left, right);
        else
            json.WriteNull("evidence");
    }

    private static void WriteSide(Utf8JsonWriter json, string name, Model side)
    {
        json.WriteStartObject(name);
        Certificate.WriteInput(json, side);
        json.WriteEndObject();
    }

    private static void WriteEvidence(Utf8JsonWriter json, Model left, Model right)
    {
        json.WriteStartObject("evidence");
        json.WriteStartArray("bisimulation");
        foreach (var pair in Separation.Bisimulation(left.Thread, right.Thread))
        {
            json.WriteStartArray();
            json.WriteNumberValue(KernelNumber(left, pair.Left));
            json.WriteNumberValue(KernelNumber(right, pair.Right));
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>The kernel numbers the states of code by their positions, with 0 for D.</summary>
    private static int KernelNumber(Model side, int state)
    {
        if (side.Code is null)
            return state;
        return side.Thread.Position(state) ?? 0;
    }
}
