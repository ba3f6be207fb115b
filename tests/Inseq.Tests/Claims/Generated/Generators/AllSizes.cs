using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>
/// Generates statements over endless domains, in the forms that the product can prove and close to them. Many are
/// true, and many of the others miss by one.
/// </summary>
internal sealed class AllSizes(Scope scope)
{
    private static readonly Operator Plus = Operators.Written("(<number> + <number>)");
    private static readonly Operator Minus = Operators.Written("(<number> - <number>)");
    private static readonly Operator Times = Operators.Written("(<number> * <number>)");
    private static readonly Operator Over = Operators.Written("(<number> / <number>)");
    private static readonly Operator Mod = Operators.Written("mod(<number>, <number>)");
    private static readonly Operator Join = Operators.Written("(<code> ++ <code>)");
    private static readonly Operator Jump = Operators.Written("jump(<number>)");
    private static readonly Operator Length = Operators.Written("length(<code>)");
    private static readonly Operator Tests = Operators.Written("tests(<code>, <any_name>)");
    private static readonly Operator At = Operators.Written("at(<code>, <number>)");
    private static readonly Operator Ltr = Operators.Written("ltr(<code>)");
    private static readonly Operator Rtl = Operators.Written("rtl(<code>)");
    private static readonly Operator SameNumber = Operators.Written("(<number> == <number>)");
    private static readonly Operator SameThread = Operators.Written("(<thread> == <thread>)");

    private static readonly Gen<Operator> Comparison = Gen.Elements("==", "!=", "<", "<=", ">=")
        .Select(symbol => Operators.Written($"(<number> {symbol} <number>)"));

    private static readonly Expr Integers = new Name(Sort.Number.Domain(), "integers", Intent.Lookup);
    private static readonly Expr One = new Numeral(1);

    /// <summary>Two names that collide with much, but not with the functions that these forms call.</summary>
    private static readonly Gen<string[]> TwoNames = Gen.Shuffle(new[] { "a", "g", "k", "t", "S", "n", "X" })
        .Select(names => names[..2]);

    private Expressions Simple => new(scope, 1);

    public Gen<Expr> Claim()
    {
        var choices = new Choices();
        choices.Add(8, Statement);
        choices.Add(1, () => Statement().Select(Expr (statement) => new Connective(ConnectiveKind.Not, [statement])));
        choices.Add(2, UnderFiniteForAll);
        return choices.Choose();
    }

    private Gen<Expr> UnderFiniteForAll() =>
        from name in Gen.Elements("k", "n", "f")
        from body in WithVariable(name, Sort.Number).Statement()
        select (Expr)ForAll([name], Operators.Range.On(One, new Numeral(2)), body);

    private Gen<Expr> Statement()
    {
        var choices = new Choices();
        choices.Add(10, OverIntegers);
        choices.Add(1, () => Simple.Of(Sort.Map).Select(map => Operators.PreservesMap.On(map)));
        choices.Add(1, () => Simple.Of(Sort.Layout).Select(layout => Operators.PreservesLayout.On(layout)));
        if (scope.CanWrite(At) && scope.CanWrite(Length))
            choices.Add(8, OverCode);
        return choices.Choose();
    }

    private Gen<Expr> OverIntegers() =>
        from names in TwoNames
        let first = WithVariable(names[0], Sort.Number)
        let second = first.WithVariable(names[1], Sort.Number)
        from domain in Gen.OneOf(Gen.Constant(Integers), first.Term(1).Select(last => Operators.Range.On(One, last)))
        from claim in Gen.OneOf(
            first.Arithmetic(1).Select(Expr (body) => ForAll([names[0]], Integers, body)),
            first.Arithmetic(0).ArrayOf(2).Select(Expr (parts) => ForAll([names[0]], [Integers, .. parts])),
            second.Arithmetic(1).Select(Expr (body) => ForAll(names, Integers, domain, body))
        )
        select claim;

    private Gen<Expr> Arithmetic(int depth)
    {
        var choices = new Choices();
        choices.Add(1, () => Comparison.Zip(Term(2).ArrayOf(2), (form, sides) => form.On(sides)));
        choices.Add(3, CloseComparison);
        if (depth > 0)
            choices.Add(3, () => Connection(Arithmetic(depth - 1)));
        return choices.Choose();
    }

    private static Gen<Expr> Connection(Gen<Expr> side) =>
        from kind in Gen.Elements(ConnectiveKind.And, ConnectiveKind.Or, ConnectiveKind.Implies)
        from sides in side.ArrayOf(2)
        select (Expr)new Connective(kind, sides);

    /// <summary>Compares a term with itself after a small change, such as rounding.</summary>
    private Gen<Expr> CloseComparison() =>
        from term in Term(1)
        from divisor in Numeral(1, 3)
        from offset in Gen.OneOf(Numeral(-1, 2), Simple.Of(Sort.Number), Gen.Constant(Mod.On(term, divisor)))
        from changed in Gen.Elements(term, Times.On(Over.On(term, divisor), divisor))
        from form in Comparison
        select form.On(term, Plus.On(changed, offset));

    private Gen<Expr> Term(int depth)
    {
        var choices = new Choices();
        foreach (Symbol variable in scope.Locals.Where(local => local.Sort == Sort.Number))
            choices.Add(4, new Name(Sort.Number, variable.Name, Intent.Lookup));
        choices.Add(1, () => Numeral(-1, 3));
        if (depth > 0)
        {
            choices.Add(3, () =>
                Gen.Elements(Plus, Minus).Zip(Term(depth - 1).ArrayOf(2), (form, terms) => form.On(terms))
            );
            choices.Add(3, () => Scaled(Term(depth - 1)));
        }

        return choices.Choose();
    }

    private static Gen<Expr> Scaled(Gen<Expr> terms) =>
        from form in Gen.Elements(Times, Over, Mod)
        from term in terms
        from factor in Numeral(1, 3)
        select form.On(term, factor);

    private Gen<Expr> OverCode() =>
        from names in TwoNames
        from domain in Gen.Elements("every_code", "every_program")
        let every = new Name(Sort.Code.Domain(), domain, Intent.Lookup)
        let X = new Name(Sort.Code, names[0], Intent.Lookup)
        let k = new Name(Sort.Number, names[1], Intent.Lookup)
        let inside = WithVariable(X.Text, Sort.Code).WithVariable(k.Text, Sort.Number)
        from body in Gen.Frequency((5, inside.SameThreads(X, k)), (1, inside.NeverTests(X)))
        select (Expr)ForAll(names, every, Operators.Range.On(One, Length.On(X)), body);

    /// <summary>Equates the thread at position k of X with one of X among other instructions.</summary>
    private Gen<Expr> SameThreads(Expr X, Expr k) =>
        from padding in Simple.Of(Sort.Instruction).Select(Literals.CodeOf)
        from miss in Gen.Elements(0, 0, 0, 1, -1)
        let position = Plus.On(k, new Numeral(miss))
        from other in Gen.Elements(
            Ltr.On(Join.On(Jump.On(position), X)),
            Rtl.On(Join.On(X, Jump.On(Minus.On(Minus.On(position, One), Length.On(X))))),
            At.On(Join.On(X, padding), position),
            At.On(Join.On(padding, X), Plus.On(position, One))
        )
        select SameThread.On(At.On(X, k), other);

    private Gen<Expr> NeverTests(Expr X) =>
        Simple.Of(Sort.AnyName).Select(action => SameNumber.On(Tests.On(X, action), new Numeral(0)));

    private AllSizes WithVariable(string name, Sort sort) => new(scope.WithVariable(name, sort));

    private static Gen<Expr> Numeral(int least, int most) => Gen.Choose(least, most).Select(Expr (n) => new Numeral(n));

    private static Binder ForAll(string[] variables, params Expr[] parts) =>
        new(Sort.Statement, Keyword.Forall, variables, parts);
}
