namespace Inseq.Core;

/// <summary>A theorem, or a solver, that an answer relies on. Plain computation has no ground.</summary>
/// <param name="Name">What a report prints: the theorem's name, and in brackets where it is proved.</param>
public sealed record Ground(string Name)
{
    /// <summary>The solver, when its word is taken that a question has no solution.</summary>
    public static Ground Z3 { get; } = new("Z3");

    /// <inheritdoc/>
    public override string ToString() => Name;
}
