using Inseq.Core;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Translates terms for Z3, with a file for each sort. This one has the statements. The invariant is that for any
/// values of the open variables which meet the requirements, a translation has the value that the evaluator would give.
/// A term for which that cannot be had is refused as undecided.
/// </summary>
internal sealed partial class Translation(OpenTerms open, OpenVariables variables, Theory theory, ClaimRun run)
{
    private readonly List<Requirement> requirements = [];

    /// <summary>What must be so for the evaluator to come to the term at hand.</summary>
    private BoolTerm reached = BoolTerm.Of(true);

    /// <summary>
    /// Takes out what must hold for the terms so far to be defined, such as that a position is in the code.
    /// </summary>
    public Requirement[] TakeRequirements()
    {
        Requirement[] taken = [.. requirements];
        requirements.Clear();
        return taken;
    }

    public BoolTerm Statement(Term term)
    {
        term = open.Unfold(term);
        switch (term.Expression)
        {
            case BoundNot not:
                return Statement(term.Part(not.Operand)).Not();
            case BoundConnective connective:
                return Connected(connective.Connective, term.Part(connective.Left), term.Part(connective.Right));
            case BoundIf conditional:
                return Chosen(term, conditional, Statement, (c, yes, no) => c.And(yes).Or(c.Not().And(no)));
        }

        if (term.Function is OperatorFunction comparison && Compared(term, comparison) is { } compared)
            return compared;
        if (term.IsClosed && term.Expression is not BoundLoop)
            return BoolTerm.Of(open.Evaluate<Truth>(term).Decided());

        return term.Signature switch
        {
            Provable.IsProgram => Code(term.Argument(0)).IsProgram,
            Provable.IsForward => Code(term.Argument(0)).HasOnly(kind => IsIn(InstructionKindSet.Forward, kind)),
            Provable.IsMinus => Code(term.Argument(0)).HasOnly(kind => IsIn(InstructionKindSet.Minus, kind)),
            Provable.AnExists when term.HasOnlyArguments(2) => AnExists(term),
            _ => throw OpenTerms.Unsupported(term),
        };
    }

    private static bool IsIn(InstructionKindSet kinds, InstructionKind kind) =>
        new InstructionSet { Kinds = kinds }.Allows(kind);

    private static BoolTerm Compared(BinaryOperator comparison, IntTerm left, IntTerm right) =>
        comparison switch
        {
            BinaryOperator.Equal => left.EqualTo(right),
            BinaryOperator.Unequal => left.EqualTo(right).Not(),
            BinaryOperator.Less => left.Below(right),
            BinaryOperator.AtMost => left.AtMost(right),
            BinaryOperator.Greater => right.Below(left),
            BinaryOperator.AtLeast => right.AtMost(left),
            _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
        };

    private void Require(Term subject, string demand, BoolTerm condition) =>
        requirements.Add(new Requirement(subject, demand, reached.Implies(condition)));

    /// <summary>Null at the sorts whose equality can only be a conclusion; see <see cref="Conclusions"/>.</summary>
    private BoolTerm? Compared(Term term, OperatorFunction comparison)
    {
        Sort sort = comparison.OperandSort;
        Term left = term.Argument(0);
        Term right = term.Argument(1);
        if (sort == Sort.Number)
            return Compared(comparison.Operator, Integer(left), Integer(right));
        if (sort == Sort.Action)
            return Compared(comparison.Operator, Action(left), Action(right));

        BoolTerm? areEqual = null;
        if (sort == Sort.Statement)
            areEqual = Statement(left).Iff(Statement(right));
        else if (sort == Sort.Code && !term.IsClosed)
            areEqual = Code(left).SameAs(Code(right));
        return comparison.Operator == BinaryOperator.Equal ? areEqual : areEqual?.Not();
    }

    private BoolTerm Connected(Connective connective, Term leftTerm, Term rightTerm)
    {
        BoolTerm left = Statement(leftTerm);
        BoolTerm right = Where(connective == Connective.Or ? left.Not() : left, () => Statement(rightTerm));
        return connective switch
        {
            Connective.And => left.And(right),
            Connective.Or => left.Or(right),
            Connective.Implies => left.Implies(right),
            _ => throw new ArgumentOutOfRangeException(nameof(connective)),
        };
    }

    private T Chosen<T>(Term term, BoundIf conditional, Func<Term, T> translate, Func<BoolTerm, T, T, T> choose)
    {
        BoolTerm condition = Brief(Statement(term.Part(conditional.Condition)));
        T then = Where(condition, () => translate(term.Part(conditional.Then)));
        T otherwise = Where(condition.Not(), () => translate(term.Part(conditional.Else)));
        return choose(condition, then, otherwise);
    }

    /// <summary>A statement that is used twice gets a name, or nested conditions would double at each level.</summary>
    private BoolTerm Brief(BoolTerm statement) => theory.Named("condition", IntTerm.If(statement, 1, 0)).EqualTo(1);

    /// <summary>Translates a term that is evaluated only under a condition.</summary>
    private T Where<T>(BoolTerm condition, Func<T> translate)
    {
        BoolTerm outer = reached;
        reached = outer.And(condition);
        T translated = translate();
        reached = outer;
        return translated;
    }
}
