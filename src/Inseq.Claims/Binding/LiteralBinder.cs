using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Binds literals and quoted actions.</summary>
internal static class LiteralBinder
{
    public static BoundExpression Bind(Binder binder, QuotedSyntax quoted)
    {
        try
        {
            return BoundConstant.Of(quoted.Place, Sort.Action, ActionName.Checked(quoted.Text));
        }
        catch (InputException error)
        {
            binder.Diagnostics.Report(error, quoted.Place);
            return new BoundError(quoted.Place, Sort.Action);
        }
    }

    /// <summary>A literal without splices is read at once, so that its errors come before anything runs.</summary>
    public static BoundExpression Bind(Binder binder, LiteralSyntax literal)
    {
        var reader = LiteralReader.Of(literal);
        if (literal.Splices.Count > 0)
        {
            BoundExpression[] splices = [.. literal.Splices.Select(splice => BindSplice(binder, splice.Value))];
            return new BoundLiteral(literal.Place, reader, splices);
        }

        try
        {
            return binder.Files.Once(literal.Place, () =>
                new BoundConstant(literal.Place, reader.Sort, reader.Read([]))
            );
        }
        catch (InputException error)
        {
            binder.Diagnostics.Report(error, literal.Place);
            return new BoundError(literal.Place, reader.Sort);
        }
    }

    private static BoundExpression BindSplice(Binder binder, ExpressionSyntax syntax)
    {
        BoundExpression value = binder.Bind(syntax);
        if (value.Sort.Fits(Sort.Number) || value.Sort.Fits(Sort.Action))
            return value;

        binder.Diagnostics.WrongSplice(syntax.Place, value.Sort);
        return new BoundError(syntax.Place, Sort.Unknown);
    }
}
