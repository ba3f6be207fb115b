using FsCheck;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The values that a variable ranges over.</summary>
internal abstract class Domain
{
    /// <exception cref="InputException">It is endless.</exception>
    public FiniteDomain RequireFinite() =>
        this as FiniteDomain ?? throw new InputException("only forall and exists can range over an endless domain");
}

/// <summary>A domain that can be gone through, drawn from at random, and shrunk in.</summary>
internal abstract class FiniteDomain : Domain
{
    /// <summary>
    /// Whether the user has spelt out the members, as a range or a list. To fold over those is plain computation. To
    /// fold over all code up to some length is a bounded check.
    /// </summary>
    public virtual bool IsWrittenOut => false;

    /// <summary>The members, smallest first.</summary>
    public abstract IEnumerable<Value> Members(CancellationToken cancellation);

    /// <summary>A way to draw a member, or null if there is none.</summary>
    public abstract Gen<Value>? Draw(CancellationToken cancellation);

    /// <summary>Some members that are simpler than the given member.</summary>
    public abstract IEnumerable<Value> Simpler(Value member, CancellationToken cancellation);

    /// <summary>
    /// The member that equals a value from some other domain, or null if none does. It is this domain's own member that
    /// is returned, since equal PGA terms can differ in length, and equal numbers in what they rest on.
    /// </summary>
    public abstract Value? Find(Value value, CancellationToken cancellation);
}

/// <summary>
/// A domain that only an argument for all sizes can cover. A case that decides is sought at its start.
/// </summary>
internal abstract class EndlessDomain : Domain;
