using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// Binds <c>|=</c>. A formula is a value like any other, so what its parts rest on reaches the verdict.
/// </summary>
internal static class FormulaBinder
{
    public static BoundCall Bind(Binder binder, SatisfiesSyntax satisfies)
    {
        BoundExpression model = binder.Bind(satisfies.Model);
        Sort sort = model.Sort == Sort.System || model.Sort == Sort.StackUser ? Sort.System : Sort.Thread;
        var function = new SatisfiesFunction(satisfies.Logic, sort);
        return new BoundCall(satisfies.Place, function, binder.Convert(model, sort), Bind(binder, satisfies.Formula));
    }

    private static BoundCall Bind(Binder binder, FormulaSyntax formula)
    {
        Place place = formula.Place;
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw place.Error(Diagnostics.TooDeep);

        return formula switch
        {
            DoesSyntax does => new BoundCall(place, TemporalOperators.Does, binder.BindAs(Sort.Action, does.Action)),
            HoldsSyntax holds => new BoundCall(place, TemporalOperators.Holds, binder.BindAs(Sort.Action, holds.Name)),
            RepliesSyntax replies => BindReplies(binder, replies),
            ComparisonSyntax comparison => BindComparison(binder, comparison),
            JunctionSyntax junction => BindJunction(binder, junction),
            TemporalSyntax temporal => BindOperation(binder, temporal),
            _ => throw new InternalErrorException($"the binder does not know {formula.GetType().Name}"),
        };
    }

    private static BoundCall BindOperation(Binder binder, TemporalSyntax temporal)
    {
        BoundExpression[] operands = Array.ConvertAll(temporal.Operands, operand => Bind(binder, operand));
        BuiltinFunction function = TemporalOperators.Of(temporal.Operator, operands.Length, temporal.Place);
        return new BoundCall(temporal.Place, function, operands);
    }

    private static BoundCall BindReplies(Binder binder, RepliesSyntax replies)
    {
        BoundExpression action = binder.BindAs(Sort.Action, replies.Action);
        BoundExpression reply = binder.BindAs(Sort.Statement, replies.Reply);
        return new BoundCall(replies.Place, TemporalOperators.Replies, action, reply);
    }

    private static BoundCall BindJunction(Binder binder, JunctionSyntax junction)
    {
        Place place = junction.Place;
        BoundExpression cases = LoopBinder.List(binder, place, junction.Cases, inner => Bind(inner, junction.Body));
        return new BoundCall(place, TemporalOperators.Junction(junction.Connective, place), cases);
    }

    private static BoundCall BindComparison(Binder binder, ComparisonSyntax comparison)
    {
        BuiltinFunction function = StateNumbers.Comparison(comparison.Operator, comparison.Place);
        BoundExpression left = BindNumber(binder, comparison.Left);
        return new BoundCall(comparison.Place, function, left, BindNumber(binder, comparison.Right));
    }

    /// <summary>A side of a comparison. What would be an action elsewhere, as <c>c.n</c>, is a variable here.</summary>
    private static BoundExpression BindNumber(Binder binder, ExpressionSyntax syntax)
    {
        Place place = syntax.Place;
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw place.Error(Diagnostics.TooDeep);

        switch (syntax)
        {
            case BinarySyntax binary when StateNumbers.Arithmetic(binary.Operator) is { } function:
                return new BoundCall(
                    place,
                    function,
                    BindNumber(binder, binary.Left),
                    BindNumber(binder, binary.Right)
                );

            case QuantifierSyntax { Quantifier: Quantifier.Sum } sum:
                var cases = new CasesSyntax(sum.Variables, sum.Condition);
                BoundExpression terms = LoopBinder.List(binder, place, cases, inner => BindNumber(inner, sum.Body));
                return new BoundCall(place, StateNumbers.Total, terms);

            case CallSyntax { Callee: NameSyntax { Text: "doing" }, Arguments: [ArgumentSyntax action] }:
                return new BoundCall(place, StateNumbers.Doing, binder.BindAs(Sort.Action, action.Value));

            case NameSyntax name when NameBinder.FindValue(binder, name) is null && !binder.Names.MayLackSome:
                binder.Diagnostics.VariableWithoutChannel(name);
                return new BoundError(place, Sort.StateNumber);

            default:
                return Lifted(binder, binder.Bind(syntax));
        }
    }

    private static BoundExpression Lifted(Binder binder, BoundExpression value)
    {
        if (value.Sort.Fits(Sort.Number))
            return new BoundCall(value.Place, StateNumbers.Constant, value);
        if (value.Sort == Sort.Action)
            return new BoundCall(value.Place, StateNumbers.Variable, value);

        binder.Diagnostics.NoStateNumber(value.Place, value.Sort);
        return new BoundError(value.Place, Sort.StateNumber);
    }
}
