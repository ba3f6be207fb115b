using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A domain that is known by a list of its members, in which earlier means simpler.</summary>
internal abstract class ListDomain : FiniteDomain
{
    public override Gen<Value>? Draw(CancellationToken cancellation)
    {
        IReadOnlyList<Value> members = Listed(cancellation);
        if (members.Count == 0)
            return null;
        return Gen.Choose(0, members.Count - 1).Select(index => members[index]);
    }

    public override IEnumerable<Value> Simpler(Value member, CancellationToken cancellation) =>
        Listed(cancellation).TakeWhile(earlier => earlier != member);

    public override Value? Find(Value value, CancellationToken cancellation) =>
        Listed(cancellation).FirstOrDefault(value.HasContentOf);

    protected abstract IReadOnlyList<Value> Listed(CancellationToken cancellation);
}

/// <summary><c>[x, y, z]</c>, or a list that is computed. Each member keeps its own support.</summary>
internal sealed class WrittenList(IReadOnlyList<Value> members) : ListDomain
{
    /// <summary>The most members that a list may have. They are all kept in memory.</summary>
    public const int Limit = 5_000_000;

    public IReadOnlyList<Value> Items => members;

    public override bool IsWrittenOut => true;

    public override BigInteger? Size => members.Count;

    public override IEnumerable<Value> Members(CancellationToken cancellation) => members;

    protected override IReadOnlyList<Value> Listed(CancellationToken cancellation) => members;
}

/// <summary>Members that are made one at a time, as there may be too many to keep. Only a sample lists them.</summary>
internal sealed class EnumeratedDomain(string title, IEnumerable<Value> members) : ListDomain
{
    private const int SampleLimit = 1_000_000;

    private List<Value>? listed;

    public override string Title => title;

    public static EnumeratedDomain Of<T>(string builtin, IEnumerable<T> contents)
        where T : class => new($"{builtin}(…)", contents.Select(Computed.Value));

    public override IEnumerable<Value> Members(CancellationToken cancellation) => members;

    protected override IReadOnlyList<Value> Listed(CancellationToken cancellation)
    {
        if (listed is not null)
            return listed;

        var all = new List<Value>();
        foreach (Value member in members)
        {
            cancellation.ThrowIfCancellationRequested();
            all.Add(member);
            Limits.Require(all.Count, SampleLimit, "the size of this domain for a sample");
        }

        listed = all;
        return all;
    }
}
