using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>Lists the pieces of code of a given length over an alphabet of instructions.</summary>
/// <remarks>
/// <para>
/// A piece of code is read as a number, whose digit at each position is the index of the instruction there. The
/// listing counts up like an odometer: over <c>!</c> and <c>#</c> it gives <c>!;!</c>, <c>!;#</c>, <c>#;!</c>,
/// <c>#;#</c>. Each number is larger than the one before, so no piece comes twice.
/// </para>
/// <para>Cost: O(length) for each piece, and there are up to |alphabet|^length of them.</para>
/// </remarks>
public static class CodeEnumeration
{
    /// <summary>Every piece of code of that length, or every C-program. The last position varies fastest.</summary>
    public static IEnumerable<Code> Exactly(IReadOnlyList<Instruction> alphabet, int length, bool programsOnly) =>
        From(first: 0, alphabet, length, programsOnly);

    /// <summary>The same, without so many pieces at the start. There must be more than that.</summary>
    [Experimental(Plumbing.Id)]
    public static IEnumerable<Code> From(long first, IReadOnlyList<Instruction> alphabet, int length, bool programsOnly)
    {
        var choices = new Instruction[length][];
        for (int i = 0; i < length; i++)
        {
            choices[i] = Choices(alphabet, i + 1, length, programsOnly);
            if (choices[i].Length == 0)
                yield break;
        }

        var digits = new int[length];
        for (int i = length - 1; i >= 0; i--)
        {
            digits[i] = (int)(first % choices[i].Length);
            first /= choices[i].Length;
        }

        do
        {
            var instructions = new Instruction[length];
            for (int i = 0; i < length; i++)
                instructions[i] = choices[i][digits[i]];
            yield return Code.Owning(instructions);
        } while (TryCountUp(digits, choices));
    }

    /// <summary>
    /// One piece of code for each way to fill the positions that matter. The other positions keep the alphabet's first
    /// instruction.
    /// </summary>
    /// <param name="alphabet">The instructions to choose from.</param>
    /// <param name="length">The number of instructions in each piece.</param>
    /// <param name="reached">
    /// Lists the positions of a piece that matter. Each must be determined by the instructions at those before it, as
    /// when control is followed from the start.
    /// </param>
    public static IEnumerable<Code> UpToUnreached(
        IReadOnlyList<Instruction> alphabet,
        int length,
        Func<Code, IEnumerable<int>> reached
    )
    {
        var digits = new int[length];
        while (true)
        {
            var code = new Code(Array.ConvertAll(digits, digit => alphabet[digit]));
            yield return code;

            int[] positions = [.. reached(code).Distinct()];
            if (!TryCountUpAt(positions, digits, alphabet.Count))
                yield break;
        }
    }

    /// <summary>What may stand at position j: in a C-program, the instructions that keep control inside.</summary>
    public static Instruction[] Choices(IReadOnlyList<Instruction> alphabet, int j, int length, bool programsOnly)
    {
        if (!programsOnly)
            return [.. alphabet];
        return [.. alphabet.Where(instruction => instruction.StaysWithin(length, j))];
    }

    /// <summary>Adds one to the number. False when all its digits have gone round to 0.</summary>
    private static bool TryCountUp(int[] digits, Instruction[][] choices)
    {
        for (int i = digits.Length - 1; i >= 0; i--)
        {
            digits[i]++;
            if (digits[i] < choices[i].Length)
                return true;
            digits[i] = 0;
        }
        return false;
    }

    /// <summary>The same for the number whose digits stand at these positions, the most significant first.</summary>
    private static bool TryCountUpAt(int[] positions, int[] digits, int radix)
    {
        for (int i = positions.Length - 1; i >= 0; i--)
        {
            int index = positions[i] - 1;
            digits[index]++;
            if (digits[index] < radix)
                return true;
            digits[index] = 0;
        }
        return false;
    }
}
