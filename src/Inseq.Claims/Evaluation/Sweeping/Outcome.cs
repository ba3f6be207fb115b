namespace Inseq.Claims;

/// <summary>A case of a loop with the value of its body.</summary>
/// <param name="Case">The case.</param>
/// <param name="Body">The value, or null if the loop's <c>where</c> has left the case out.</param>
/// <param name="Count">
/// For a quantifier, one outcome may stand for many cases that decide nothing. Its body then rests on all of theirs.
/// </param>
internal readonly record struct Outcome(Case Case, Value? Body, long Count = 1)
{
    /// <summary>What the case and its body rest on.</summary>
    public Support Support => Body is null ? Case.Support : Case.Support.Join(Body.WholeSupport());
}

/// <summary>The values of a body with which a loop simply goes on. A helper deals with no others.</summary>
internal enum Routine
{
    /// <summary>For <c>forall</c>.</summary>
    Holds,

    /// <summary>For <c>exists</c>.</summary>
    Fails,

    /// <summary>For an aggregate: any value that is known exactly.</summary>
    AnyValue,
}
