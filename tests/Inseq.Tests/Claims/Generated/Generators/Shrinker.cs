namespace Inseq.Tests.Generated;

/// <summary>Makes a failing file smaller, one well-typed step at a time.</summary>
internal static class Shrinker
{
    private static readonly Expr Terminate = Operators.Written("!").On();

    private static readonly Expr[] Simplest =
    [
        new Name(Sort.Statement, "true", Intent.Lookup),
        new Name(Sort.Statement, "false", Intent.Lookup),
        new Numeral(0),
        new Numeral(1),
        new Numeral(2),
        new WrittenAction(Sort.Action, "b"),
        new WrittenAction(Sort.Slot, "b"),
        Terminate,
        Literals.CodeOf(Terminate),
        Operators.Written("ltr(<code>)").On(Literals.CodeOf(Terminate)),
        new Name(Sort.Map, "identity", Intent.Lookup),
        new WrittenList([new Numeral(1)]),
    ];

    public static IEnumerable<ClaimFile> Smaller(ClaimFile file)
    {
        foreach (Definition unused in file.Definitions.Where(definition => !IsUsed(definition.Name, file)))
            yield return new ClaimFile([.. file.Definitions.Except([unused])], file.Claim);
        foreach (Expr claim in Smaller(file.Claim))
            yield return new ClaimFile(file.Definitions, claim);
        foreach ((int i, Definition definition) in file.Definitions.Index())
        {
            foreach (Expr body in Smaller(definition.Body))
                yield return new ClaimFile(Replace(file.Definitions, i, definition with { Body = body }), file.Claim);
        }
    }

    private static IEnumerable<Expr> Smaller(Expr expr)
    {
        int size = expr.Descendants().Count();
        IEnumerable<Expr> ofThatSort = Simplest.Where(simple => simple.Sort == expr.Sort);
        foreach (Expr simple in ofThatSort.Where(simple => simple.Descendants().Count() < size))
            yield return simple;
        foreach (Expr part in expr.Parts.Where(part => part.Sort == expr.Sort && CanStandAlone(part, expr)))
            yield return part;
        if (expr is Binder { Condition: not null } binder)
            yield return binder with
            {
                Parts = [.. binder.Parts[..^2], binder.Body],
            };
        foreach ((int i, Expr part) in expr.Parts.Index())
        {
            foreach (Expr smaller in Smaller(part))
                yield return expr with
                {
                    Parts = Replace(expr.Parts, i, smaller),
                };
        }
    }

    /// <summary>A bare action needs its place, a range its binder, and a variable what binds it.</summary>
    private static bool CanStandAlone(Expr part, Expr whole)
    {
        if ((part is Name && part.Sort == Sort.Action) || (part as Operation)?.Operator == Operators.Range)
            return false;
        return whole is not Binder binder || !binder.Variables.Any(name => Mentions(part.Descendants(), name));
    }

    private static bool IsUsed(string name, ClaimFile file) => Mentions(file.Expressions(), name);

    private static bool Mentions(IEnumerable<Expr> expressions, string name) =>
        expressions.Any(expr => (expr as Name)?.Text == name || (expr as Call)?.Function == name);

    private static T[] Replace<T>(T[] items, int index, T item) => [.. items[..index], item, .. items[(index + 1)..]];
}
