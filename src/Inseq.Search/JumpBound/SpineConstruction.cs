using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Code in C_k with the a-n-property for every n ≤ 2k − 4, as in the proof in docs/jumps.md. The tests are ordered so
/// that at most k − 3 edges pass over any of them. Each edge that crosses a point owns one residue modulo k, and has a
/// cell at every position of that residue. One residue is always free, and through it the edges change places.
/// Tests are numbered as in a heap, and an edge by the test that it leads to.
/// </summary>
internal sealed class SpineConstruction
{
    private const int Free = 0;

    private readonly int k,
        tests;
    private readonly int[] owners;
    private readonly List<int>[] cellsOfEdge;
    private readonly List<Instruction> code = [];
    private int residue,
        leaves;

    private SpineConstruction(int k, int n)
    {
        (this.k, tests, owners) = (k, (1 << n) - 1, new int[k]);
        cellsOfEdge = [.. Enumerable.Range(0, tests + 1).Select(_ => new List<int>())];
    }

    public static (Code Code, int Start) Build(int n, CancellationToken cancellation)
    {
        var construction = new SpineConstruction((n + 5) / 2, n);
        foreach (int test in construction.Order(1))
        {
            cancellation.ThrowIfCancellationRequested();
            construction.Place(test);
        }

        // An edge's cells were written from left to right, and its jumps run towards the test.
        List<Instruction> code = construction.code;
        foreach (List<int> cells in construction.cellsOfEdge.Skip(2))
        {
            if (code[cells[0]].Acts)
                cells.Reverse();
            for (int i = 0; i + 1 < cells.Count; i++)
                code[cells[i]] = Instruction.Jump(cells[i + 1] - cells[i]);
        }

        return (new Code(code), construction.cellsOfEdge[1][0] + 1);
    }

    /// <summary>The spine runs from the leftmost test through the root to the rightmost. Each of its tests stands just after the root of the subtree that hangs from it.</summary>
    private List<int> Order(int root)
    {
        IEnumerable<int> Side(int side)
        {
            for (int test = (2 * root) + side; test <= tests; test = (2 * test) + side)
                yield return test;
        }

        List<int> WithSubtree(int test)
        {
            int hanging = (2 * test) + 1 - (test % 2);
            List<int> order = hanging <= tests ? Order(hanging) : [];
            order.Insert(order.IndexOf(hanging) + 1, test);
            return order;
        }

        return [.. Side(0).Reverse().SelectMany(WithSubtree), root, .. Side(1).SelectMany(WithSubtree)];
    }

    private void Place(int test)
    {
        int[] edges = [test, 2 * test, (2 * test) + 1];
        int first = residue;
        int[] wanted = new int[k];
        for (int i = 0; i < 3; i++)
            wanted[(first + i) % k] = owners.Contains(edges[i]) ? edges[i] : Free;
        bool IsClear(int r) => (r - first + k) % k >= 3 && wanted[r] == Free;
        foreach (
            int r in Enumerable
                .Range(0, k)
                .Where(r => owners[r] != Free && !edges.Contains(owners[r]))
                .OrderByDescending(IsClear)
        )
            wanted[IsClear(r) ? r : Enumerable.Range(0, k).First(IsClear)] = owners[r];
        foreach (int r in Enumerable.Range(0, k).Where(r => wanted[r] != Free && owners[r] != wanted[r]))
        {
            if (owners[r] != Free)
                Move(owners[r], Array.IndexOf(owners, Free));
            Move(wanted[r], r);
        }

        AdvanceTo(first);
        foreach (int edge in edges)
        {
            owners[residue] = edge == 1 || edge > tests || owners[residue] == edge ? Free : edge;
            Write(
                edge,
                edge == test ? JumpBound.Test(backward: false)
                    : edge > tests ? JumpBound.Leaf(leaves++)
                    : Instruction.Abort
            );
        }
    }

    private void Move(int edge, int to)
    {
        AdvanceTo(to);
        (owners[Array.IndexOf(owners, edge)], owners[to]) = (Free, edge);
        Write(edge, Instruction.Abort);
    }

    /// <summary>Positions that no edge owns are not written, which only shortens the jumps.</summary>
    private void AdvanceTo(int target)
    {
        while (residue != target)
        {
            if (owners[residue] == Free)
                residue = (residue + 1) % k;
            else
                Write(owners[residue], Instruction.Abort);
        }
    }

    private void Write(int edge, Instruction instruction)
    {
        if (edge <= tests)
            cellsOfEdge[edge].Add(code.Count);
        code.Add(instruction);
        residue = (residue + 1) % k;
    }
}
