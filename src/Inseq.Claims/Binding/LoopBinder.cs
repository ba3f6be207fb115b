namespace Inseq.Claims;

/// <summary>Binds the forms that have variables: the quantifiers, aggregates, samples and folds.</summary>
internal static class LoopBinder
{
    public static BoundExpression Bind(Binder outer, QuantifierSyntax syntax)
    {
        (BoundRange[] ranges, Binder inner) = BindRanges(outer, syntax.Variables);
        BoundExpression? condition = BindCondition(inner, syntax.Condition);

        BoundExpression body = syntax.Quantifier switch
        {
            Quantifier.Distinct or Quantifier.Tally => BindDistinguishable(inner, syntax),
            Quantifier.Concat => inner.BindAs(Sort.Code, syntax.Body),
            Quantifier.Sum or Quantifier.Max or Quantifier.Min => BindNumber(inner, syntax.Body),
            Quantifier.List => inner.Bind(syntax.Body),
            _ => inner.BindAs(Sort.Statement, syntax.Body),
        };
        Sort result = syntax.Quantifier switch
        {
            Quantifier.ForAll or Quantifier.Exists => Sort.Statement,
            Quantifier.Concat => Sort.Code,
            Quantifier.List => ListSorts.Of([body.Sort]),
            Quantifier.Tally => Frequencies.TableOf(body.Sort),
            _ => Sort.Number,
        };
        if (body is BoundError && result == Sort.Number)
            result = Sort.Unknown;
        return new BoundQuantifier(syntax.Place, result, syntax.Quantifier, ranges, body) { Condition = condition };
    }

    public static BoundExpression Bind(Binder outer, SampleSyntax syntax)
    {
        (BoundRange[] ranges, Binder inner) = BindRanges(outer, syntax.Variables);
        return new BoundSample(syntax.Place, syntax.Samples, ranges, inner.BindAs(Sort.Statement, syntax.Body));
    }

    public static BoundExpression Bind(Binder outer, FoldSyntax syntax)
    {
        BoundExpression initial = ListBinder.AsDomain(outer, outer.Bind(syntax.Initial));
        var accumulator = new Variable(syntax.Accumulator, initial.Sort);
        (BoundRange[] ranges, Binder inner) = BindRanges(outer.With(accumulator), [syntax.Variable]);
        BoundExpression body = inner.BindAs(accumulator.Sort, syntax.Body);
        return new BoundFold(syntax.Place, accumulator, initial, ranges[0], body);
    }

    /// <summary>
    /// The list that has a member for each case. The member is no expression, so the caller binds it.
    /// </summary>
    public static BoundQuantifier List(Binder outer, Place place, CasesSyntax cases, Func<Binder, BoundExpression> bind)
    {
        (BoundRange[] ranges, Binder inner) = BindRanges(outer, cases.Variables);
        BoundExpression? condition = BindCondition(inner, cases.Condition);
        BoundExpression member = bind(inner);
        return new BoundQuantifier(place, member.Sort.Domain, Quantifier.List, ranges, member)
        {
            Condition = condition,
        };
    }

    private static BoundExpression? BindCondition(Binder binder, ExpressionSyntax? condition)
    {
        if (condition is null)
            return null;
        return binder.BindAs(Sort.Statement, condition);
    }

    private static BoundExpression BindNumber(Binder binder, ExpressionSyntax syntax)
    {
        BoundExpression body = binder.Bind(syntax);
        if (body.Sort != Sort.Statement)
            return binder.Convert(body, Sort.Number);

        binder.Diagnostics.BodyRunsOn(body.Place);
        return new BoundError(body.Place, Sort.Number);
    }

    private static BoundExpression BindDistinguishable(Binder binder, QuantifierSyntax syntax)
    {
        BoundExpression body = binder.Bind(syntax.Body);
        bool isTally = syntax.Quantifier == Quantifier.Tally;
        bool applies = body.Sort.IsComparable && (isTally || body.Sort != Sort.Statement);
        if (!applies && !body.Sort.IsUnknown)
            binder.Diagnostics.DoesNotApply(syntax.Place, isTally ? "tally" : "distinct", body.Sort);
        return body;
    }

    /// <summary>Each domain sees the variables before it, and the binder that is returned sees them all.</summary>
    private static (BoundRange[] Ranges, Binder Inner) BindRanges(Binder binder, IReadOnlyList<VariableSyntax> syntaxes)
    {
        var ranges = new List<BoundRange>();
        var earlier = new HashSet<Variable>();
        foreach (VariableSyntax syntax in syntaxes)
        {
            BoundExpression domain = ListBinder.AsDomain(binder, binder.Bind(syntax.Domain));
            var variable = new Variable(syntax.Name, MemberSort(binder, domain));
            bool dependsOnEarlier = earlier.Count > 0 && domain.Variables().Any(earlier.Contains);
            ranges.Add(new BoundRange(variable, domain, syntax.Text, dependsOnEarlier));
            earlier.Add(variable);
            binder = binder.With(variable);
        }

        return ([.. ranges], binder);
    }

    private static Sort MemberSort(Binder binder, BoundExpression domain)
    {
        if (domain.Sort is DomainSort sort)
            return sort.Member;
        if (!domain.Sort.IsUnknown)
            binder.Diagnostics.NoDomain(domain.Place, domain.Sort);
        return Sort.Unknown;
    }
}
