namespace Inseq.Claims;

/// <summary>One item of a claim file, as it is written.</summary>
internal abstract record DeclarationSyntax(Place Place);

/// <summary><c>import "path"</c></summary>
internal sealed record ImportSyntax(Place Place, string Path) : DeclarationSyntax(Place);

/// <summary><c>let name = body</c></summary>
internal sealed record LetSyntax(Place Place, string Name, ExpressionSyntax Body) : DeclarationSyntax(Place);

/// <summary><c>let name(x, y) = body</c></summary>
internal sealed record FunctionSyntax(Place Place, string Name, IReadOnlyList<string> Parameters, ExpressionSyntax Body)
    : DeclarationSyntax(Place);

/// <summary><c>claim "name": body</c>, with the text of the body for reports.</summary>
internal sealed record ClaimSyntax(Place Place, string Name, bool ExpectsRefuted, ExpressionSyntax Body, string Text)
    : DeclarationSyntax(Place)
{
    /// <summary>The kinds of warning that it says are meant.</summary>
    public IReadOnlyList<WarningKind> Allowed { get; init; } = [];

    /// <summary>Whether it is only an expression, at the end of a text that is no file.</summary>
    public bool IsBare { get; init; }
}

/// <summary>
/// A definition that has a syntax error after its name. It is kept so that its uses cause no more errors.
/// </summary>
internal sealed record BrokenLetSyntax(Place Place, string Name) : DeclarationSyntax(Place);

/// <summary>An import that has a syntax error, and so may have been meant to define any name.</summary>
internal sealed record BrokenImportSyntax(Place Place) : DeclarationSyntax(Place);
