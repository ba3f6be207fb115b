using System.Runtime.CompilerServices;
using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Gives a bound expression its value, for one claim. The invariant is that a value's support includes that of every
/// value that it depends on. A statement on which a method gives up is unknown, and so is the nearest statement around
/// any other expression on which one does.
/// </summary>
internal sealed class Evaluator(ClaimRun run)
{
    private DefinedValues Definitions { get; init; } = new();

    public ClaimRun Run => run;

    /// <summary>An evaluator for a <see cref="Batch"/>, which sees the definitions that this one evaluates.</summary>
    public Evaluator ForHelper(CancellationToken stop) => new(run.ForHelper(stop)) { Definitions = Definitions };

    public Value<T> Evaluate<T>(BoundExpression expression, Frame frame)
        where T : class => Evaluate(expression, frame).As<T>();

    /// <exception cref="InputException">It computes something undefined, such as a division by zero.</exception>
    /// <exception cref="UndecidedException">It is no statement, and needs something that is unknown.</exception>
    public Value Evaluate(BoundExpression expression, Frame frame)
    {
        if (expression is BoundConstant constant)
            return constant.Value;
        if (expression is BoundVariable use)
            return frame[use.Variable].Read(this);
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw expression.Place.Error(Diagnostics.TooDeep);

        try
        {
            return EvaluateCompound(expression, frame);
        }
        catch (InputException error) when (error.Location is null)
        {
            throw expression.Place.Error(error.Cause);
        }
        catch (UndecidedException stop) when (expression.Sort == Sort.Statement)
        {
            return Statements.Unknown(stop.Message);
        }
        catch (SolverMissingException fault) when (expression.Sort == Sort.Statement)
        {
            return Statements.Unknown(run.Memory.MissingZ3.ReasonFor(fault));
        }
    }

    private Value EvaluateCompound(BoundExpression expression, Frame frame) =>
        expression switch
        {
            BoundCall call => EvaluateCall(call, frame),
            BoundConnective connective => Connectives.Evaluate(this, connective, frame),
            BoundUserCall call => EvaluateUserCall(call, frame),
            BoundLet use => Definitions.Of(use.Symbol, this),
            BoundNot not => Evaluate<Truth>(not.Operand, frame).Negated(),
            BoundIf conditional => EvaluateIf(conditional, frame),
            BoundLiteral literal => EvaluateLiteral(literal, frame),
            BoundList list => Computed.Value<Domain>(new WrittenList(EvaluateAll(list.Items, frame))),
            BoundQuantifier quantifier => EvaluateQuantifier(quantifier, frame),
            BoundSample sample => new Sampling(new CaseWalk(this, sample, frame), sample.Samples).Check(),
            BoundFold fold => Aggregates.Fold(this, fold, frame),
            _ => throw new InternalErrorException($"a {expression.GetType().Name} cannot be evaluated"),
        };

    private Value[] EvaluateAll(BoundExpression[] expressions, Frame frame)
    {
        var values = new Value[expressions.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = Evaluate(expressions[i], frame);
        return values;
    }

    private Value EvaluateCall(BoundCall call, Frame frame)
    {
        var made = new Call(call.Function, call.ArgumentPlaces, run);
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            if (call.Arguments[i] is { } argument)
                made.Pass(i, Evaluate(argument, frame));
        }

        return call.Function.Apply(made);
    }

    private Value EvaluateLiteral(BoundLiteral literal, Frame frame)
    {
        Value value = literal.Reader.Read(EvaluateAll(literal.Splices, frame));
        if (literal.Sort != Sort.Action)
            run.Observed.Actions.Mention(ValueActions.Of(value));
        return value;
    }

    private Value EvaluateUserCall(BoundUserCall call, Frame frame)
    {
        // Functions that each call the one before twice take exponential time, without any loop.
        run.Cancellation.ThrowIfCancellationRequested();
        return Evaluate(call.Function.Body, frame.ForBodyOf(call));
    }

    private Value EvaluateIf(BoundIf conditional, Frame frame)
    {
        Value<Truth> condition = Evaluate<Truth>(conditional.Condition, frame);
        if (conditional.IsImplication)
            run.Observed.Premises.Record(conditional.Place, mattered: condition.Decided());
        BoundExpression branch = condition.Decided() ? conditional.Then : conditional.Else;
        return Evaluate(branch, frame).RestingOn(condition.Support);
    }

    private Value EvaluateQuantifier(BoundQuantifier quantifier, Frame frame)
    {
        var cases = new CaseWalk(this, quantifier, frame);
        return quantifier.Quantifier switch
        {
            Quantifier.ForAll => Quantifiers.ForAll(cases),
            Quantifier.Exists => Quantifiers.Exists(cases),
            Quantifier.Count => Aggregates.Count(cases),
            Quantifier.Distinct => Aggregates.Distinct(cases),
            Quantifier.Concat => Aggregates.Concat(cases),
            Quantifier.List => Aggregates.List(cases),
            Quantifier.Sum => Aggregates.Sum(cases),
            Quantifier.Max => Aggregates.Best(cases, Extreme.Maximum),
            Quantifier.Min => Aggregates.Best(cases, Extreme.Minimum),
            Quantifier.Tally => Aggregates.Frequencies(cases),
            _ => throw new ArgumentOutOfRangeException(nameof(quantifier)),
        };
    }
}
