namespace Inseq.Claims;

/// <summary>Values for some or all of a loop's variables, and what the domains that they came from rest on.</summary>
internal readonly record struct Case(Frame Frame, Support Support);

/// <summary>One evaluation of a loop: its domains, its cases in lexicographic order, and its body in each.</summary>
internal sealed class CaseWalk(Evaluator evaluator, BoundLoop loop, Frame outer)
{
    /// <summary>
    /// The domains that depend on no earlier variable. Each is evaluated once, when it is first needed.
    /// </summary>
    private readonly Value<Domain>?[] fixedDomains = new Value<Domain>?[loop.Ranges.Length];

    private readonly long startedAt = evaluator.Run.Scope.Clock;

    public Evaluator Evaluator => evaluator;

    public ClaimRun Run => evaluator.Run;

    public BoundLoop Loop => loop;

    /// <summary>The case in which no variable has a value yet.</summary>
    public Case Start => new(outer, Support.Computed);

    /// <summary>What all the domains so far rest on. That the cases are complete rests on this.</summary>
    public Support DomainSupport { get; private set; } = Support.Computed;

    /// <summary>Whether all the domains so far are ranges and lists.</summary>
    public bool IsWrittenOut { get; private set; } = true;

    /// <summary>The domain of a variable, when the frame has values for the variables before it.</summary>
    public Value<Domain> DomainOf(int index, Frame frame)
    {
        if (fixedDomains[index] is { } known)
            return known;

        BoundRange range = loop.Ranges[index];
        Value<Domain> domain = evaluator.Evaluate<Domain>(range.Domain, frame);
        if (!range.DependsOnEarlier)
            fixedDomains[index] = domain;
        DomainSupport = DomainSupport.Join(domain.Support);
        IsWrittenOut &= domain.Content is FiniteDomain { IsWrittenOut: true };
        return domain;
    }

    /// <summary>The case with one more variable, whose value is a member of the domain.</summary>
    public Case Extended(Case earlier, int index, Value<Domain> domain, Value member) =>
        new(earlier.Frame.With(loop.Ranges[index].Variable, member), earlier.Support.Join(domain.Support));

    /// <summary>Every case. All domains must be finite.</summary>
    public IEnumerable<Case> All() => Cases(domain => domain.RequireFinite().Members(Run.Cancellation));

    /// <summary>The cases that come of taking the given members from each domain.</summary>
    public IEnumerable<Case> Cases(Func<Domain, IEnumerable<Value>> membersOf) => CasesFrom(Start, 0, membersOf);

    public Value BodyIn(Case current) => evaluator.Evaluate(loop.Body, current.Frame);

    /// <summary>The answer of a quantifier that one case decides. It rests on that case alone, and shows it.</summary>
    public Value<Truth> DecidedBy(Case deciding, Value<Truth> body, Tally tally)
    {
        Run.Scope.StopEarly(startedAt);
        Assignment Assigned(BoundRange range) =>
            new(range.Variable.Name, deciding.Frame[range.Variable].Read(evaluator));

        Truth shown = body.Content with { Case = [.. loop.Ranges.Select(Assigned), .. body.Content.Case] };
        Support support = Support.Covering(tally, Evidence.Proof).Join(deciding.Support).Join(body.Support);
        return new Value<Truth>(shown, support);
    }

    private IEnumerable<Case> CasesFrom(Case earlier, int index, Func<Domain, IEnumerable<Value>> membersOf)
    {
        Value<Domain> domain = DomainOf(index, earlier.Frame);
        foreach (Value member in membersOf(domain.Content))
        {
            Run.Cancellation.ThrowIfCancellationRequested();
            Case extended = Extended(earlier, index, domain, member);
            if (index == loop.Ranges.Length - 1)
            {
                yield return extended;
                continue;
            }

            foreach (Case complete in CasesFrom(extended, index + 1, membersOf))
                yield return complete;
        }
    }
}
