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
/// Cost: O(ℓ(X)) time and space. It is a struct, which saves an allocation for each of the many small pieces of code
/// that a claim goes through. <see cref="PlainSemantics"/> is the reference.
/// </para>
/// </remarks>
internal ref struct Extraction
{
    private const int Unseen = 0;
    private const int OnChain = -1;

    private readonly Code code;
    private readonly ThreadBuilder builder = new();

    /// <summary>
    /// For each position: <see cref="Unseen"/>, <see cref="OnChain"/>, or one more than its state. A new array is thus
    /// all unseen, and the parts of it that control does not reach are never touched.
    /// </summary>
    private readonly int[] marks;

    /// <summary>The positions of the jumps that are being followed.</summary>
    private readonly List<int> chain = [];

    /// <summary>The one D that stands for no instruction, added when it is first needed.</summary>
    private int? deadlock;

    private Extraction(Code code)
    {
        this.code = code;
        marks = new int[code.Length + 1];
    }

    public static RegularThread From(Code code, int start) => new Extraction(code).Extract(start);

    private RegularThread Extract(int start)
    {
        int root = StateAt(start);

        // Defining a state adds its successors, so the builder's states serve as the queue.
        for (int state = 0; state < builder.Count; state++)
        {
            int j = builder.Position(state);
            if (j == ThreadBuilder.NoPosition)
                continue;

            Instruction instruction = code[j];
            if (instruction.Acts)
            {
                int onTrue = StateAt(j + instruction.Offset(true));
                int onFalse = StateAt(j + instruction.Offset(false));
                builder.SetAction(state, instruction.Action, onTrue, onFalse);
            }
            else if (instruction.Kind == InstructionKind.Terminate)
            {
                builder.SetTerminated(state);
            }
        }
        return builder.Build(root);
    }

    /// <summary>The state that a position stands for. The position may lie outside the code.</summary>
    private int StateAt(int position)
    {
        while (code.Has(position) && marks[position] == Unseen && code[position].IsJump)
        {
            marks[position] = OnChain;
            chain.Add(position);
            position += code[position].Offset(true);
        }

        int state = StateAtEndOfChain(position);
        foreach (int link in chain)
            marks[link] = state + 1;
        chain.Clear();
        return state;
    }

    private int StateAtEndOfChain(int position)
    {
        if (!code.Has(position) || marks[position] == OnChain)
        {
            deadlock ??= builder.Add();
            return deadlock.Value;
        }

        if (marks[position] == Unseen)
            marks[position] = builder.Add(position) + 1;
        return marks[position] - 1;
    }
}
