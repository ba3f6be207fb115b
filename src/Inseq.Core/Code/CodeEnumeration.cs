namespace Inseq.Core;

/// <summary>Every piece of code of a given length, once, in the order of <see cref="Instruction.Alphabet"/>.</summary>
internal static class CodeEnumeration
{
    public static IEnumerable<Code> Exactly(IReadOnlyList<Instruction> alphabet, int length, bool programsOnly)
    {
        Instruction[][] choices =
        [
            .. Enumerable.Range(1, length).Select(j => Choices(alphabet, j, length, programsOnly)),
        ];
        if (choices.Any(options => options.Length == 0))
            yield break;
        var digits = new int[length];
        for (int carry = 0; carry >= 0; )
        {
            yield return new Code(choices.Select((options, i) => options[digits[i]]));
            for (carry = length - 1; carry >= 0 && ++digits[carry] == choices[carry].Length; carry--)
                digits[carry] = 0;
        }
    }

    /// <summary>
    /// One piece of code for each way to fill the positions that matter. The function lists those of a piece, each
    /// chosen by the instructions at the ones before it; the other positions keep the alphabet's first instruction.
    /// </summary>
    public static IEnumerable<Code> UpToUnreached(
        IReadOnlyList<Instruction> alphabet,
        int length,
        Func<Code, IEnumerable<int>> reached
    )
    {
        var digits = new int[length];
        for (Stack<int> order = new([1]); order.Count > 0; )
        {
            var code = new Code(Array.ConvertAll(digits, digit => alphabet[digit]));
            yield return code;
            order = new Stack<int>(reached(code).Distinct());
            while (order.TryPeek(out int j) && ++digits[j - 1] == alphabet.Count)
                digits[order.Pop() - 1] = 0;
        }
    }

    /// <summary>The instructions that may stand at position j: in a C-program, those that keep control inside.</summary>
    public static Instruction[] Choices(IReadOnlyList<Instruction> alphabet, int j, int length, bool programsOnly) =>
        [.. alphabet.Where(instruction => !programsOnly || instruction.StaysWithin(length, j))];
}
