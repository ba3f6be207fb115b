namespace Inseq.Search;

/// <summary>
/// Evidence that no code of any length has the property: a set of crossings that holds the empty one, that no test can
/// leave, and that lacks the finished one. docs/jumps.md defines crossings.
/// </summary>
public sealed class JumpInvariant
{
    private readonly IReadOnlyCollection<Crossing> crossings;

    internal JumpInvariant(int depth, IReadOnlyCollection<Crossing> crossings)
    {
        Depth = depth;
        this.crossings = crossings;
    }

    /// <summary>The n that it refutes, and with it every larger one.</summary>
    public int Depth { get; }

    /// <summary>
    /// Each crossing as a certificate writes it, in ascending order: h for an edge to a test of height h that is still
    /// to come, −h for an edge to one that lies behind, and 0 if the root lies behind.
    /// </summary>
    public IEnumerable<IReadOnlyList<int>> Crossings => crossings.Select(Spell);

    private static List<int> Spell(Crossing crossing)
    {
        List<int> numbers = [];
        foreach (TreeEdge edge in crossing.Edges())
            numbers.Add(edge.IsAhead ? edge.Height : -edge.Height);
        if (crossing.HasRoot)
            numbers.Add(0);
        numbers.Sort();
        return numbers;
    }
}
