namespace Inseq.Checking;

/// <summary>An edge of a <see cref="HeadGraph"/>. It begins with the source's move of the given index.</summary>
internal readonly record struct HeadEdge(int Source, int Move, HeadEdgeKind Kind, int Target);

/// <summary>What an edge between heads stands for.</summary>
internal enum HeadEdgeKind
{
    /// <summary>A move that leaves the stack as it is.</summary>
    Keep,

    /// <summary>A push. The target has the pushed symbol.</summary>
    Push,

    /// <summary>A push, and a run that pops the pushed symbol again.</summary>
    Return,
}
