namespace Inseq.Claims;

/// <summary>How a function's body uses one parameter, also through the functions that it hands it to.</summary>
/// <param name="AsValue">Whether it computes with the parameter at the parameter's own sort.</param>
/// <param name="AsAction">Whether it has the parameter in a place where only an action will do.</param>
internal readonly record struct ParameterUses(bool AsValue, bool AsAction)
{
    public static ParameterUses Of(ParameterVariable parameter, BoundExpression body)
    {
        bool IsParameter(BoundExpression part) => part is BoundVariable use && use.Variable == parameter;

        bool asValue = IsParameter(body);
        bool asAction = false;
        foreach (BoundExpression expression in body.Descendants())
        {
            asValue |= ValueParts(expression).Any(IsParameter);
            asAction |= ActionParts(expression).Any(part => part.Variables().Contains(parameter));
        }

        return new ParameterUses(asValue, asAction);
    }

    private static IEnumerable<BoundExpression> ValueParts(BoundExpression expression)
    {
        if (expression is BoundUserCall call)
            return call.Arguments.Where((_, i) => call.Function.Uses[i].AsValue);
        return expression.Parts;
    }

    private static IEnumerable<BoundExpression> ActionParts(BoundExpression expression) =>
        expression switch
        {
            BoundUserCall call => call.Arguments.Where((_, i) => call.Function.Uses[i].AsAction),
            BoundCall { Function: OperatorFunction } => [],
            BoundCall or BoundLiteral => expression.Parts.Where(part => part.Sort == Sort.Action),
            _ => [],
        };
}
