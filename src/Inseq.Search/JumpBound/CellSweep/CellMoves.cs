using System.Runtime.InteropServices;

namespace Inseq.Search;

/// <summary>
/// The ways to write the next cell, in code of the form that Lemma E of docs/jumps.md allows. Every cell is a test, a
/// leaf, or a jump of an edge. The order of the moves decides which of several shortest codes is found.
/// </summary>
internal sealed class CellMoves(int k, int n)
{
    /// <summary>The age for a cell that follows no earlier cell of an edge.</summary>
    private const int NoAge = 0;

    private readonly List<CellMove> moves = [];

    /// <summary>The moves from the state. They are valid until the next call.</summary>
    public ReadOnlySpan<CellMove> From(CellState state)
    {
        moves.Clear();
        switch (state.Phase)
        {
            case CellPhase.Between:
                BeginTest(state);
                ContinueEdge(state);
                break;
            case CellPhase.ForwardMiddle:
                WriteChild(state, CellPhase.ForwardFar);
                break;
            case CellPhase.ForwardFar:
                WriteChild(state, CellPhase.Between);
                WriteChildInFarCell(state);
                break;
            case CellPhase.BackwardMiddle:
                WriteChild(state, CellPhase.BackwardTest);
                break;
            case CellPhase.BackwardTest:
                WriteTest(state, CellContent.BackwardTest, CellPhase.Between);
                WriteTestInFarCell(state);
                break;
        }

        return CollectionsMarshal.AsSpan(moves);
    }

    /// <summary>A forward test begins with itself, and a backward test with its far cell.</summary>
    private void BeginTest(CellState state)
    {
        for (int childHeight = 0; childHeight < n; childHeight++)
        {
            CellState begun = state with { ChildHeight = (byte)childHeight };
            WriteTest(begun, CellContent.ForwardTest, CellPhase.ForwardMiddle);
            WriteChild(begun, CellPhase.BackwardMiddle);
        }
    }

    /// <summary>A jump between tests, after which its edge waits again with age 1.</summary>
    private void ContinueEdge(CellState state)
    {
        for (int age = 1; age <= k; age++)
        {
            TreeEdge edge = state.Waiting.OfAge(age);
            if (edge.IsNone)
                continue;
            CellContent jump = edge.IsAhead ? CellContent.JumpAhead : CellContent.JumpBehind;
            Write(state, jump, age, edge, CellPhase.Between);
        }
    }

    /// <summary>The current test's middle or far cell: a leaf, or a jump towards a child on either side.</summary>
    private void WriteChild(CellState state, CellPhase next)
    {
        if (state.ChildHeight == 0)
        {
            Write(state, CellContent.Leaf, NoAge, TreeEdge.None, next);
            return;
        }

        Write(state, CellContent.JumpAhead, NoAge, TreeEdge.Ahead(state.ChildHeight), next);
        EndEdge(state, CellContent.JumpBehind, TreeEdge.Behind(state.ChildHeight), next);
    }

    /// <summary>The current test itself: the root, or the end of a jump from either side.</summary>
    private void WriteTest(CellState state, CellContent test, CellPhase next)
    {
        int height = state.ChildHeight + 1;
        if (height < n)
        {
            Write(state, test, NoAge, TreeEdge.Behind(height), next);
            EndEdge(state, test, TreeEdge.Ahead(height), next);
        }
        else if (!state.HasRoot)
        {
            Write(state with { HasRoot = true }, test, NoAge, TreeEdge.None, next);
        }
    }

    /// <summary>The far cell of a forward test is the child itself, also forward, which is now current.</summary>
    private void WriteChildInFarCell(CellState state)
    {
        if (state.ChildHeight == 0)
            return;
        CellState inChild = state with { ChildHeight = (byte)(state.ChildHeight - 1) };
        Write(inChild, CellContent.ForwardTest, NoAge, TreeEdge.None, CellPhase.ForwardMiddle);
    }

    /// <summary>The mirror image: a backward test stands in the far cell of its parent, which is now current.</summary>
    private void WriteTestInFarCell(CellState state)
    {
        int height = state.ChildHeight + 1;
        if (height == n)
            return;
        CellState inParent = state with { ChildHeight = (byte)height };
        Write(inParent, CellContent.BackwardTest, NoAge, TreeEdge.None, CellPhase.BackwardMiddle);
    }

    /// <summary>Ends the oldest such edge: if a younger one ended here, the two could exchange their ends.</summary>
    private void EndEdge(CellState state, CellContent content, TreeEdge edge, CellPhase next)
    {
        for (int age = k; age > 0; age--)
        {
            if (state.Waiting.OfAge(age).Number == edge.Number)
            {
                Write(state, content, age, TreeEdge.None, next);
                return;
            }
        }
    }

    /// <summary>
    /// Adds the move that writes a cell. The cell may serve the waiting edge of some age, and may leave an edge
    /// waiting. There is no such move if another edge would grow older than k.
    /// </summary>
    private void Write(CellState state, CellContent content, int servedAge, TreeEdge leftWaiting, CellPhase next)
    {
        WaitingEdges waiting = state.Waiting;
        if (servedAge != NoAge)
            waiting = waiting.WithoutAge(servedAge);
        waiting = waiting.AfterCell(leftWaiting);
        if (waiting.HasOlderThan(k))
            return;

        byte childHeight = state.ChildHeight;
        if (next == CellPhase.Between)
            childHeight = 0;
        moves.Add(new CellMove(content, (byte)servedAge, new CellState(waiting, next, childHeight, state.HasRoot)));
    }
}
