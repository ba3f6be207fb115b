namespace Inseq.Claims;

/// <summary>An argument of a call, before it is known which sort its parameter needs.</summary>
/// <param name="Syntax">How it is written.</param>
/// <param name="Value">
/// What it is as a value, or null for a bare name that has none, and so can only be an action.
/// </param>
internal sealed record Argument(ArgumentSyntax Syntax, BoundExpression? Value)
{
    public static Argument Bind(Binder binder, ArgumentSyntax syntax)
    {
        if (syntax.Value is NameSyntax name)
            return new Argument(syntax, NameBinder.FindValue(binder, name));
        return new Argument(syntax, binder.Bind(syntax.Value));
    }

    public bool Fits(Sort wanted)
    {
        if (wanted == Sort.Action && Syntax.Value is NameSyntax)
            return true;
        return Value is not null && Value.Sort.Fits(wanted);
    }

    /// <summary>The argument at a sort that it fits.</summary>
    public BoundExpression As(Sort wanted, Binder binder)
    {
        bool isBareAction = wanted == Sort.Action && Syntax.Value is NameSyntax;
        if (Value is null || isBareAction)
            return binder.BindAs(wanted, Syntax.Value);
        return binder.Convert(Value, wanted);
    }
}
