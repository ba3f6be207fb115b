using Inseq.Core;

namespace Inseq.Search;

/// <summary>Turns any thread into a C-program in near-linear time. docs/psi.md proves the bound on its length.</summary>
public static class Compiler
{
    /// <summary>A C-program of at most ⌊(7n+1)/3⌋ instructions for a thread of n states; ⌊(7n−4)/3⌋ if one of them is S or D.</summary>
    public static Code Compile(RegularThread thread, CancellationToken cancellation = default)
    {
        RegularThread minimal = thread.Minimal(cancellation);
        Code program = PlainSemantics.Replayed(Word.ToProgram(minimal, WordFor(minimal)), minimal);
        InternalErrorException.Unless(
            program.Length <= Bound(minimal.StateCount, hasSink: !minimal.Vertices.All(minimal.Acts)),
            "the compiler missed its bound"
        );
        return program;
    }

    internal static long Bound(long states, bool hasSink) => ((7 * states) + (hasSink ? -4 : 1)) / 3;

    /// <summary>Each state's window runs from the state to the end of its edge. The specification need not be minimal.</summary>
    internal static List<int> WordFor(RegularThread thread)
    {
        var edges = new EdgeChoice(thread);
        var trails = new Trails(thread.StateCount, 2 * thread.StateCount);
        bool LeadsBlock(int v) =>
            edges.IsOnTourOfTwo(v) && edges.Other(v) == v && (edges.Other(edges[v]) != edges[v] || v > edges[v]);

        foreach (int v in thread.Vertices.Where(thread.Acts))
        {
            if (LeadsBlock(v))
                trails.Path(v, edges[v], v, edges.Other(edges[v]));
            else if (edges.IsOnTourOfTwo(v) && LeadsBlock(edges[v]))
                continue;
            else if (!thread.IsTest(v) && edges[v] == thread.Next(v, true))
                trails.Path(v, edges[v]);
            else
                trails.Path(v, edges.Other(v), edges[v]);
        }

        return trails.ToWord();
    }
}
