namespace Inseq.Claims;

/// <summary>
/// Code and PGA terms stand for their threads, and a thread for the system of which it is the one process.
/// </summary>
internal static class Conversions
{
    /// <summary>The expression at a sort that it fits, and that is no list.</summary>
    public static BoundExpression Apply(BoundExpression expression, Sort wanted)
    {
        Sort sort = expression.Sort;
        if (wanted == Sort.Thread && sort == Sort.Code)
            return new BoundCall(expression.Place, CodeFunctions.LeftToRight, expression);
        if (wanted == Sort.Thread && sort == Sort.Pga)
            return new BoundCall(expression.Place, PgaFunctions.LeftToRight, expression);
        if (wanted == Sort.System && sort == Sort.StackUser)
            return new BoundCall(expression.Place, SystemFunctions.OfStackUser, expression);
        if (wanted == Sort.System && !sort.IsUnknown && sort.Fits(Sort.Thread))
            return new BoundCall(expression.Place, SystemFunctions.OfThread, Apply(expression, Sort.Thread));
        return expression;
    }
}
