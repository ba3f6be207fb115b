namespace Inseq.Claims;

/// <summary>Values for some or all of a loop's variables, and what the domains that they came from rest on.</summary>
internal readonly record struct Case(Frame Frame, Support Support);

/// <summary>One evaluation of a loop: its domains, its cases in lexicographic order, and its body in each.</summary>
internal sealed class CaseWalk(Evaluator evaluator, BoundLoop loop, Frame outer)
{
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

    /// <summary>Whether one of the domains so far is endless.</summary>
    public bool IsEndless { get; private set; }

    /// <summary>The domains that depend on no earlier variable. Each is evaluated when it is first needed.</summary>
    private Value<Domain>?[] FixedDomains { get; init; } = new Value<Domain>?[loop.Ranges.Length];

    private bool IsHelper { get; init; }

    /// <summary>The domain of a variable, when the frame has values for the variables before it.</summary>
    public Value<Domain> DomainOf(int index, Frame frame)
    {
        if (FixedDomains[index] is { } known)
            return known;

        BoundRange range = loop.Ranges[index];
        if (IsHelper && !range.DependsOnEarlier)
            Run.RequireOwner();

        Value<Domain> domain = evaluator.Evaluate<Domain>(range.Domain, frame);
        if (!range.DependsOnEarlier)
            FixedDomains[index] = domain;
        DomainSupport = DomainSupport.Join(domain.Support);
        IsWrittenOut &= domain.Content is FiniteDomain { IsWrittenOut: true };
        IsEndless |= domain.Content is EndlessDomain;
        return domain;
    }

    /// <summary>The case with one more variable, whose value is a member of the domain.</summary>
    public Case Extended(Case earlier, int index, Value<Domain> domain, Value member) =>
        new(earlier.Frame.With(loop.Ranges[index].Variable, member), earlier.Support.Join(domain.Support));

    /// <summary>The members of a domain that must be finite.</summary>
    public IEnumerable<Value> AllMembers(Domain domain) => domain.RequireFinite().Members(Run.Cancellation);

    /// <summary>Every case with the value of its body, for a loop that needs them all.</summary>
    public IEnumerable<Outcome> Outcomes() => new Sweep(this, Routine.AnyValue, AllMembers).Outcomes();

    public Value BodyIn(Case current) => evaluator.Evaluate(loop.Body, current.Frame);

    /// <summary>A complete case with its body, which is not evaluated if the loop's <c>where</c> fails.</summary>
    public Outcome OutcomeOf(Case current)
    {
        if (loop.Condition is null)
            return new Outcome(current, BodyIn(current));

        Value<Truth> condition = evaluator.Evaluate<Truth>(loop.Condition, current.Frame);
        Case judged = current with { Support = current.Support.Join(condition.Support) };
        return new Outcome(judged, condition.Decided() ? BodyIn(current) : null);
    }

    /// <summary>The variables with their values in a case, as a report shows them.</summary>
    public Assignment[] AssignmentsIn(Case shown) =>
        Array.ConvertAll(loop.Ranges, range => new Assignment(range.Variable.Name, ValueOf(range.Variable, shown)));

    /// <summary>The answer of a quantifier that one case decides. It rests on that case alone, and shows it.</summary>
    public Value<Truth> DecidedBy(Case deciding, Value<Truth> body, Tally tally)
    {
        Run.Scope.StopEarly(startedAt);
        Truth shown = body.Content with { Case = [.. AssignmentsIn(deciding), .. body.Content.Case] };
        Support support = Support.Covering(tally, Evidence.Proof).Join(deciding.Support).Join(body.Support);
        return new Value<Truth>(shown, support);
    }

    /// <summary>The same walk for a <see cref="Batch"/>, with a record of its own.</summary>
    public CaseWalk ForHelper(CancellationToken stop) =>
        new(evaluator.ForHelper(stop), loop, outer) { FixedDomains = FixedDomains, IsHelper = true };

    /// <summary>Takes over a helper's record, just as if its cases had been evaluated here.</summary>
    public void Add(CaseWalk helper)
    {
        DomainSupport = DomainSupport.Join(helper.DomainSupport);
        IsWrittenOut &= helper.IsWrittenOut;
        Run.Scope.Add(helper.Run.Scope);
        Run.Observed.Add(helper.Run.Observed);
    }

    private Value ValueOf(Variable variable, Case current) => current.Frame[variable].Read(evaluator);
}
