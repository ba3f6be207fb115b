using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>The values of the variables in a <see cref="Scope"/>, innermost first.</summary>
internal sealed class Frame(ClaimRun run, object? value = null, Frame? outer = null)
{
    public ClaimRun Run => run;

    public object this[int depth] =>
        (depth == 0 ? value : outer?[depth - 1]) ?? throw new Core.InternalErrorException("a variable has no value");

    public Frame With(object inner) => new(run, inner, this);
}

/// <summary>The checking of one claim: what it may use, and what its verdict will rest on.</summary>
internal sealed class ClaimRun(Effort effort, int seed, Dictionary<object, object> results)
{
    public Effort Effort => effort;

    public CancellationToken Cancellation => effort.Cancellation;

    public int Seed => seed;

    public Prover Prover { get; } = new(effort.Cancellation);

    /// <summary>The quantifiers that were entered, in order, with their cases so far.</summary>
    public OrderedDictionary<Expr.Binding, Tally> Tallies { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The obligations that Z3 was given, in order.</summary>
    public List<Obligation> Obligations { get; } = [];

    /// <summary>Searches are slow, so their results are kept for later claims, unless time ran out.</summary>
    public T Remembered<T>(object question, Func<T> search)
        where T : class
    {
        if (results.TryGetValue(question, out object? known))
            return (T)known;
        T result = search();
        if (!Cancellation.IsCancellationRequested)
            results[question] = result;
        return result;
    }

    /// <summary>The first obligation that does not hold, if any.</summary>
    public Obligation? FirstFailure(IReadOnlyList<Obligation> obligations)
    {
        Obligations.AddRange(obligations);
        return obligations.FirstOrDefault(obligation => !Prover.Holds(obligation));
    }
}

/// <summary>How many cases a quantifier has gone through, over all the times that it was entered.</summary>
internal sealed class Tally(Cases cases)
{
    public Cases Cases => cases;

    public long Count { get; set; }

    /// <summary>It had no cases only as far as an enclosing quantifier went, which stopped early.</summary>
    public bool MayBeEmpty { get; set; }
}
