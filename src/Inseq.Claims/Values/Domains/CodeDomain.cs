using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>All code, or all C-programs, up to a length, over the first few actions and counters.</summary>
internal sealed class CodeDomain(int actions, int maxLength, int maxJump, bool programsOnly) : FiniteDomain
{
    /// <summary>Half of the instructions that are drawn jump no further, so that control stays in the code.</summary>
    private const int ShortJump = 4;

    /// <summary>How many of the simplest instructions are tried in place of each one.</summary>
    private const int Replacements = 24;

    /// <summary>Longer code is too much to go through, whatever the alphabet.</summary>
    private const int LongestCounted = 64;

    private readonly List<Instruction> alphabet = Instruction.Alphabet(actions, maxJump);

    public override string Title => programsOnly ? "programs(…)" : "codes(…)";

    public override BigInteger? Size
    {
        get
        {
            if (maxLength > LongestCounted)
                return null;
            return Enumerable.Range(1, maxLength).Select(CountOf).Aggregate(BigInteger.Zero, BigInteger.Add);
        }
    }

    public override IEnumerable<Value> Members(CancellationToken cancellation) => MembersFrom(length: 1, first: 0);

    public override IEnumerable<Value>? MembersFrom(long index)
    {
        if (maxLength > LongestCounted)
            return null;

        int length = 1;
        for (; index >= CountOf(length); length++)
            index -= (long)CountOf(length);
        return MembersFrom(length, index);
    }

    public override Gen<Value>? Draw(CancellationToken cancellation)
    {
        if (maxLength == 0)
            return null;
        List<Instruction> withShortJumps = Instruction.Alphabet(actions, Math.Min(maxJump, ShortJump));
        Gen<Instruction> instruction = Gen.OneOf(OneIn(alphabet, cancellation), OneIn(withShortJumps, cancellation));
        return Gen.Choose(1, maxLength).SelectMany(length => Draw(instruction, length));
    }

    public override IEnumerable<Value> Simpler(Value member, CancellationToken cancellation)
    {
        Code code = member.As<Code>().Content;
        return Shorter(code).Concat(WithSimplerInstruction(code)).Where(Contains).Select(Computed.Value);
    }

    public override Value? Find(Value value, CancellationToken cancellation)
    {
        Code code = value.As<Code>().Content;
        return Contains(code) ? Computed.Value(code) : null;
    }

    /// <summary>FsCheck's own <c>Elements</c> walks the list for each draw, and heeds no cancellation.</summary>
    private static Gen<Instruction> OneIn(List<Instruction> instructions, CancellationToken cancellation)
    {
        Instruction At(int index)
        {
            cancellation.ThrowIfCancellationRequested();
            return instructions[index];
        }

        return Gen.Choose(0, instructions.Count - 1).Select(At);
    }

    /// <summary>The code without one of its halves, and then without one of its instructions.</summary>
    private static IEnumerable<Code> Shorter(Code code)
    {
        if (code.Length == 1)
            yield break;
        foreach (int width in new[] { code.Length / 2, 1 }.Distinct())
        {
            for (int start = 0; start + width <= code.Length; start += width)
                yield return new Code(code.Instructions.Take(start).Concat(code.Instructions.Skip(start + width)));
        }
    }

    private BigInteger CountOf(int length)
    {
        BigInteger count = 1;
        for (int j = 1; j <= length; j++)
            count *= programsOnly ? CodeEnumeration.Choices(alphabet, j, length, programsOnly).Length : alphabet.Count;
        return count;
    }

    private IEnumerable<Value> MembersFrom(int length, long first)
    {
        for (; length <= maxLength; length++)
        {
            foreach (Code code in CodeEnumeration.From(first, alphabet, length, programsOnly))
                yield return Computed.Value(code);
            first = 0;
        }
    }

    private IEnumerable<Code> WithSimplerInstruction(Code code)
    {
        for (int j = 1; j <= code.Length; j++)
        {
            Instruction present = code[j];
            foreach (Instruction simpler in alphabet.TakeWhile(earlier => earlier != present).Take(Replacements))
            {
                Instruction[] instructions = [.. code.Instructions];
                instructions[j - 1] = simpler;
                yield return new Code(instructions);
            }
        }
    }

    /// <summary>An instruction that would leave a program is drawn again.</summary>
    private Gen<Value> Draw(Gen<Instruction> instruction, int length)
    {
        Gen<Instruction> At(int j) => instruction.Where(drawn => !programsOnly || drawn.StaysWithin(length, j));

        Gen<Instruction[]> instructions = Gen.CollectToArray(Enumerable.Range(1, length), At);
        return instructions.Select(Value (drawn) => Computed.Value(new Code(drawn)));
    }

    private bool Contains(Code code) =>
        code.Length <= maxLength && code.Instructions.All(alphabet.Contains) && (!programsOnly || code.IsProgram);
}
