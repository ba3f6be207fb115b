using System.Numerics;

namespace Inseq.Claims;

/// <summary>An expression, with the offset at which an error in it is shown.</summary>
internal abstract record Expr(int At)
{
    public virtual IEnumerable<Expr> Parts => [];

    public bool Mentions(IReadOnlySet<string> names) =>
        this is Name name ? names.Contains(name.Text) : Parts.Any(part => part.Mentions(names));

    internal sealed record Name(int At, string Text) : Expr(At);

    internal sealed record Number(int At, BigInteger Value) : Expr(At);

    /// <summary>Text in quotes, or a name with a dot in it: an action, or a path.</summary>
    internal sealed record Quoted(int At, string Value) : Expr(At);

    /// <summary>Text in another notation, from Start to End. Each splice is replaced by its value before that is read.</summary>
    internal sealed record Literal(int At, string Notation, int Start, int End, IReadOnlyList<Splice> Splices)
        : Expr(At)
    {
        public override IEnumerable<Expr> Parts => Splices.Select(splice => splice.Value);
    }

    /// <summary>An operator, a conditional, a list or a temporal connective.</summary>
    internal sealed record Operation(int At, string Operator, params Expr[] Operands) : Expr(At)
    {
        public override IEnumerable<Expr> Parts => Operands;
    }

    internal sealed record Call(int At, Expr Callee, IReadOnlyList<Argument> Arguments) : Expr(At)
    {
        public override IEnumerable<Expr> Parts => Arguments.Select(argument => argument.Value).Prepend(Callee);
    }

    /// <summary>A quantifier or an aggregate. The first binder of a fold is its accumulator, with the initial value.</summary>
    internal sealed record Binding(int At, string Keyword, IReadOnlyList<Binder> Binders, Expr Body, int Samples)
        : Expr(At)
    {
        public override IEnumerable<Expr> Parts => Binders.Select(binder => binder.Domain).Append(Body);
    }
}

internal sealed record Splice(int Start, int End, Expr Value);

internal sealed record Argument(string? Name, Expr Value);

/// <summary>A variable and its domain, with their text as the scope of a verdict shows it.</summary>
internal sealed record Binder(string Variable, Expr Domain, string Text);

internal abstract record Declaration(int At)
{
    internal sealed record Import(int At, string Path) : Declaration(At);

    internal sealed record Let(int At, string Name, IReadOnlyList<string>? Parameters, Expr Body) : Declaration(At);

    internal sealed record Claim(int At, string Name, bool ExpectsRefuted, Expr Body, string Text) : Declaration(At);
}
