using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Finds where the open splices of a <c>code {…}</c> go, without a second reader for the notation.</summary>
/// <remarks>
/// The literal is read twice, with different stand-ins for those splices. An instruction that comes out the same has
/// none of them. Any other must have just one stand-in each time, as its whole action or counter. So
/// <c>/${x}</c> is understood, and <c>/b${i}.get</c> is not.
/// </remarks>
internal static class OpenLiteral
{
    /// <summary>Each instruction, with the open splice that it holds or stands for, if any.</summary>
    /// <exception cref="UndecidedException">A splice is part of a name or of a number.</exception>
    public static IEnumerable<(Instruction Instruction, Term? Splice)> Cells(
        Term term,
        BoundLiteral literal,
        OpenTerms open
    )
    {
        Term[] splices = Array.ConvertAll(literal.Splices, splice => open.Unfold(term.Part(splice)));
        int StandInFor(int splice, int reading) => 1 + splice + (reading * splices.Length);

        Code Read(int reading)
        {
            Value ValueOf(Term splice, int index) =>
                splice.IsClosed ? open.Evaluate(splice) : StandIn(splice.Expression.Sort, StandInFor(index, reading));

            try
            {
                return literal.Reader.Read([.. splices.Select(ValueOf)]).As<Code>().Content;
            }
            catch (InputException)
            {
                throw OpenTerms.Unsupported(term);
            }
        }

        Term? SpliceIn(Instruction first, Instruction second)
        {
            if (first == second)
                return null;
            for (int i = 0; i < splices.Length; i++)
            {
                bool fits = first.IsJump == (splices[i].Expression.Sort == Sort.Number);
                if (fits && Holds(first, StandInFor(i, reading: 0)) && Holds(second, StandInFor(i, reading: 1)))
                    return splices[i];
            }
            throw OpenTerms.Unsupported(term);
        }

        return [.. Read(0).Instructions.Zip(Read(1).Instructions, (first, second) => (first, SpliceIn(first, second)))];
    }

    private static Value StandIn(Sort sort, int number)
    {
        if (sort == Sort.Number)
            return Computed.Number(number);
        if (sort == Sort.Action)
            return Computed.Value(ActionFor(number));
        return Computed.Value(new Code([Instruction.Acting(InstructionKind.ForwardBasic, ActionFor(number))]));
    }

    /// <summary>
    /// No bare name has a space, so this cannot be put together from other stand-ins and the text around them.
    /// </summary>
    private static string ActionFor(int number) => $" {number} ";

    private static bool Holds(Instruction instruction, int standIn) =>
        instruction.IsJump ? instruction.Counter == standIn : instruction.Action == ActionFor(standIn);
}
