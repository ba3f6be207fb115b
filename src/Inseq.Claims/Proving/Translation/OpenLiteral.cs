using Inseq.Core;

namespace Inseq.Claims;

/// <summary>One instruction of a <c>code {…}</c>.</summary>
/// <param name="Instruction">It has a stand-in in place of an open splice.</param>
/// <param name="Splice">The open splice that it holds or stands for, if any.</param>
/// <param name="LeastCounter">If that is a counter: 0 for <c>#${n}</c>, which then aborts, and otherwise 1.</param>
internal sealed record OpenCell(Instruction Instruction, Term? Splice = null, int LeastCounter = 1);

/// <summary>Finds where the open splices of a <c>code {…}</c> go, without a second reader for the notation.</summary>
/// <remarks>
/// The literal is read twice, with different stand-ins for those splices. An instruction that comes out the same has
/// none of them. Any other must have just one stand-in each time, as its whole action or counter. So
/// <c>/${x}</c> is understood, and <c>/b${i}.get</c> is not.
/// </remarks>
internal static class OpenLiteral
{
    /// <exception cref="UndecidedException">A splice is part of a name or of a number.</exception>
    public static OpenCell[] Cells(Term term, BoundLiteral literal, OpenTerms open)
    {
        Term[] splices = Array.ConvertAll(literal.Splices, splice => open.Unfold(term.Part(splice)));
        int StandInFor(int splice, int reading) => 1 + splice + (reading * splices.Length);

        Value[] ValuesFor(int reading)
        {
            Value ValueOf(Term splice, int index) =>
                splice.IsClosed ? open.Evaluate(splice) : StandIn(splice.Expression.Sort, StandInFor(index, reading));

            return [.. splices.Select(ValueOf)];
        }

        Value[] firstValues = ValuesFor(reading: 0);
        Code first = Read(literal, firstValues) ?? throw OpenTerms.Unsupported(term);
        Code second = Read(literal, ValuesFor(reading: 1)) ?? throw OpenTerms.Unsupported(term);

        bool AbortsAtZero(int position, int splice)
        {
            Value[] values = [.. firstValues];
            values[splice] = Computed.Number(0);
            return Read(literal, values)?[position] == Instruction.Abort;
        }

        OpenCell CellAt(int position)
        {
            Instruction instruction = first[position];
            if (instruction == second[position])
                return new OpenCell(instruction);

            for (int i = 0; i < splices.Length; i++)
            {
                bool fits = instruction.IsJump == (splices[i].Expression.Sort == Sort.Number);
                bool isHere = Holds(instruction, StandInFor(i, 0)) && Holds(second[position], StandInFor(i, 1));
                if (!fits || !isHere)
                    continue;
                if (instruction.IsJump && AbortsAtZero(position, i))
                    return new OpenCell(instruction, splices[i], LeastCounter: 0);
                return new OpenCell(instruction, splices[i]);
            }
            throw OpenTerms.Unsupported(term);
        }

        return [.. Enumerable.Range(1, first.Length).Select(CellAt)];
    }

    /// <summary>Null if the literal cannot be read with these values.</summary>
    private static Code? Read(BoundLiteral literal, Value[] splices)
    {
        try
        {
            return literal.Reader.Read(splices).As<Code>().Content;
        }
        catch (InputException)
        {
            return null;
        }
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
