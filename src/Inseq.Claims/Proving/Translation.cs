using System.Numerics;
using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Translates terms for Z3. The invariant is that for any values of the open variables, a translation has the value
/// that the evaluator would give. A term for which that cannot be had is refused as undecided.
/// </summary>
internal sealed class Translation(OpenTerms open)
{
    /// <summary>Z3 gets a power as a product.</summary>
    private const int LargestExponent = 4;

    /// <summary>Z3 unfolds a step for each known instruction, and too many would exhaust its stack.</summary>
    private const int LongestKnownCode = 50;

    /// <summary>The constant for each open variable that is a number. The only other one is the unknown code.</summary>
    public Dictionary<Variable, IntTerm> Integers { get; } = [];

    public BoolTerm Statement(Term term)
    {
        term = open.Unfold(term);
        if (term.Expression is BoundConstant or BoundVariable)
            return BoolTerm.Of(open.Evaluate<Truth>(term).Decided());
        if (term.Expression is BoundNot not)
            return Statement(term.Part(not.Operand)).Not();
        if (term.Expression is BoundConnective connective)
            return Connected(connective.Connective, term.Part(connective.Left), term.Part(connective.Right));
        if (term.OperatorOn(Sort.Number) is { } comparison)
            return Compared(comparison, Integer(term.Argument(0)), Integer(term.Argument(1)));
        throw OpenTerms.Unsupported();
    }

    public IntTerm Integer(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return IntTerm.Of(Numeral(term));
        if (term.Expression is BoundVariable use && term.Frame[use.Variable] is OpenSlot slot)
            return Integers[slot.Variable];
        if (term.Function == NumberFunctions.Mod)
            return Integer(term.Argument(0)).Modulo(Divisor(term.Argument(1)));
        if (term.Function == CodeFunctions.Length)
            return Around(term.Argument(0)).Length;

        return term.OperatorOn(Sort.Number) switch
        {
            BinaryOperator.Add => Integer(term.Argument(0)) + Integer(term.Argument(1)),
            BinaryOperator.Subtract => Integer(term.Argument(0)) - Integer(term.Argument(1)),
            BinaryOperator.Multiply => Integer(term.Argument(0)) * Integer(term.Argument(1)),
            BinaryOperator.Divide => Integer(term.Argument(0)).DividedBy(Divisor(term.Argument(1))),
            BinaryOperator.Power => Power(term.Argument(0), Numeral(term.Argument(1))),
            _ => throw OpenTerms.Unsupported(),
        };
    }

    /// <summary>A thread that is extracted from the unknown code with known instructions around it.</summary>
    public Surroundings Extraction(Term term)
    {
        term = open.Unfold(term);
        BuiltinFunction? function = term.Function;
        if (
            function != CodeFunctions.At
            && function != CodeFunctions.LeftToRight
            && function != CodeFunctions.RightToLeft
        )
            throw OpenTerms.Unsupported();

        KnownParts known = Around(term.Argument(0));
        IntTerm start = IntTerm.Of(1);
        if (function == CodeFunctions.At)
            start = Integer(term.Argument(1));
        else if (function == CodeFunctions.RightToLeft)
            start = known.Length;
        return new Surroundings(known.Before, known.After, start);
    }

    private static BoolTerm Compared(BinaryOperator comparison, IntTerm left, IntTerm right) =>
        comparison switch
        {
            BinaryOperator.Equal => left.EqualTo(right),
            BinaryOperator.Unequal => left.EqualTo(right).Not(),
            BinaryOperator.Less => left.Below(right),
            BinaryOperator.AtMost => left.AtMost(right),
            BinaryOperator.Greater => right.Below(left),
            BinaryOperator.AtLeast => right.AtMost(left),
            _ => throw OpenTerms.Unsupported(),
        };

    private BoolTerm Connected(Connective connective, Term left, Term right) =>
        connective switch
        {
            Connective.And => Statement(left).And(Statement(right)),
            Connective.Or => Statement(left).Or(Statement(right)),
            Connective.Implies => Statement(left).Implies(Statement(right)),
            _ => throw new ArgumentOutOfRangeException(nameof(connective)),
        };

    private BigInteger Numeral(Term term)
    {
        Interval number = open.Evaluate<Interval>(open.Unfold(term)).Content;
        if (number.Low.IsInfinite)
            throw OpenTerms.Unsupported();
        return number.Exact;
    }

    /// <summary>Z3's division rounds down, as ours does, for a positive divisor only.</summary>
    private BigInteger Divisor(Term term)
    {
        BigInteger divisor = Numeral(term);
        if (divisor <= 0)
            throw OpenTerms.Unsupported();
        return divisor;
    }

    private IntTerm Power(Term number, BigInteger exponent)
    {
        if (exponent < 0 || exponent > LargestExponent)
            throw OpenTerms.Unsupported();

        // Each factor is translated anew, so that the step limit also bounds powers of powers.
        IntTerm factor = Integer(number);
        if (exponent == 0)
            return IntTerm.Of(1);
        IntTerm product = factor;
        for (int i = 1; i < exponent; i++)
            product *= Integer(number);
        return product;
    }

    /// <summary>The instructions before and after the unknown code, which must occur just once.</summary>
    private KnownParts Around(Term code)
    {
        var factors = new List<Term>();
        AddFactors(code, factors);
        int unknown = factors.FindIndex(factor => !factor.IsClosed && factor.Expression is BoundVariable);
        if (unknown < 0)
            throw OpenTerms.Unsupported();
        KnownInstruction[] before = [.. factors[..unknown].SelectMany(Known)];
        KnownInstruction[] after = [.. factors[(unknown + 1)..].SelectMany(Known)];
        if (before.Length + after.Length > LongestKnownCode)
            throw OpenTerms.Unsupported();
        return new KnownParts(before, after);
    }

    private void AddFactors(Term code, List<Term> factors)
    {
        code = open.Unfold(code);
        if (code.OperatorOn(Sort.Code) == BinaryOperator.Concatenate)
        {
            AddFactors(code.Argument(0), factors);
            AddFactors(code.Argument(1), factors);
        }
        else
        {
            factors.Add(code);
        }
    }

    private IEnumerable<KnownInstruction> Known(Term factor)
    {
        if (!factor.IsClosed && factor.Function == CodeFunctions.Jump)
            return [KnownInstruction.Jump(Integer(factor.Argument(0)))];
        Code code = open.Evaluate<Code>(factor).Content;
        if (code.Length > LongestKnownCode)
            throw OpenTerms.Unsupported();
        return code.Instructions.Select(KnownInstruction.Of);
    }

    private sealed record KnownParts(KnownInstruction[] Before, KnownInstruction[] After)
    {
        /// <summary>The length of the whole, with the unknown code.</summary>
        public IntTerm Length => ContextLaws.Length + IntTerm.Of(Before.Length + After.Length);
    }
}
