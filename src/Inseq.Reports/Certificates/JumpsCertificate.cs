using System.Text.Json;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>
/// The question and the evidence on the a-n-property. A no has an invariant: the crossings that the sweep cannot leave.
/// For a yes, the witness in the answer is evidence enough.
/// </summary>
internal static class JumpsCertificate
{
    public static void WriteQuestion(Utf8JsonWriter json, JumpQuestion question, bool seeksLargest)
    {
        json.WriteStartObject("question");
        json.WriteNumber("k", question.K);
        if (seeksLargest)
            json.WriteNull("n");
        else
            json.WriteNumber("n", question.N);
        json.WriteNumberOrNull("length", question.Length);
        json.WriteNumberOrNull("actions", question.OtherActions);
        json.WriteEndObject();
    }

    public static void WriteEvidence(Utf8JsonWriter json, JumpInvariant? invariant)
    {
        if (invariant is null)
        {
            json.WriteNull("evidence");
            return;
        }

        json.WriteStartObject("evidence");
        json.WriteNumber("depth", invariant.Depth);
        json.WriteStartArray("invariant");
        foreach (IReadOnlyList<int> crossing in invariant.Crossings)
        {
            json.WriteStartArray();
            foreach (int number in crossing)
                json.WriteNumberValue(number);
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
