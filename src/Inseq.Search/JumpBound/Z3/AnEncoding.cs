using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>As clauses: has some code in C_k of at most this length the a-n-property?</summary>
/// <remarks>
/// <para>
/// The cells of the tree are labelled with the height behind them. The start has height n, a jump hands its height on,
/// and an a-test hands on one less to both its targets. Nothing else has a positive height, and nothing that does a has
/// height 0. No cell is entered twice from a positive height, so the labels form a complete tree. For example,
/// /b;+\a from position 2 has the heights 0 and 1, and the outside has height 0.
/// </para>
/// <para>
/// With any number of other actions, each leaf takes one of its own when the code is read off. With a limit,
/// <see cref="LeafSeparation"/> must tell the leaves apart. By Lemma E of docs/jumps.md, no jump needs to lead to a
/// jump the other way.
/// </para>
/// <para>For length L there are O(L·k·(n + k)) clauses, and far more with a limit.</para>
/// </remarks>
internal sealed class AnEncoding
{
    /// <summary>For a larger n, the number of tests does not fit an int.</summary>
    public const int MaxDepth = 30;

    private readonly int n;
    private readonly bool leavesTakeOwnActions;
    private readonly UnknownCode code;

    // Literals, by position.
    private readonly int[][] hasHeight;
    private readonly int[] isStart;
    private readonly int[] isLeaf;

    /// <summary>For each position, a literal for each way in which the tree may enter it.</summary>
    private readonly List<int>[] entries;

    public AnEncoding(int k, int n, int length, int? otherActions)
    {
        this.n = n;
        leavesTakeOwnActions = otherActions is null;
        code = new UnknownCode(Cnf, length, Alphabet(k, length, otherActions));
        hasHeight = [.. code.Positions.Select(_ => Cnf.Variables(n + 1))];
        isStart = [Cnf.False, .. Cnf.Variables(length)];
        isLeaf = Cnf.Variables(length + 1);
        entries = [.. isStart.Select(start => new List<int> { start })];

        Cnf.Add(isStart);
        foreach (int j in code.Positions)
            EncodePosition(j);
        foreach (List<int> waysIn in entries)
            Cnf.AtMostOne(waysIn);
        if (!leavesTakeOwnActions)
            LeafSeparation.Require(Cnf, code, isLeaf);
    }

    public Cnf Cnf { get; } = new();

    public JumpWitness Decode(Predicate<int> holds)
    {
        List<Instruction> instructions = [];
        int leafCount = 0;
        for (int j = 1; j <= code.Length; j++)
        {
            int height = Array.FindIndex(hasHeight[j], holds);
            if (height > 0 || !leavesTakeOwnActions)
            {
                instructions.Add(code.ChosenAt(j, holds));
            }
            else if (height == 0)
            {
                instructions.Add(TreeInstructions.Leaf(leafCount));
                leafCount++;
            }
            else
            {
                // The cell has no height, so it is no part of the tree.
                instructions.Add(Instruction.Abort);
            }
        }

        return new JumpWitness(new Code(instructions), Array.FindIndex(isStart, holds));
    }

    /// <summary>Code of length L has no use for more than L other actions, or for a counter above L.</summary>
    private static List<Instruction> Alphabet(int k, int length, int? otherActions)
    {
        int maxJump = Math.Min(k, length);
        if (otherActions is int limit)
            return Instruction.Alphabet(1 + Math.Min(limit, length), maxJump);

        // One leaf stands for all.
        IEnumerable<Instruction> jumps = Instruction.Alphabet(0, maxJump).Where(instruction => instruction.IsJump);
        return [TreeInstructions.Leaf(0), TreeInstructions.ForwardTest, TreeInstructions.BackwardTest, .. jumps];
    }

    private void EncodePosition(int j)
    {
        Dictionary<Instruction, int> choices = code.ChoicesAt(j);
        Cnf.Add([.. choices.Values]);
        Cnf.AtMostOne(choices.Values);
        Cnf.AtMostOne(hasHeight[j]);
        Cnf.Add(-isStart[j], hasHeight[j][n]);
        foreach ((Instruction instruction, int chosen) in choices)
        {
            if (instruction.IsJump)
                EncodeJump(j, instruction, chosen);
            else if (instruction.Kind.IsTest && instruction.Action == TreeInstructions.A)
                EncodeTest(j, instruction, chosen);
            else
                EncodeOther(j, instruction, chosen);
        }
    }

    private void EncodeJump(int j, Instruction jump, int chosen)
    {
        int target = code.Target(j, jump, reply: true);
        HandOnHeight(j, chosen, target, descent: 0);

        // A leaf may begin with jumps, unless it is going to be replaced anyway.
        Cnf.Add(-chosen, -hasHeight[j][0], hasHeight[target][0]);
        if (leavesTakeOwnActions)
            Cnf.Add(-chosen, -hasHeight[j][0]);

        foreach ((Instruction next, int nextChosen) in code.ChoicesAt(target))
        {
            if (next.Kind == jump.Kind.Reversed)
                Cnf.Add(-chosen, -nextChosen);
        }
    }

    private void EncodeTest(int j, Instruction test, int chosen)
    {
        int[] children = [code.Target(j, test, reply: true), code.Target(j, test, reply: false)];
        foreach (int child in children)
        {
            HandOnHeight(j, chosen, child, descent: 1);
            Cnf.Add(-chosen, -hasHeight[j][1], isLeaf[child]);
        }

        Cnf.Add(-chosen, -hasHeight[j][0]);
    }

    /// <summary>Any other instruction can only be in a leaf, and not even there if it does a.</summary>
    private void EncodeOther(int j, Instruction instruction, int chosen)
    {
        for (int height = 1; height <= n; height++)
            Cnf.Add(-chosen, -hasHeight[j][height]);
        if (instruction.Action == TreeInstructions.A)
            Cnf.Add(-chosen, -hasHeight[j][0]);
    }

    /// <summary>If the instruction is chosen and j has a positive height, the tree enters the target from j.</summary>
    private void HandOnHeight(int j, int chosen, int target, int descent)
    {
        int enters = Cnf.Variable();
        entries[target].Add(enters);
        for (int height = 1; height <= n; height++)
        {
            Cnf.Add(-chosen, -hasHeight[j][height], enters);
            Cnf.Add(-chosen, -hasHeight[j][height], hasHeight[target][height - descent]);
        }
    }
}
