using System.Numerics;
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

    /// <summary>
    /// What a verdict's scope calls it where no variable ranges over it, as in <c>size(threads(2, 3))</c>.
    /// </summary>
    public virtual string Title => "a list";

    /// <summary>The number of members, if that is known without going through them.</summary>
    public virtual BigInteger? Size => null;

    /// <summary>The members, smallest first.</summary>
    public abstract IEnumerable<Value> Members(CancellationToken cancellation);

    /// <summary>
    /// The members from an index on, if that can be reached without making those before it. Such a domain has a size.
    /// </summary>
    public virtual IEnumerable<Value>? MembersFrom(long index) => null;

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
internal abstract class EndlessDomain : Domain
{
    /// <summary>Whether its members have actions, so that there is more to try for each action of a claim.</summary>
    public virtual bool HasActions => true;

    /// <summary>What it takes to know that these are all the members.</summary>
    public virtual IEnumerable<Ground> Grounds => [];

    /// <summary>Small members over the given actions, smallest first.</summary>
    public abstract IEnumerable<Value> Probes(IReadOnlyList<string> actions);
}
