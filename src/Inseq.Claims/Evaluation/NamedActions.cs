using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Collects the actions that a quantifier names, through its definitions, its splices and the variables around it. A
/// claim treats all other actions alike, so these and one more are the ones to build a counterexample from. To miss one
/// can leave a false claim unknown, but never makes a verdict wrong.
/// </summary>
internal sealed class NamedActions(Evaluator evaluator)
{
    /// <summary>With more, even code of three instructions would be too much to try.</summary>
    private const int Limit = 7;

    /// <summary>How many expressions are looked at. Functions that call each other twice over can make many.</summary>
    private const int StepLimit = 100_000;

    private readonly List<string> found = [];
    private int steps;

    /// <summary>The actions in the order in which they are named, and then one that is not.</summary>
    public static IReadOnlyList<string> AndOneMore(CaseWalk cases)
    {
        var named = new NamedActions(cases.Evaluator);
        named.Visit(cases.Loop, cases.Start.Frame);
        return AndOneMore(named.found);
    }

    /// <summary>The given actions, and then the first of a, b, … that is not among them.</summary>
    public static IReadOnlyList<string> AndOneMore(IReadOnlyList<string> named)
    {
        string other = Enumerable.Range(0, named.Count + 1).Select(ActionName.Standard).Except(named).First();
        return [.. named, other];
    }

    private void Visit(BoundExpression expression, Frame frame)
    {
        steps++;
        if (found.Count == Limit || steps > StepLimit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return;

        switch (expression)
        {
            case BoundConstant constant:
                Add(constant.Value);
                return;
            case BoundVariable use:
                Visit(frame[use.Variable]);
                return;
            case BoundLet use:
                Visit(use.Symbol.Body, Frame.Empty);
                return;
            case BoundUserCall call:
                Visit(call.Function.Body, frame.ForBodyOf(call));
                return;
            case BoundLiteral literal:
                VisitLiteral(literal, frame);
                break;
            case BoundLoop loop:
                frame = WithOpenVariables(loop, frame);
                break;
        }

        foreach (BoundExpression part in expression.Parts)
            Visit(part, frame);
    }

    private void Visit(Slot slot)
    {
        if (slot is KnownSlot known)
            Add(known.Value);
        else if (slot is DelayedSlot delayed)
            Visit(delayed.Argument, delayed.Caller);
    }

    private static Frame WithOpenVariables(BoundLoop loop, Frame frame)
    {
        if (loop is BoundFold fold)
            frame = frame.With(fold.Accumulator, new OpenSlot(fold.Accumulator));
        foreach (BoundRange range in loop.Ranges)
            frame = frame.With(range.Variable, new OpenSlot(range.Variable));
        return frame;
    }

    /// <summary>Reads the literal with a guess for each splice that has no value yet.</summary>
    private void VisitLiteral(BoundLiteral literal, Frame frame)
    {
        Value ValueOrGuess(BoundExpression splice)
        {
            // A helper could come upon an argument that has no value yet, and that is the owner's to evaluate.
            if (frame.Closes(splice) && !evaluator.Run.IsHelper)
                return evaluator.Evaluate(splice, frame);
            return LiteralReader.StandIn(splice.Sort, ActionName.Standard(0));
        }

        try
        {
            Add(literal.Reader.Read(Array.ConvertAll(literal.Splices, ValueOrGuess)));
        }
        catch (Exception error) when (error is InputException or UndecidedException)
        {
            // The guess does not fit, or the claim guards the literal. The cases themselves will show which.
        }
    }

    private void Add(Value value) =>
        found.AddRange([.. ValueActions.Of(value).Except(found).Take(Limit - found.Count)]);
}
