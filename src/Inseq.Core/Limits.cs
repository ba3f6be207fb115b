using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>The sizes past which input is refused, rather than left to exhaust the stack or the heap.</summary>
[Experimental(Plumbing.Id)]
public static class Limits
{
    /// <summary>The most states that a thread may have.</summary>
    public const int States = 20_000_000;

    /// <summary>The most instructions that a piece of code or a PGA term may have.</summary>
    public const int Instructions = 60_000_000;

    /// <summary>The largest counter of a jump. A position plus a counter always fits an <see cref="int"/>.</summary>
    public const int Counter = 1_000_000_000;

    /// <summary>How deep brackets and operators may nest.</summary>
    public const int Nesting = 500;

    /// <summary>The most reachable states of a service with variables: those of twenty Booleans.</summary>
    internal const int ServiceStates = 1 << 20;

    /// <summary>The most states times methods of such a service, and the most states times variables.</summary>
    internal const int ServiceEntries = 20_000_000;

    /// <summary>The most clauses of such a service, with each <c>for</c> written out.</summary>
    internal const int ServiceRules = 100_000;

    /// <summary>The size of the largest file that is read.</summary>
    internal const int FileBytes = 1_000_000_000;

    /// <summary>The message for a limit that is passed, as in "the power is past the limit of 1,000".</summary>
    public static string Exceeded(string what, long limit) => $"{what} is past the limit of {Wording.Number(limit)}";

    /// <summary>Returns the value after checking that it is at most the limit.</summary>
    /// <exception cref="InputException">It is larger. The message calls it <paramref name="what"/>.</exception>
    public static int Require(long value, int limit, string what)
    {
        if (value > limit)
            throw new InputException(Exceeded(what, limit));
        return (int)value;
    }
}
