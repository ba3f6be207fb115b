using System.Numerics;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Claims;

// Numbers and actions, which are both integers to Z3.
internal sealed partial class Translation
{
    /// <summary>Z3 gets a power as a product.</summary>
    private const int LargestExponent = 4;

    public IntTerm Integer(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return IntTerm.Of(Numeral(term));
        if (term.OpenVariable is { } variable)
            return variables.Of<IntTerm>(variable);
        if (term.Expression is BoundIf conditional)
            return Chosen(term, conditional, Integer, IntTerm.If);
        if (term.OperatorOn(Sort.Number) is { } binary)
            return Arithmetic(term, binary);

        return term.Signature switch
        {
            Provable.Mod => Integer(term.Argument(0)).Modulo(Divisor(term.Argument(1))),
            Provable.Max => IntTerm.Max(NamedInteger(term.Argument(0)), NamedInteger(term.Argument(1))),
            Provable.Min => -IntTerm.Max(-NamedInteger(term.Argument(0)), -NamedInteger(term.Argument(1))),
            Provable.Length => Code(term.Argument(0)).Length,
            Provable.LengthOfPga => Pga(term.Argument(0)).Length,
            Provable.MaxJump => Code(term.Argument(0)).MaxJump(),
            Provable.States => MinimalThread(term.Argument(0)).Size,
            Provable.Psi when term.HasOnlyArguments(2) => PsiByTheorem(term),
            _ => throw OpenTerms.Unsupported(term),
        };
    }

    private IntTerm Action(Term term)
    {
        term = open.Unfold(term);
        if (term.IsClosed)
            return theory.Action(open.Evaluate<string>(term).Content);
        if (term.OpenVariable is { } variable)
            return variables.Of<IntTerm>(variable);
        if (term.Expression is BoundIf conditional)
            return theory.Named("action", Chosen(term, conditional, Action, IntTerm.If));
        throw OpenTerms.Unsupported(term);
    }

    /// <summary>For an integer that is used several times.</summary>
    private IntTerm NamedInteger(Term term) => theory.Named("number", Integer(term));

    private IntTerm AtLeast(int least, Term term)
    {
        IntTerm number = NamedInteger(term);
        bool isEvident = term.Expression is BoundConstant && Numeral(term) >= least;
        if (!isEvident)
            Require(term, $"at least {least}", number.AtLeast(least));
        return number;
    }

    private IntTerm Arithmetic(Term term, BinaryOperator binary) =>
        binary switch
        {
            BinaryOperator.Add => Integer(term.Argument(0)) + Integer(term.Argument(1)),
            BinaryOperator.Subtract => Integer(term.Argument(0)) - Integer(term.Argument(1)),
            BinaryOperator.Multiply => Integer(term.Argument(0)) * Integer(term.Argument(1)),
            BinaryOperator.Divide => Integer(term.Argument(0)).DividedBy(Divisor(term.Argument(1))),
            BinaryOperator.Power => Power(term),
            _ => throw OpenTerms.Unsupported(term),
        };

    private BigInteger Numeral(Term term)
    {
        Interval number = open.Evaluate<Interval>(open.Unfold(term)).Content;
        if (number.Low.IsInfinite)
            throw OpenTerms.Unsupported(term);
        return number.Exact;
    }

    /// <summary>Z3's division rounds down, as ours does, for a positive divisor only.</summary>
    private BigInteger Divisor(Term term)
    {
        BigInteger divisor = Numeral(term);
        if (divisor <= 0)
            throw OpenTerms.Unsupported(term);
        return divisor;
    }

    private IntTerm Power(Term power)
    {
        BigInteger exponent = Numeral(power.Argument(1));
        if (exponent < 0 || exponent > LargestExponent)
            throw OpenTerms.Unsupported(power);

        // Each factor is translated anew, so that the step limit also bounds powers of powers.
        IntTerm product = Integer(power.Argument(0));
        if (exponent == 0)
            return 1;
        for (int i = 1; i < exponent; i++)
            product *= Integer(power.Argument(0));
        return product;
    }

    /// <summary>The closed form of docs/psi.md. The few values before it begins are searched for.</summary>
    private IntTerm PsiByTheorem(Term call)
    {
        IntTerm k = AtLeast(1, call.Argument(0));
        IntTerm n = AtLeast(1, call.Argument(1));
        open.RestsOn(Support.On([PsiGrounds.Theorem]));

        IntTerm WithSmallValues(int actions, IntTerm closedForm)
        {
            for (int states = 1; states < HardFamily.FirstSize(actions); states++)
            {
                PsiResult small = Psi.Of(actions, states, effort: run.Effort);
                run.Cancellation.ThrowIfCancellationRequested();
                open.RestsOn(Support.On(small.RestsOn));
                closedForm = IntTerm.If(n.EqualTo(states), IntTerm.Of(small.LowerBound), closedForm);
            }
            return closedForm;
        }

        // For two actions those are the values of up to two states, which have no use for a third action.
        IntTerm forOne = WithSmallValues(1, ((7 * n) - 4).DividedBy(3));
        IntTerm forMore = WithSmallValues(2, ((7 * n) + 1).DividedBy(3));
        return IntTerm.If(k.EqualTo(1), forOne, forMore);
    }

    /// <summary>The theorem of docs/jumps.md, as in <see cref="JumpBound.LargestDepth"/>.</summary>
    private BoolTerm AnExists(Term call)
    {
        IntTerm k = AtLeast(0, call.Argument(0));
        IntTerm n = AtLeast(1, call.Argument(1));
        open.RestsOn(Support.On([JumpGrounds.Theorem]));
        return n.AtMost(IntTerm.If(k.Below(2), 1, IntTerm.Max(2, (2 * k) - 4)));
    }
}
