using Inseq.Core;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>The sentences of a <see cref="JumpsReport"/>.</summary>
internal static class JumpsWording
{
    public static string LargestDepth(JumpQuestion question)
    {
        if (question.Length is null)
            return $"the largest n for {Setting(question)} is {question.N}";
        return $"the largest n for {Setting(question)} within length {question.Length} is {question.N}";
    }

    /// <summary>Writes the answer for one depth, and the witness if there is one.</summary>
    public static void WriteAnswer(TextWriter text, JumpQuestion question, JumpResult result)
    {
        text.WriteLine($"a-{question.N}-property in {Setting(question)}: {Finding(question, result)}");
        if (result.Code is not null)
            text.WriteLine(result.Code);
    }

    private static string Setting(JumpQuestion question)
    {
        if (question.OtherActions is null)
            return $"C_{question.K}";
        return $"C_{question.K} with {Wording.Count(question.OtherActions.Value, "other action")}";
    }

    private static string Finding(JumpQuestion question, JumpResult result)
    {
        if (result.Code is not null)
            return Witness(result.Code, result);
        if (result.Exists == true)
            return $"some code has it, {result.Reason}";
        if (result.Exists == false && result.LowerBound is null)
            return $"none at any length, {result.Reason}";
        if (result.Exists == false)
            return $"none within length {question.Length} ({result.Reason})";
        if (result.LowerBound > 1)
            return $"unknown; {result.Reason}; none within length {result.LowerBound - 1}";
        return $"unknown; {result.Reason}";
    }

    private static string Witness(Code code, JumpResult result)
    {
        string witness = $"{Wording.Count(code.Length, "instruction")} from position {result.Start}";
        if (code.Length == result.LowerBound)
            return $"{witness}, proved shortest";
        return $"{witness}, not proved shortest";
    }
}
