using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

// Quantifiers and aggregates.
internal sealed partial class Expressions
{
    public Gen<Expr> Binding(Keyword keyword, Sort result, Sort body) =>
        from variables in Gen.Elements(1, 1, 1, 2)
        from binder in Extended(new Binder(result, keyword, [], []), variables, body)
        select (Expr)binder;

    public Gen<Expr> Sample() =>
        from binder in Binding(Keyword.Sample, Sort.Statement, Sort.Statement)
        from samples in Gen.Elements(1, 5, Evaluator.ManySamples)
        select (Expr)((Binder)binder with { Samples = samples });

    private Gen<Expr> Distinct() =>
        Gen.Elements(Sort.Number, Sort.Action, Sort.Code, Sort.Thread, Sort.Map)
            .SelectMany(body => Binding(Keyword.Distinct, Sort.Number, body));

    private Gen<Expr> Fold(Sort sort) =>
        from accumulator in Names.Colliding(scope)
        from start in Smaller.Of(sort)
        let opening = new Binder(sort, Keyword.Fold, [accumulator], [start])
        from fold in WithVariable(accumulator, sort).Extended(opening, 1, sort)
        select (Expr)fold;

    /// <summary>Gives an unfinished binder some more variables, perhaps a condition, and then its body.</summary>
    private Gen<Binder> Extended(Binder binder, int variables, Sort body)
    {
        if (variables == 0)
            return Ending(binder.Keyword, body).Select(rest => binder with { Parts = [.. binder.Parts, .. rest] });
        Gen<Binder> generator =
            from name in Names.Colliding(scope)
            from sort in ElementSort
            from domain in Smaller.DomainOf(sort)
            let longer = binder with
            {
                Variables = [.. binder.Variables, name],
                Parts = [.. binder.Parts, domain],
            }
            from finished in WithVariable(name, sort).Extended(longer, variables - 1, body)
            select finished;
        return generator;
    }

    private Gen<Expr[]> Ending(Keyword keyword, Sort body) =>
        from hasCondition in Gen.Elements(keyword != Keyword.Fold, false, false, false)
        from parts in Smaller.All(hasCondition ? [Sort.Statement, body] : [body])
        select parts;

    private Gen<Expr> DomainOf(Sort element)
    {
        if (element != Sort.Number)
            return Of(element.Domain());
        Gen<Expr> start = Gen.Frequency((3, Gen.Constant<Expr>(new Numeral(1))), (1, Smaller.Of(Sort.Number)));
        Gen<Expr> range = start.Zip(Of(Sort.Number), (first, last) => Operators.Range.On(first, last));
        return Gen.Frequency((2, range), (1, Of(element.Domain())));
    }

    private Expressions WithVariable(string name, Sort sort) => new(scope.WithVariable(name, sort), depth);
}
