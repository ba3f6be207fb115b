using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>The state of each process and of each service. A stack has the number that its service gave it.</summary>
internal sealed record SystemState(ImmutableArray<int> Processes, ImmutableArray<int> Services)
{
    public bool Equals(SystemState? other) =>
        other is not null && Processes.SequenceEqual(other.Processes) && Services.SequenceEqual(other.Services);

    public override int GetHashCode() => Processes.Concat(Services).Aggregate(0, HashCode.Combine);

    public SystemState WithProcess(int process, int state) =>
        this with
        {
            Processes = Processes.SetItem(process, state),
        };

    public SystemState WithService(int service, int state) => this with { Services = Services.SetItem(service, state) };
}
