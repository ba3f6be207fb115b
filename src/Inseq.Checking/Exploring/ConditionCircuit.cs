namespace Inseq.Checking;

/// <summary>The connectives of some conditions, as a list of and-gates in which each follows its inputs.</summary>
/// <remarks>
/// A wire is twice the number of a node, plus 1 if it negates. Node 0 is true, and the others are atoms and gates.
/// Equal atoms share a node, as does a part that occurs several times. Nothing recurses, so a condition may be very
/// deep.
/// </remarks>
internal sealed class ConditionCircuit
{
    private readonly Dictionary<Condition, int> atomNodes = [];
    private readonly List<(int Node, int Left, int Right)> gates = [];
    private readonly int[] outputs;
    private readonly bool[] values;
    private int nodeCount = 1;

    public ConditionCircuit(IReadOnlyList<Condition> conditions)
    {
        var wires = new Dictionary<Condition, int>(ReferenceEqualityComparer.Instance);
        var pending = new Stack<Condition>(conditions);
        while (pending.TryPeek(out Condition? condition))
        {
            if (wires.ContainsKey(condition))
                pending.Pop();
            else if (WireOf(condition, wires, pending) is { } wire)
                wires[condition] = wire;
        }

        outputs = [.. conditions.Select(condition => wires[condition])];
        values = new bool[nodeCount];
        values[0] = true;
    }

    /// <summary>Each atom with its node.</summary>
    public IReadOnlyDictionary<Condition, int> Atoms => atomNodes;

    public void Set(int node, bool value) => values[node] = value;

    /// <summary>Bit i says whether condition i holds, with the atoms as they have been set.</summary>
    public ulong Evaluate()
    {
        foreach ((int node, int left, int right) in gates)
            values[node] = ValueOn(left) & ValueOn(right);

        ulong letter = 0;
        for (int i = 0; i < outputs.Length; i++)
        {
            if (ValueOn(outputs[i]))
                letter |= 1UL << i;
        }
        return letter;
    }

    private bool ValueOn(int wire) => values[wire >> 1] ^ ((wire & 1) == 1);

    /// <summary>Null if an operand has no wire yet. That operand is then pending.</summary>
    private int? WireOf(Condition condition, Dictionary<Condition, int> wires, Stack<Condition> pending)
    {
        int? Operand(Condition operand)
        {
            if (wires.TryGetValue(operand, out int wire))
                return wire;
            pending.Push(operand);
            return null;
        }

        switch (condition)
        {
            case Condition.Always:
                return 0;
            case Condition.Negation negation:
                return Operand(negation.Operand) ^ 1;
            case Condition.Conjunction both:
                if (Operand(both.Left) is not { } left || Operand(both.Right) is not { } right)
                    return null;
                gates.Add((nodeCount, left, right));
                return 2 * nodeCount++;
            default:
                if (atomNodes.TryAdd(condition, nodeCount))
                    nodeCount++;
                return 2 * atomNodes[condition];
        }
    }
}
