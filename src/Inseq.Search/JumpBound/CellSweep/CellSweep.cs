using Inseq.Core;

namespace Inseq.Search;

/// <summary>The shortest code in C_k with the a-n-property, by breadth-first search from cell to cell.</summary>
/// <remarks>
/// <para>
/// The code is written from left to right, by <see cref="CellMoves"/>. Two beginnings with the same
/// <see cref="CellState"/> can be finished in the same ways, so only the first is kept. A state is not entered if
/// <see cref="TestSweep"/> shows that its crossing cannot be finished.
/// </para>
/// <para>
/// The invariant: when the sweep starts on a length, the queue holds each hopeful state that fewer cells can reach, and
/// none of them is finished. So the first finished state ends a shortest code.
/// </para>
/// <para>
/// The cost is O(nk) for each state, and all states are kept. There are up to (2n)^k ways for edges to wait, so the
/// largest n is within the budget only up to k = 6.
/// </para>
/// </remarks>
internal sealed class CellSweep(int k, int n)
{
    private const int Budget = 4_000_000;
    private const int NoParent = -1;

    private readonly CellMoves moves = new(k, n);
    private readonly List<Visit> queue = [];
    private readonly HashSet<CellState> seen = [];
    private readonly HashSet<Crossing> hopeful = [];

    /// <summary>No code shorter than this has the property.</summary>
    public int LengthReached { get; private set; } = 1;

    /// <summary>The code, or null if there is none within the length. A sweep runs once.</summary>
    /// <exception cref="UndecidedException">There are too many states.</exception>
    public JumpWitness? Shortest(int maxLength, Effort effort)
    {
        if (k > WaitingEdges.MaxAge)
            throw new UndecidedException($"the sweep holds jumps up to {WaitingEdges.MaxAge}");

        FindHopefulCrossings(effort.Cancellation);

        // By symmetry, only the left end needs a leaf that falls off.
        StartFrom(CellState.Initial);
        StartFrom(CellState.AfterFallenLeaf);

        int layerStart = 0;
        while (layerStart < queue.Count && LengthReached <= maxLength)
        {
            effort.Progress?.Invoke($"sweeping length {LengthReached}, {Wording.Count(queue.Count, "state")}");
            int layerEnd = queue.Count;
            for (int i = layerStart; i < layerEnd; i++)
            {
                effort.Cancellation.ThrowIfCancellationRequested();
                if (TryFinishFrom(i))
                    return Assemble(MovesToLastVisit());
            }

            layerStart = layerEnd;
            LengthReached++;
        }

        return null;
    }

    private static JumpWitness Assemble(List<CellMove> cells)
    {
        List<Instruction> code = [];
        int leaves = 0;
        foreach (CellMove cell in cells)
        {
            // The previous cell of an edge that runs forward learns its counter now.
            if (cell.Age > 0 && cell.Content != CellContent.JumpBehind)
                code[^cell.Age] = Instruction.Jump(cell.Age);
            code.Add(InstructionIn(cell, leaves));
            if (cell.Content == CellContent.Leaf)
                leaves++;
        }

        int root = cells.FindIndex(cell => cell.Next.HasRoot);
        return new JumpWitness(new Code(code), Start: root + 1);
    }

    /// <summary>A forward jump is # until the next cell of its edge is written.</summary>
    private static Instruction InstructionIn(CellMove cell, int earlierLeaves) =>
        cell.Content switch
        {
            CellContent.Leaf => TreeInstructions.Leaf(earlierLeaves),
            CellContent.ForwardTest => TreeInstructions.ForwardTest,
            CellContent.BackwardTest => TreeInstructions.BackwardTest,
            CellContent.JumpBehind => Instruction.Jump(-cell.Age),
            _ => Instruction.Abort,
        };

    /// <summary>A crossing can be finished if a sweep from the other end reaches it.</summary>
    private void FindHopefulCrossings(CancellationToken cancellation)
    {
        foreach (Crossing crossing in TestSweep.Reachable(k, n, cancellation))
            hopeful.Add(crossing.Mirror());
    }

    private void StartFrom(CellState state)
    {
        seen.Add(state);
        queue.Add(new Visit(state, default, 0, NoParent));
    }

    /// <summary>Queues the new states that one more cell reaches, up to a finished one if there is one.</summary>
    private bool TryFinishFrom(int index)
    {
        if (queue.Count > Budget)
        {
            string budget = Wording.Number(Budget);
            throw new UndecidedException($"the sweep for the shortest code has more than {budget} states");
        }

        foreach (CellMove move in moves.From(queue[index].State))
        {
            if (!IsHopeful(move.Next) || !seen.Add(move.Next))
                continue;
            queue.Add(new Visit(move.Next, move.Content, move.Age, index));
            if (move.Next.IsFinished)
                return true;
        }

        return false;
    }

    private bool IsHopeful(CellState state) => state.Phase != CellPhase.Between || hopeful.Contains(state.ToCrossing());

    private List<CellMove> MovesToLastVisit()
    {
        List<CellMove> path = [];
        for (Visit visit = queue[^1]; visit.Parent != NoParent; visit = queue[visit.Parent])
            path.Add(new CellMove(visit.Content, visit.Age, visit.State));
        path.Reverse();
        return path;
    }

    /// <summary>
    /// A state, with the cell that led to it and the index of the visit before. It spells out the fields of a
    /// <see cref="CellMove"/>, since the padding of a nested one would make the queue a third larger.
    /// </summary>
    private readonly record struct Visit(CellState State, CellContent Content, byte Age, int Parent);
}
