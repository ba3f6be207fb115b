using QuikGraph;

namespace Inseq.Core;

/// <summary>An edge of a thread's automaton: an action's reply and where it leads.</summary>
/// <param name="Source">The state that acts.</param>
/// <param name="Reply">The reply.</param>
/// <param name="Target">The state that follows.</param>
public readonly record struct Transition(int Source, bool Reply, int Target) : IEdge<int>;
