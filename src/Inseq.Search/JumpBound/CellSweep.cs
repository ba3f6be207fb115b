using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The shortest code in C_k with the a-n-property, by breadth-first search from cell to cell. A state holds the edges
/// that wait for a jump, each with its age, and how far the current test's three cells have come. Shortest code has no
/// idle cell and no jump to a jump the other way, and by symmetry only its left end needs a leaf that falls off.
/// States that <see cref="TestSweep"/> shows cannot be finished are not entered.
/// </summary>
internal sealed class CellSweep(int k, int n)
{
    public const int MaxJump = 11;

    private const int Budget = 4_000_000;

    private readonly List<(State Next, Cell Cell)> moves = [];

    /// <summary>Where the sweep is among the cells of a test. A backward test has its far cell first.</summary>
    private enum Phase : byte
    {
        Between,
        ForwardMiddle,
        ForwardFar,
        BackwardMiddle,
        BackwardTest,
    }

    private enum Content : byte
    {
        Leaf,
        JumpAhead,
        JumpBehind,
        ForwardTest,
        BackwardTest,
    }

    /// <summary>No code shorter than this has the property.</summary>
    public int LengthReached { get; private set; } = 1;

    /// <summary>The code, or null if there is none within the length.</summary>
    /// <exception cref="UndecidedException">There are too many states.</exception>
    public (Code Code, int Start)? Shortest(int maxLength, Effort effort)
    {
        HashSet<Crossing> hopeful =
        [
            .. TestSweep.Reachable(k, n, effort.Cancellation).Select(crossing => crossing.Mirrored),
        ];
        List<(State State, Cell Cell, int Parent)> queue =
        [
            (default, default, -1),
            (new State(0, Phase.BackwardMiddle, 0, false), default, -1),
        ];
        HashSet<State> seen = [.. queue.Select(entry => entry.State)];
        for (int head = 0; head < queue.Count && LengthReached <= maxLength; LengthReached++)
        {
            effort.Progress?.Invoke($"sweeping length {LengthReached}, {Wording.Count(queue.Count, "state")}");
            for (int end = queue.Count; head < end; head++)
            {
                effort.Cancellation.ThrowIfCancellationRequested();
                if (queue.Count > Budget)
                    throw new UndecidedException(
                        $"the sweep for the shortest code has more than {Wording.Number(Budget)} states"
                    );
                Expand(queue[head].State);
                foreach ((State next, Cell cell) in moves)
                {
                    if ((next.Phase != Phase.Between || hopeful.Contains(next.Crossing)) && seen.Add(next))
                        queue.Add((next, cell, head));
                    if (next == new State(0, Phase.Between, 0, true))
                        return Assemble(queue);
                }
            }
        }

        return null;
    }

    private static (Code, int) Assemble(List<(State State, Cell Cell, int Parent)> queue)
    {
        var cells = new Stack<(Cell Cell, bool HasRoot)>();
        for (int at = queue.Count - 1; queue[at].Parent >= 0; at = queue[at].Parent)
            cells.Push((queue[at].Cell, queue[at].State.HasRoot));
        var code = new List<Instruction>();
        int leaves = 0;
        foreach ((Cell cell, _) in cells)
        {
            if (cell.Age > 0 && cell.Content != Content.JumpBehind)
                code[^cell.Age] = Instruction.Jump(cell.Age);
            code.Add(
                cell.Content switch
                {
                    Content.Leaf => JumpBound.Leaf(leaves++),
                    Content.ForwardTest => JumpBound.Test(backward: false),
                    Content.BackwardTest => JumpBound.Test(backward: true),
                    _ => Instruction.Jump(-cell.Age),
                }
            );
        }

        return (new Code(code), cells.Count(entry => !entry.HasRoot) + 1);
    }

    private void Expand(State state)
    {
        moves.Clear();
        int h = state.Height;
        switch (state.Phase)
        {
            case Phase.ForwardMiddle:
                Child(state, h, Phase.ForwardFar);
                break;
            case Phase.ForwardFar:
                Child(state, h, Phase.Between);
                if (h > 0)
                    Move(state, Content.ForwardTest, 0, 0, Phase.ForwardMiddle, h - 1);
                break;
            case Phase.BackwardMiddle:
                Child(state, h, Phase.BackwardTest);
                break;
            case Phase.BackwardTest:
                Test(state, h + 1, Content.BackwardTest, Phase.Between);
                if (h + 1 < n)
                    Move(state, Content.BackwardTest, 0, 0, Phase.BackwardMiddle, h + 1);
                break;
            default:
                for (int height = 1; height <= n; height++)
                {
                    Test(state, height, Content.ForwardTest, Phase.ForwardMiddle);
                    Child(state, height - 1, Phase.BackwardMiddle);
                }

                for (int age = 1; age <= k; age++)
                {
                    if (state.Lane(age) is > 0 and var edge)
                        Move(
                            state,
                            edge % 2 == 0 ? Content.JumpAhead : Content.JumpBehind,
                            age,
                            edge,
                            Phase.Between,
                            0
                        );
                }

                break;
        }
    }

    /// <summary>The middle or far cell of a test whose children have this height.</summary>
    private void Child(State state, int height, Phase next)
    {
        Move(state, height == 0 ? Content.Leaf : Content.JumpAhead, 0, Crossing.Ahead(height), next, height);
        Meet(state, Crossing.Behind(height), Content.JumpBehind, next, height);
    }

    /// <summary>A test that is the root, or that a jump leads to.</summary>
    private void Test(State state, int height, Content content, Phase next)
    {
        if (height == n && !state.HasRoot)
            Move(state with { HasRoot = true }, content, 0, 0, next, height - 1);
        if (height < n)
        {
            Move(state, content, 0, Crossing.Behind(height), next, height - 1);
            Meet(state, Crossing.Ahead(height), content, next, height - 1);
        }
    }

    /// <summary>Ends the oldest such edge: if a younger one ended here, the two could exchange their ends.</summary>
    private void Meet(State state, int edge, Content content, Phase next, int height)
    {
        int age = k;
        while (age > 0 && state.Lane(age) != edge)
            age--;
        if (age > 0)
            Move(state, content, age, 0, next, height);
    }

    /// <summary>Writes a cell, which may end the edge of some age and may start one. No edge may grow older than k.</summary>
    private void Move(State state, Content content, int endedAge, int startedEdge, Phase next, int height)
    {
        ulong lanes =
            endedAge == 0 ? state.Lanes : state.Lanes & ~((ulong)Crossing.Mask << (Crossing.Bits * (endedAge - 1)));
        lanes = (lanes << Crossing.Bits) | (uint)startedEdge;
        if (lanes >> (Crossing.Bits * k) == 0)
            moves.Add(
                (
                    new State(lanes, next, (byte)(next == Phase.Between ? 0 : height), state.HasRoot),
                    new Cell(content, (byte)endedAge)
                )
            );
    }

    private readonly record struct Cell(Content Content, byte Age);

    /// <summary>The height is that of the current test's children.</summary>
    private readonly record struct State(ulong Lanes, Phase Phase, byte Height, bool HasRoot)
    {
        public Crossing Crossing
        {
            get
            {
                var crossing = new Crossing(0, HasRoot);
                for (ulong rest = Lanes; rest != 0; rest >>= Crossing.Bits)
                    crossing = (int)(rest & Crossing.Mask) is > 0 and var edge ? crossing.With(edge) : crossing;
                return crossing;
            }
        }

        public int Lane(int age) => (int)(Lanes >> (Crossing.Bits * (age - 1))) & Crossing.Mask;
    }
}
