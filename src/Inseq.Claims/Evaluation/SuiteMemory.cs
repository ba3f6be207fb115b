using System.Collections.Concurrent;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>
/// What the claims of one run of a suite share, so that it is not computed again. A claim that was left behind at its
/// time limit may still use it while the next one does.
/// </summary>
internal sealed class SuiteMemory
{
    private readonly ConcurrentDictionary<Type, object> tables = [];

    public ConcurrentDictionary<LetSymbol, Definition> Definitions { get; } = [];

    /// <summary>A definition may be evaluated once only, and yet each claim that uses it gets its warnings.</summary>
    public ConcurrentDictionary<LetSymbol, Observations> Observed { get; } = [];

    public ShortestByShape ShortestByShape { get; } = new();

    public MissingZ3 MissingZ3 { get; } = new();

    /// <summary>The table for one kind of question.</summary>
    public ConcurrentDictionary<TQuestion, TAnswer> Answers<TQuestion, TAnswer>()
        where TQuestion : notnull
    {
        Type kind = typeof(ConcurrentDictionary<TQuestion, TAnswer>);
        object table = tables.GetOrAdd(kind, _ => new ConcurrentDictionary<TQuestion, TAnswer>());
        return (ConcurrentDictionary<TQuestion, TAnswer>)table;
    }
}

/// <summary>The value of a definition, and the cases that it took. Each claim that uses it counts those.</summary>
internal sealed record Definition(Value Value, ClaimScope Scope);
