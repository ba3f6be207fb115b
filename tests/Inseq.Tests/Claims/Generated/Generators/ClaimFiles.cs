using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>Generators of whole files.</summary>
internal static class ClaimFiles
{
    private static readonly Gen<Sort> ValueSort = Gen.Frequency(
        (7, Expressions.ElementSort),
        (1, Expressions.ElementSort.Select(sort => sort.Domain()))
    );

    private static readonly Gen<Sort> ResultSort = Gen.Frequency((1, Gen.Constant(Sort.Statement)), (2, ValueSort));
    private static readonly Gen<Sort> ParameterSort = Gen.Frequency((1, Gen.Constant(Sort.AnyName)), (2, ValueSort));

    /// <summary>Any claim over finite domains.</summary>
    public static Gen<ClaimFile> Finite { get; } = Around(AnyStatement);

    /// <summary>A claim that is a quantifier, so that it shows a case when one decides it.</summary>
    public static Gen<ClaimFile> Quantified { get; } =
        Around(scope => Gen.OneOf(Quantifier(new Expressions(scope, 2)), SampleOfDependentDomain(scope)));

    public static Gen<ClaimFile> ForAllSizes { get; } = Around(scope => new AllSizes(scope).Claim());

    /// <summary>A few definitions, and then a claim in their scope.</summary>
    private static Gen<ClaimFile> Around(Func<Scope, Gen<Expr>> claim) =>
        from count in Gen.Choose(0, 3)
        from names in Names.Bare.ArrayOf(count)
        from file in File([.. names.Distinct()], Scope.BuiltIn, claim)
        where Puns.AreWellTypedIn(file)
        select file;

    private static Gen<ClaimFile> File(string[] names, Scope scope, Func<Scope, Gen<Expr>> claim)
    {
        if (names.Length == 0)
            return claim(scope).Select(statement => new ClaimFile([], statement));
        Gen<ClaimFile> generator =
            from first in DefinitionOf(names[0], scope)
            from rest in File(names[1..], scope.With(first), claim)
            select new ClaimFile([first, .. rest.Definitions], rest.Claim);
        return generator;
    }

    private static Gen<Definition> DefinitionOf(string name, Scope scope) =>
        from parameters in Parameters()
        from sort in ResultSort
        from depth in Gen.Choose(1, 2)
        from body in new Expressions(parameters.Aggregate(scope, WithParameter), depth).Of(sort)
        select new Definition(name, parameters, body);

    private static Gen<Parameter[]> Parameters() =>
        from count in Gen.Elements(0, 0, 1, 1, 2, 3)
        from parameters in Names.Bare.Zip(ParameterSort, (name, sort) => new Parameter(name, sort)).ArrayOf(count)
        select parameters.DistinctBy(parameter => parameter.Name).ToArray();

    private static Scope WithParameter(Scope scope, Parameter parameter) =>
        scope.With(new Symbol(parameter.Name, parameter.Sort, SymbolKind.Parameter));

    private static Gen<Expr> AnyStatement(Scope scope) =>
        Gen.Elements(1, 2, 2, 3, 3, 4).SelectMany(depth => new Expressions(scope, depth).Of(Sort.Statement));

    private static Gen<Expr> Quantifier(Expressions expressions) =>
        Gen.OneOf(
            expressions.Binding(Keyword.Forall, Sort.Statement, Sort.Statement),
            expressions.Binding(Keyword.Exists, Sort.Statement, Sort.Statement),
            expressions.Sample()
        );

    /// <summary>As <c>sample 60 n in 1..2, X in codes(1, n): …</c>, where a smaller n can leave X outside.</summary>
    private static Gen<Expr> SampleOfDependentDomain(Scope scope)
    {
        var n = new Name(Sort.Number, "n", Intent.Lookup);
        Expr sizes = Operators.Range.On(new Numeral(1), new Numeral(2));
        IEnumerable<Operator> sizedDomains = Operators.All.Where(form => form.Operands.Contains(Sort.Size));
        Gen<Expr> generator =
            from domain in Gen.Elements(sizedDomains)
            from arguments in Gen.Elements<Expr>(new Numeral(1), n, n).ArrayOf(domain.Operands.Length)
            let X = new Name(domain.Result.Element, "X", Intent.Lookup)
            from body in StatementAbout(X, scope.WithVariable(n.Text, n.Sort).WithVariable(X.Text, X.Sort))
            let sample = new Binder(Sort.Statement, Keyword.Sample, ["n", "X"], [sizes, domain.On(arguments), body])
            select (Expr)(sample with { Samples = Evaluator.ManySamples });
        return generator;
    }

    /// <summary>Often one such as <c>length(X) &lt; 2</c>, which only the larger values refute.</summary>
    private static Gen<Expr> StatementAbout(Name X, Scope scope)
    {
        Operator below = Operators.Written("(<number> < <number>)");
        var choices = new Choices();
        choices.Add(2, () => new Expressions(scope, 2).Of(Sort.Statement));
        foreach (Operator measure in Operators.All.Where(form => form.Result == Sort.Number))
        {
            if (measure.Operands.SequenceEqual([X.Sort]) && scope.CanWrite(measure))
                choices.Add(1, below.On(measure.On(X), new Numeral(2)));
        }

        return choices.Choose();
    }
}
