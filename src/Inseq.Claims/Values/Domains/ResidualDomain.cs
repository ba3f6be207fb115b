using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The residuals of a thread at some of its states. Each is a copy, so it is made when needed.</summary>
internal sealed class ResidualDomain(RegularThread thread, IReadOnlyList<int> states) : FiniteDomain
{
    public override string Title => "residuals(…)";

    public override IEnumerable<Value> Members(CancellationToken cancellation) => states.Select(Residual);

    public override Gen<Value>? Draw(CancellationToken cancellation)
    {
        if (states.Count == 0)
            return null;
        return Gen.Choose(0, states.Count - 1).Select(index => Residual(states[index]));
    }

    public override IEnumerable<Value> Simpler(Value member, CancellationToken cancellation) => [];

    public override Value? Find(Value value, CancellationToken cancellation) =>
        Members(cancellation).FirstOrDefault(value.HasContentOf);

    private Value Residual(int state) => Computed.Value(thread.Residual(state));
}
