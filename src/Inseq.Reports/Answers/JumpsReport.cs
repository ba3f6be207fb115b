using System.Text.Json;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>Whether some code in C_k has the a-n-property, for a given n or for the largest.</summary>
public sealed class JumpsReport : Report
{
    private readonly JumpQuestion question;
    private readonly JumpResult result;
    private readonly JumpResult? deeper;
    private readonly bool seeksLargest;

    private JumpsReport(JumpQuestion question, JumpResult result, JumpResult? deeper, bool seeksLargest)
    {
        this.question = question;
        this.result = result;
        this.deeper = deeper;
        this.seeksLargest = seeksLargest;
    }

    /// <summary>Whether some code has the property; null if any part of the answer is unknown.</summary>
    public bool? Exists
    {
        get
        {
            if (deeper is not null && deeper.Exists is null)
                return null;
            return result.Exists;
        }
    }

    /// <summary>
    /// Whether the kernel can check the answer. A witness shows a yes, and the sweep's invariant a no. The largest
    /// depth needs both.
    /// </summary>
    public bool HasCertificate
    {
        get
        {
            bool hasWitness = result.Code is not null;
            bool hasInvariant = Invariant is not null;
            if (seeksLargest)
                return hasWitness && hasInvariant;
            return hasWitness || hasInvariant;
        }
    }

    private JumpInvariant? Invariant => (deeper ?? result).Invariant;

    /// <summary>The answer for the depth that the question names.</summary>
    public static JumpsReport OfDepth(JumpQuestion question, JumpResult result) =>
        new(question, result, deeper: null, seeksLargest: false);

    /// <summary>The outcome of a search for the largest depth.</summary>
    /// <param name="question">The question with the largest n that was found, or else with the first one tried.</param>
    /// <param name="result">Its answer.</param>
    /// <param name="deeper">The answer for n + 1; null if no code was found for n.</param>
    public static JumpsReport OfLargestDepth(JumpQuestion question, JumpResult result, JumpResult? deeper) =>
        new(question, result, deeper, seeksLargest: true);

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        if (deeper?.Exists == false)
            text.WriteLine(JumpsWording.LargestDepth(question));
        JumpsWording.WriteAnswer(text, question, result);
        if (deeper is not null)
            JumpsWording.WriteAnswer(text, question with { N = question.N + 1 }, deeper);
    }

    /// <summary>Writes the witness, the invariant or both, for the kernel to check.</summary>
    /// <exception cref="InvalidOperationException"><see cref="HasCertificate"/> is false.</exception>
    public void WriteCertificate(TextWriter text)
    {
        if (!HasCertificate)
            throw new InvalidOperationException("This answer has no evidence that the kernel can check.");
        Certificate.Write(text, "jumps", json =>
        {
            WriteCertifiedFields(json);
            JumpsCertificate.WriteQuestion(json, question, seeksLargest);
            JumpsCertificate.WriteEvidence(json, Invariant);
        });
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        WriteCertifiedFields(json);
        json.WriteNumberOrNull("lowerBound", result.LowerBound);
        if (deeper is null)
            json.WriteString("reason", result.Reason);
        else
            json.WriteString("reason", $"for n = {question.N + 1}: {deeper.Reason}");
    }

    private void WriteCertifiedFields(Utf8JsonWriter json)
    {
        json.WriteBooleanOrNull("exists", result.Exists);
        json.WriteString("code", result.Code?.ToString());
        if (result.Code is null)
            json.WriteNull("start");
        else
            json.WriteNumber("start", result.Start);
        json.WriteNumberOrNull("n", Depth());
    }

    /// <summary>The depth that was asked for, or else the largest: 0 if there is none, and null if unknown.</summary>
    private int? Depth()
    {
        if (!seeksLargest)
            return question.N;
        if (result.Exists == false)
            return 0;
        if (deeper?.Exists == false)
            return question.N;
        return null;
    }
}
