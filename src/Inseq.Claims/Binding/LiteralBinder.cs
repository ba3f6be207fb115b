using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Binds literals and quoted actions.</summary>
internal static class LiteralBinder
{
    public static BoundExpression Bind(Binder binder, QuotedSyntax quoted)
    {
        NamesInLiterals.Check(binder, quoted);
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

    public static BoundExpression Bind(Binder binder, LiteralSyntax literal)
    {
        BoundExpression bound = Read(binder, literal);
        NamesInLiterals.Check(binder, literal, new Lazy<HashSet<string>>(() => [.. ActionsIn(bound)]));
        return bound;
    }

    /// <summary>The actions that the literal has whatever its splices are, and perhaps some more.</summary>
    private static IEnumerable<string> ActionsIn(BoundExpression literal)
    {
        static Value StandIn(BoundExpression splice) => LiteralReader.StandIn(splice.Sort, action: "_");

        try
        {
            return literal switch
            {
                BoundConstant constant => ValueActions.Of(constant.Value),
                BoundLiteral open => ValueActions.Of(open.Reader.Read(Array.ConvertAll(open.Splices, StandIn))),
                _ => [],
            };
        }
        catch (InputException)
        {
            // The stand-ins do not fit, and the real values may.
            return [];
        }
    }

    /// <summary>A literal without splices is read at once, so that its errors come before anything runs.</summary>
    private static BoundExpression Read(Binder binder, LiteralSyntax literal)
    {
        var reader = LiteralReader.Of(literal);
        if (literal.Splices.Count > 0)
        {
            BoundExpression[] splices =
            [
                .. literal.Splices.Select(splice => BindSplice(binder, splice.Value, literal.Kind)),
            ];
            return new BoundLiteral(literal.Place, reader, splices);
        }

        try
        {
            return binder.Files.Once(literal.Place, () =>
                new BoundConstant(literal.Place, reader.Sort, reader.Read([])) { ReadFrom = reader.Passage }
            );
        }
        catch (InputException error)
        {
            binder.Diagnostics.Report(error, literal.Place);
            return new BoundError(literal.Place, reader.Sort);
        }
    }

    private static BoundExpression BindSplice(Binder binder, ExpressionSyntax syntax, LiteralKind kind)
    {
        BoundExpression value = binder.Bind(syntax);
        if (value.Sort.Fits(Sort.Number) || value.Sort.Fits(Sort.Action))
            return value;

        Sort? whole = kind switch
        {
            LiteralKind.Code => Sort.Code,
            LiteralKind.Thread => Sort.Thread,
            _ => null,
        };
        if (whole is not null && value.Sort.Fits(whole))
            return binder.Convert(value, whole);

        binder.Diagnostics.WrongSplice(syntax.Place, whole, value.Sort);
        return new BoundError(syntax.Place, Sort.Unknown);
    }
}
