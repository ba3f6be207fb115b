namespace Inseq.Core;

/// <summary>Every piece of code of a given length, once, in the order of <see cref="Instruction.Alphabet"/>.</summary>
internal static class CodeEnumeration
{
    public static IEnumerable<Code> Exactly(IReadOnlyList<Instruction> alphabet, int length, bool programsOnly)
    {
        Instruction[][] choices = [.. Enumerable.Range(1, length).Select(j => Choices(alphabet, j, length, programsOnly))];
        if (choices.Any(options => options.Length == 0))
            yield break;
        var digits = new int[length];
        for (int carry = 0; carry >= 0;)
        {
            yield return new Code(choices.Select((options, i) => options[digits[i]]));
            for (carry = length - 1; carry >= 0 && ++digits[carry] == choices[carry].Length; carry--)
                digits[carry] = 0;
        }
    }

    /// <summary>The instructions that may stand at position j: in a C-program, those that keep control inside.</summary>
    public static Instruction[] Choices(IReadOnlyList<Instruction> alphabet, int j, int length, bool programsOnly) =>
        [.. alphabet.Where(instruction => !programsOnly || instruction.StaysWithin(length, j))];
}
