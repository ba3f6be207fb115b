using Inseq.Core;

namespace Inseq.Search;

/// <summary>Code in C_k with the a-n-property for every n ≤ 2k − 4, as in Lemma C of docs/jumps.md.</summary>
/// <remarks>
/// <para>
/// The tests are written in their <see cref="SpineOrder"/>, so that at most k − 3 edges pass over any of them. An edge
/// has the number of the test that it leads to. Numbers beyond the last test are leaves.
/// </para>
/// <para>
/// The invariant: each edge that crosses the end of the code so far owns one residue modulo k, and has a cell at every
/// position of that residue. So no jump is longer than k. One residue is always free, and through it the edges change
/// places, until those that pass over the next test are clear of its three cells.
/// </para>
/// <para>Each of the 2ⁿ − 1 tests takes O(k²) cells at worst. The code is seldom the shortest.</para>
/// </remarks>
internal sealed class SpineConstruction
{
    /// <summary>The three cells of a test need three residues.</summary>
    public const int LeastCounter = 3;

    private const int CellsOfATest = 3;
    private const int Root = 1;

    /// <summary>The owner of a residue that no edge owns.</summary>
    private const int Free = 0;

    private readonly int k;
    private readonly int testCount;

    /// <summary>For each residue, the edge that owns it.</summary>
    private readonly int[] owners;

    /// <summary>For each edge, the indices of its cells from left to right. Its test is at one end.</summary>
    private readonly List<int>[] cellsOfEdge;

    private readonly List<Instruction> code = [];

    /// <summary>The residue of the next position.</summary>
    private int residue;

    private int leafCount;

    private SpineConstruction(int n)
    {
        k = Math.Max(LeastCounter, JumpBound.LeastCounter(n));
        testCount = (1 << n) - 1;
        owners = new int[k];
        cellsOfEdge = new List<int>[testCount + 1];
        for (int edge = Root; edge <= testCount; edge++)
            cellsOfEdge[edge] = [];
    }

    /// <summary>Stands for a jump until all cells of its edge are known.</summary>
    private static Instruction PendingJump => Instruction.Abort;

    /// <summary>A witness with the least counters that the lemma allows.</summary>
    public static JumpWitness Build(int n, CancellationToken cancellation) =>
        new SpineConstruction(n).Build(cancellation);

    private JumpWitness Build(CancellationToken cancellation)
    {
        foreach (int test in new SpineOrder(testCount).Of(Root))
        {
            cancellation.ThrowIfCancellationRequested();
            Place(test);
        }

        for (int edge = Root + 1; edge <= testCount; edge++)
            FillInJumps(cellsOfEdge[edge]);
        return new JumpWitness(new Code(code), Start: cellsOfEdge[Root][0] + 1);
    }

    private void Place(int test)
    {
        // The edges that own the test's own, middle and far cell.
        int[] edges = [test, 2 * test, (2 * test) + 1];
        int firstResidue = residue;
        Rearrange(WantedOwners(edges, firstResidue));
        AdvanceTo(firstResidue);

        WriteEndOfEdge(test, TreeInstructions.ForwardTest);
        WriteChild(edges[1]);
        WriteChild(edges[2]);
    }

    /// <summary>Who must own each residue, for a test with these edges to start at the first residue.</summary>
    private int[] WantedOwners(int[] edges, int firstResidue)
    {
        bool IsUnderTest(int r) => (r - firstResidue + k) % k < CellsOfATest;
        bool IsPassing(int r) => owners[r] != Free && !edges.Contains(owners[r]);

        // An edge that ends at the test must arrive on the residue of its cell.
        int[] wanted = new int[k];
        for (int i = 0; i < CellsOfATest; i++)
        {
            if (owners.Contains(edges[i]))
                wanted[(firstResidue + i) % k] = edges[i];
        }

        // A passing edge stays where it is, unless it is in the way.
        for (int r = 0; r < k; r++)
        {
            if (IsPassing(r) && !IsUnderTest(r))
                wanted[r] = owners[r];
        }

        int FirstVacancy() => Enumerable.Range(0, k).First(r => !IsUnderTest(r) && wanted[r] == Free);

        for (int r = 0; r < k; r++)
        {
            if (IsPassing(r) && IsUnderTest(r))
                wanted[FirstVacancy()] = owners[r];
        }

        return wanted;
    }

    private void Rearrange(int[] wanted)
    {
        for (int r = 0; r < k; r++)
        {
            if (wanted[r] == Free || wanted[r] == owners[r])
                continue;
            if (owners[r] != Free)
                Move(owners[r], Array.IndexOf(owners, Free));
            Move(wanted[r], r);
        }
    }

    /// <summary>Takes an edge to a free residue, by a jump shorter than k.</summary>
    private void Move(int edge, int freeResidue)
    {
        AdvanceTo(freeResidue);
        owners[Array.IndexOf(owners, edge)] = Free;
        owners[freeResidue] = edge;
        Write(edge, PendingJump);
    }

    /// <summary>Positions that no edge owns are not written, which only shortens the jumps.</summary>
    private void AdvanceTo(int target)
    {
        while (residue != target)
        {
            if (owners[residue] == Free)
                Step();
            else
                Write(owners[residue], PendingJump);
        }
    }

    private void WriteChild(int child)
    {
        if (child <= testCount)
        {
            WriteEndOfEdge(child, PendingJump);
            return;
        }

        code.Add(TreeInstructions.Leaf(leafCount));
        leafCount++;
        Step();
    }

    /// <summary>At its left end an edge takes the residue, and at its right end it gives it up.</summary>
    private void WriteEndOfEdge(int edge, Instruction instruction)
    {
        if (owners[residue] == edge)
            owners[residue] = Free;
        else if (edge != Root)
            owners[residue] = edge;
        Write(edge, instruction);
    }

    private void Write(int edge, Instruction instruction)
    {
        cellsOfEdge[edge].Add(code.Count);
        code.Add(instruction);
        Step();
    }

    private void Step() => residue = (residue + 1) % k;

    /// <summary>Makes each cell of an edge jump to the next, towards the test.</summary>
    private void FillInJumps(List<int> cells)
    {
        bool testIsLeftmost = code[cells[0]].Acts;
        if (testIsLeftmost)
            cells.Reverse();
        for (int i = 0; i + 1 < cells.Count; i++)
            code[cells[i]] = Instruction.Jump(cells[i + 1] - cells[i]);
    }
}
