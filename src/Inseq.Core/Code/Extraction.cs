using static Inseq.Core.RegularThread;

namespace Inseq.Core;

/// <summary>Thread extraction (Section 4): the thread |X|_j of a piece of code from one of its positions.</summary>
/// <remarks>
/// <para>
/// Each instruction that is reached and is not a jump becomes a state. A jump stands for the state at the end of its
/// chain of jumps, or for D if the chain leaves the code or runs into itself. In <c>/#2;!;+/a;\#1;\#3</c>, positions
/// 1, 3 and 4 stand for the state of <c>+/a</c>, and positions 2 and 5 for S.
/// </para>
/// <para>
/// Invariant: once a chain has been followed, each of its links knows its state, so no jump is followed twice.
/// </para>
/// <para>
/// Cost: O(ℓ(X)) time and space. A claim goes through millions of small pieces of code, so for those it allocates
/// nothing but the thread. <see cref="PlainSemantics"/> is the reference.
/// </para>
/// </remarks>
internal ref struct Extraction
{
    private const int Unseen = 0;
    private const int OnChain = -1;
    private const int LongestOnStack = 64;

    private readonly Code code;

    /// <summary>
    /// For each position: <see cref="Unseen"/>, <see cref="OnChain"/>, or one more than its state. A new array is thus
    /// all unseen, and the parts of it that control does not reach are never touched.
    /// </summary>
    private readonly Span<int> marks;

    /// <summary>The position of each state that has been found.</summary>
    private readonly Span<int> positions;

    private int stateCount;

    /// <summary>The one D that stands for no instruction, added when it is first needed.</summary>
    private int? deadlock;

    private Extraction(Code code, Span<int> marks, Span<int> positions)
    {
        this.code = code;
        this.marks = marks;
        this.positions = positions;
    }

    public static RegularThread From(Code code, int start)
    {
        int size = code.Length + 1;
        if (code.Length > LongestOnStack)
            return new Extraction(code, new int[size], new int[size]).Extract(start);

        Span<int> marks = stackalloc int[size];
        Span<int> positions = stackalloc int[size];
        return new Extraction(code, marks, positions).Extract(start);
    }

    private RegularThread Extract(int start)
    {
        FindStates(start);
        var labels = new int[stateCount];
        var successors = new int[2 * stateCount];
        var actions = new UsedActions();
        for (int state = 0; state < stateCount; state++)
        {
            Instruction instruction = InstructionOf(state);
            if (instruction.Acts)
            {
                labels[state] = FirstActionLabel + actions.IndexOf(instruction.Action);
                successors[StepIndex(state, true)] = StateAt(positions[state] + instruction.Offset(true));
                successors[StepIndex(state, false)] = StateAt(positions[state] + instruction.Offset(false));
            }
            else
            {
                labels[state] = instruction.Kind == InstructionKind.Terminate ? TerminatedLabel : DeadlockLabel;
                successors[StepIndex(state, true)] = state;
                successors[StepIndex(state, false)] = state;
            }
        }
        return new RegularThread(labels, successors, actions.ToArray(), positions[..stateCount].ToArray());
    }

    /// <summary>Numbers the states breadth first with the true reply first, as every thread has them.</summary>
    private void FindStates(int start)
    {
        // A state is added when it is first asked for, so the states serve as the queue.
        StateAt(start);
        for (int state = 0; state < stateCount; state++)
        {
            Instruction instruction = InstructionOf(state);
            if (!instruction.Acts)
                continue;
            StateAt(positions[state] + instruction.Offset(true));
            StateAt(positions[state] + instruction.Offset(false));
        }
    }

    private readonly Instruction InstructionOf(int state)
    {
        if (state == deadlock)
            return Instruction.Abort;
        return code[positions[state]];
    }

    /// <summary>The state that a position stands for. The position may lie outside the code.</summary>
    private int StateAt(int position)
    {
        if (code.Has(position) && marks[position] > Unseen)
            return marks[position] - 1;

        int end = position;
        while (code.Has(end) && marks[end] == Unseen && code[end].IsJump)
        {
            marks[end] = OnChain;
            end += code[end].Offset(true);
        }

        int state = StateAtEndOfChain(end);
        for (int link = position; code.Has(link) && marks[link] == OnChain; link += code[link].Offset(true))
            marks[link] = state + 1;
        return state;
    }

    private int StateAtEndOfChain(int position)
    {
        if (!code.Has(position) || marks[position] == OnChain)
        {
            deadlock ??= AddState(ThreadBuilder.NoPosition);
            return deadlock.Value;
        }

        if (marks[position] == Unseen)
            marks[position] = AddState(position) + 1;
        return marks[position] - 1;
    }

    private int AddState(int position)
    {
        int state = stateCount;
        stateCount = Limits.Require(state + 1, Limits.States, "the number of states");
        positions[state] = position;
        return state;
    }

    /// <summary>Numbers the actions in order of first use. The first two need no pool.</summary>
    private ref struct UsedActions
    {
        private string? first;
        private string? second;
        private NamePool? many;

        public int IndexOf(string action)
        {
            if (many is not null)
                return many.IndexOf(action);

            first ??= action;
            if (action == first)
                return 0;
            second ??= action;
            if (action == second)
                return 1;

            many = new NamePool();
            many.IndexOf(first);
            many.IndexOf(second);
            return many.IndexOf(action);
        }

        public readonly string[] ToArray()
        {
            if (many is not null)
                return [.. many.Names];
            if (first is null)
                return [];
            return second is null ? [first] : [first, second];
        }
    }
}
