using System.Collections.Immutable;

namespace Inseq.Checking;

/// <summary>A configuration of a pushdown system: its head, and the symbols under the top.</summary>
internal sealed record StackConfiguration(Head Head, ImmutableStack<int> Below)
{
    public StackConfiguration After(StackMove move) =>
        move.Effect switch
        {
            StackEffect.Keep => new(move.Target, Below),
            StackEffect.Push => new(move.Target, Below.Push(move.Below)),
            _ => new(new Head(move.Control, Below.Peek()), Below.Pop()),
        };
}

/// <summary>A piece of a run.</summary>
/// <param name="Steps">Its visible moves.</param>
/// <param name="Requests">Roughly how many hidden requests it has.</param>
/// <param name="End">Where it ends.</param>
internal sealed record StackLeg(IReadOnlyList<SystemStep> Steps, float Requests, StackConfiguration End);
