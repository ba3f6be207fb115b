namespace Inseq.Search;

/// <summary>A slot that <see cref="Elimination"/> took out: exactly, or by dropping it.</summary>
internal readonly record struct EliminationStep(Slot Slot, bool Dropped);
