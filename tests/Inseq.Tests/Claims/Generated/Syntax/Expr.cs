namespace Inseq.Tests.Generated;

/// <summary>An expression of a generated claim. Its subexpressions are its parts, from left to right.</summary>
internal abstract record Expr(Sort Sort, Expr[] Parts)
{
    /// <summary>This expression and all that are inside it, outermost first.</summary>
    public IEnumerable<Expr> Descendants() => Parts.SelectMany(part => part.Descendants()).Prepend(this);

    /// <summary>Changes every expression, innermost first.</summary>
    public Expr Rewrite(Func<Expr, Expr> change) =>
        change(this with { Parts = Array.ConvertAll(Parts, part => part.Rewrite(change)) });
}

internal sealed record Numeral(int Value) : Expr(Sort.Number, []);

/// <summary>An action in quotes, or one that is spelt out in a literal.</summary>
internal sealed record WrittenAction(Sort Sort, string Text) : Expr(Sort, []);

/// <summary>A bare name. If its sort is that of actions, it stands where an action is expected.</summary>
internal sealed record Name(Sort Sort, string Text, Intent Intent) : Expr(Sort, []);

/// <summary>What the generator meant by a name. Variations rely on it, and the reference does not.</summary>
internal enum Intent
{
    /// <summary>A variable, a parameter, a definition or a built-in constant.</summary>
    Lookup,

    /// <summary>The action of that name.</summary>
    Action,

    /// <summary>A parameter of another sort that is read as an action, as x is in <c>power(x, 1, x(S))</c>.</summary>
    Pun,
}

/// <summary>A strict operator, a built-in function or a piece of a literal.</summary>
internal sealed record Operation(Operator Operator, Expr[] Parts) : Expr(Operator.Result, Parts);

internal sealed record Connective(ConnectiveKind Kind, Expr[] Parts) : Expr(Sort.Statement, Parts);

internal enum ConnectiveKind
{
    Not,
    And,
    Or,
    Implies,
    Equal,
    Unequal,
}

/// <summary>The parts are the condition and the two branches.</summary>
internal sealed record Conditional(Expr[] Parts) : Expr(Parts[1].Sort, Parts);

internal sealed record WrittenList(Expr[] Parts) : Expr(Parts[0].Sort.Domain(), Parts);

/// <summary>A form on lists. It is no <see cref="Operation"/>, since each member has evidence of its own.</summary>
internal sealed record ListOperation(Sort Sort, ListForm Form, Expr[] Parts) : Expr(Sort, Parts)
{
    public static Expr Apply(Sort result, ListForm form, params Expr[] parts) => new ListOperation(result, form, parts);
}

internal enum ListForm
{
    Index,

    /// <summary>The first member of a row, whose index must be a numeral.</summary>
    First,

    Second,
    Join,
    Equal,
    Unequal,
    Size,
    Sum,
    Max,
    Min,
    Tally,
}

/// <summary>A call of a function that the file defines. The parts are in the order of its parameters.</summary>
internal sealed record Call(Sort Sort, string Function, Expr[] Parts, bool NamesArguments = false) : Expr(Sort, Parts);

/// <summary>
/// A quantifier, an aggregate or a comprehension. The parts are a domain for each variable, the condition if there is
/// one, and the body. The first variable of a fold is its accumulator, which has its first value in place of a domain.
/// </summary>
internal sealed record Binder(Sort Sort, Keyword Keyword, string[] Variables, Expr[] Parts) : Expr(Sort, Parts)
{
    public int Samples { get; init; }

    public Expr Body => Parts[^1];

    /// <summary>What follows <c>where</c>, or null.</summary>
    public Expr Condition => Parts.Length > Variables.Length + 1 ? Parts[^2] : null;

    public bool IsQuantifier => Keyword is Keyword.Forall or Keyword.Exists or Keyword.Sample;

    /// <summary>What a quantifier says of each case. Its condition is short for a connective.</summary>
    public Expr Statement
    {
        get
        {
            if (Condition is null)
                return Body;
            ConnectiveKind kind = Keyword == Keyword.Exists ? ConnectiveKind.And : ConnectiveKind.Implies;
            return new Connective(kind, [Condition, Body]);
        }
    }
}

internal enum Keyword
{
    Forall,
    Exists,
    Sample,
    Count,
    Distinct,
    Concat,
    Fold,
    Sum,
    Max,
    Min,
    Tally,

    /// <summary>A comprehension.</summary>
    For,
}
