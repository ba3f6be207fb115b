using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>An expression in a frame where some variables stand for all their values at once.</summary>
internal sealed record Term(BoundExpression Expression, Frame Frame)
{
    private bool? isClosed;

    /// <summary>Whether it depends on none of those variables, and so can simply be evaluated.</summary>
    public bool IsClosed => isClosed ??= Frame.Closes(Expression);

    /// <summary>The built-in or operator that it calls, if it is such a call.</summary>
    public BuiltinFunction? Function => (Expression as BoundCall)?.Function;

    /// <summary>How that is written, to be matched with <see cref="Provable"/>.</summary>
    public string? Signature => Function?.Signature;

    /// <summary>Whether the call has no arguments beyond so many.</summary>
    public bool HasOnlyArguments(int count) =>
        ((BoundCall)Expression).Arguments.Skip(count).All(given => given is null);

    /// <summary>The variable that it is, if that stands for all its values.</summary>
    public Variable? OpenVariable =>
        Expression is BoundVariable use ? (Frame[use.Variable] as OpenSlot)?.Variable : null;

    public Term Part(BoundExpression part) => new(part, Frame);

    public Term Argument(int index) =>
        Part(((BoundCall)Expression).Arguments[index] ?? throw new InternalErrorException("an argument is left out"));

    /// <summary>The operator that it applies to operands of the sort, if it does.</summary>
    public BinaryOperator? OperatorOn(Sort sort)
    {
        if (Function is OperatorFunction function && function.OperandSort == sort)
            return function.Operator;
        return null;
    }
}

/// <summary>
/// How the prover looks at terms: it sees through the user's functions, and evaluates what is closed. A proof rests on
/// all that those values rest on, which is collected here.
/// </summary>
internal sealed class OpenTerms(Evaluator evaluator)
{
    /// <summary>Functions that each call the one before twice unfold to a term of exponential size.</summary>
    private const int StepLimit = 100_000;

    private int steps;

    public Support Support { get; private set; } = Support.Computed;

    /// <summary>Says which part of a claim is out of the prover's reach.</summary>
    public static UndecidedException Unsupported(Term term)
    {
        string part = term.Function switch
        {
            null => "the expression",
            { Help: "" } function => $"the {function.Name}",
            BuiltinFunction function => function.Name,
        };
        return new UndecidedException(
            $"this form of claim has no proof for all sizes, because of {part} at {term.Expression.Place.Address}"
        );
    }

    public void RestsOn(Support more) => Support = Support.Join(more);

    /// <summary>
    /// An equal term that is no use of a definition or a parameter, unless it is closed and will be evaluated. A closed
    /// statement is not: it may be a long search behind a guard that the very first case would fail.
    /// </summary>
    public Term Unfold(Term term)
    {
        while (true)
        {
            evaluator.Run.Cancellation.ThrowIfCancellationRequested();
            steps++;
            if (steps > StepLimit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
                throw new UndecidedException("this claim is too large for a proof for all sizes");
            if (term.Expression.Sort != Sort.Statement && term.IsClosed)
                return term;

            if (term.Expression is BoundUserCall call)
                term = new Term(call.Function.Body, term.Frame.ForBodyOf(call));
            else if (term.Expression is BoundLet definition)
                term = new Term(definition.Symbol.Body, Frame.Empty);
            else if (term.Expression is BoundVariable use && term.Frame[use.Variable] is DelayedSlot delayed)
                term = new Term(delayed.Argument, delayed.Caller);
            else
                return term;
        }
    }

    /// <summary>The value of a term that must be closed.</summary>
    public Value<T> Evaluate<T>(Term term)
        where T : class => Evaluate(term).As<T>();

    public Value Evaluate(Term term)
    {
        if (!term.IsClosed)
            throw Unsupported(term);
        try
        {
            Value value = evaluator.Evaluate(term.Expression, term.Frame);
            RestsOn(value.Support);
            return value;
        }
        catch (InputException)
        {
            // The claim may guard this part. If it does not, the search for a counterexample reports the error.
            throw Unsupported(term);
        }
    }
}
