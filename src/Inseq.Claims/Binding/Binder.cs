using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Turns syntax into a bound tree: it resolves each name once, and checks each sort. A fault is reported, and the part
/// that has it gets the unknown sort, so that binding goes on and one fault gives one message.
/// </summary>
/// <param name="Files">Reads what <c>load</c> names.</param>
/// <param name="Names">What is known at this place.</param>
/// <param name="Diagnostics">Where the faults go.</param>
internal sealed record Binder(Folder Files, Names Names, Diagnostics Diagnostics)
{
    public Binder With(Variable variable) => this with { Names = Names.With(variable) };

    /// <exception cref="InputException">The expression is nested too deeply to go on.</exception>
    public BoundExpression Bind(ExpressionSyntax syntax)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw syntax.Place.Error(Diagnostics.TooDeep);

        return syntax switch
        {
            NameSyntax name => NameBinder.Bind(this, name),
            NumberSyntax number => BoundConstant.Of(number.Place, Sort.Number, Interval.Of(number.Value)),
            QuotedSyntax quoted => LiteralBinder.Bind(this, quoted),
            LiteralSyntax literal => LiteralBinder.Bind(this, literal),
            ListSyntax list => ListBinder.Bind(this, list),
            IndexSyntax index => ListBinder.Bind(this, index),
            PrefixSyntax prefix => ThreadTermBinder.Bind(this, prefix),
            PostconditionalSyntax test => ThreadTermBinder.Bind(this, test),
            NotSyntax not => new BoundNot(not.Place, BindAs(Sort.Statement, not.Operand)),
            ConnectiveSyntax connective => BindConnective(connective),
            BinarySyntax binary => BindBinary(binary),
            SatisfiesSyntax satisfies => FormulaBinder.Bind(this, satisfies),
            IfSyntax conditional => BindIf(conditional),
            CallSyntax call => CallBinder.Bind(this, call),
            QuantifierSyntax quantifier => LoopBinder.Bind(this, quantifier),
            SampleSyntax sample => LoopBinder.Bind(this, sample),
            FoldSyntax fold => LoopBinder.Bind(this, fold),
            _ => throw new InternalErrorException($"the binder does not know {syntax.GetType().Name}"),
        };
    }

    /// <summary>Binds an expression in a place that needs the given sort.</summary>
    public BoundExpression BindAs(Sort wanted, ExpressionSyntax syntax)
    {
        if (wanted == Sort.Action && syntax is NameSyntax name)
            return NameBinder.BindAsAction(this, name);
        return Convert(Bind(syntax), wanted);
    }

    /// <summary>The expression at the wanted sort, by one of the <see cref="Conversions"/>, also in a list.</summary>
    public BoundExpression Convert(BoundExpression expression, Sort wanted)
    {
        if (!expression.Sort.Fits(wanted))
        {
            string? action = ((expression as BoundConstant)?.Value as Value<string>)?.Content;
            if (action is not null && NotationDetection.OfExtension(action) is not null)
                Diagnostics.FileWithoutLoad(expression.Place, wanted, action);
            else
                Diagnostics.WrongSort(expression.Place, wanted, expression.Sort);
            return new BoundError(expression.Place, wanted);
        }

        if (wanted is SomeListSort some && !some.Includes(expression.Sort))
            return ListBinder.AsDomain(this, expression);
        if (wanted is DomainSort && expression.Sort != wanted && !expression.Sort.IsUnknown)
            return new BoundCall(expression.Place, ListFunctions.Widening(wanted), expression);
        return Conversions.Apply(expression, wanted);
    }

    private BoundConnective BindConnective(ConnectiveSyntax connective)
    {
        BoundExpression left = BindAs(Sort.Statement, connective.Left);
        BoundExpression right = BindAs(Sort.Statement, connective.Right);
        return new BoundConnective(connective.Place, connective.Connective, left, right);
    }

    private BoundIf BindIf(IfSyntax conditional)
    {
        BoundExpression condition = BindAs(Sort.Statement, conditional.Condition);
        (Sort sort, BoundExpression[] branches) = BindAlike([conditional.Then, conditional.Else]);
        return new BoundIf(conditional.Place, sort, condition, branches[0], branches[1]);
    }

    private BoundExpression BindBinary(BinarySyntax binary)
    {
        if (Operators.OnNumbersAlone(binary.Operator) is { } arithmetic)
        {
            BoundExpression left = BindAs(Sort.Number, binary.Left);
            return new BoundCall(binary.Place, arithmetic, left, BindAs(Sort.Number, binary.Right));
        }

        (Sort sort, BoundExpression[] sides) = BindAlike([binary.Left, binary.Right]);
        if (Operators.On(sort, binary.Operator) is { } function)
            return new BoundCall(binary.Place, function, sides);
        if (!sort.IsUnknown)
            Diagnostics.DoesNotApply(binary.Place, Spelling.Of(binary.Operator), sort);
        bool isComparison = binary.Operator != BinaryOperator.Concatenate;
        return new BoundError(binary.Place, isComparison ? Sort.Statement : Sort.Unknown);
    }

    /// <summary>Expressions that must have one sort. Where code and threads are mixed, that is the thread.</summary>
    private (Sort Sort, BoundExpression[] Expressions) BindAlike(IReadOnlyList<ExpressionSyntax> syntaxes)
    {
        BoundExpression[] expressions = [.. syntaxes.Select(Bind)];

        // An expression of unknown sort may be a thread, to which all the others would convert.
        if (Array.Exists(expressions, expression => expression.Sort.IsUnknown))
            return (Sort.Unknown, expressions);

        Sort sort = (Array.Find(expressions, expression => expression.Sort != ListSorts.Empty) ?? expressions[0]).Sort;
        if (sort.Fits(Sort.System) && Array.Exists(expressions, expression => expression.Sort == Sort.System))
            sort = Sort.System;
        else if (sort.Fits(Sort.Thread) && Array.Exists(expressions, expression => expression.Sort == Sort.Thread))
            sort = Sort.Thread;
        else if (Array.Exists(expressions, expression => expression.Sort != sort))
            sort = ListSorts.Widened(sort);
        bool areAlike = Array.TrueForAll(expressions, expression => expression.Sort.Fits(sort));
        BoundExpression[] converted = Array.ConvertAll(expressions, expression => Convert(expression, sort));
        return (areAlike ? sort : Sort.Unknown, converted);
    }
}
