using System.Numerics;
using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Claims;

/// <summary>The integers from one bound to another, both included.</summary>
internal sealed class RangeDomain(BigInteger from, BigInteger to) : FiniteDomain
{
    /// <summary>Random bytes beyond those of the size, which make the bias of a remainder negligible.</summary>
    private const int SpareBytes = 4;

    public BigInteger From => from;

    public BigInteger To => to;

    public override bool IsWrittenOut => true;

    public override BigInteger? Size => BigInteger.Max(0, to - from + 1);

    public override IEnumerable<Value> Members(CancellationToken cancellation)
    {
        for (BigInteger number = from; number <= to; number++)
            yield return Computed.Number(number);
    }

    public override IEnumerable<Value> MembersFrom(long index) =>
        new RangeDomain(from + index, to).Members(CancellationToken.None);

    public override Gen<Value>? Draw(CancellationToken cancellation)
    {
        BigInteger size = to - from + 1;
        if (size <= 0)
            return null;

        Value Member(int[] bytes)
        {
            var random = new BigInteger(Array.ConvertAll(bytes, value => (byte)value), isUnsigned: true);
            return Computed.Number(from + (random % size));
        }

        return Gen.Choose(0, byte.MaxValue).ArrayOf(size.GetByteCount() + SpareBytes).Select(Member);
    }

    /// <summary>The lower bound, and then ever nearer to the member, halving the distance each time.</summary>
    public override IEnumerable<Value> Simpler(Value member, CancellationToken cancellation)
    {
        BigInteger number = member.As<Interval>().Content.Exact;
        for (BigInteger distance = number - from; distance > 0; distance /= 2)
            yield return Computed.Number(number - distance);
    }

    public override Value? Find(Value value, CancellationToken cancellation)
    {
        Interval number = value.As<Interval>().Content;
        if (!number.IsExact || number.Exact < from || number.Exact > to)
            return null;
        return Computed.Number(number.Exact);
    }
}
