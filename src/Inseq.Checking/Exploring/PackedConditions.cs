using System.Numerics;
using System.Runtime.CompilerServices;

namespace Inseq.Checking;

/// <summary>Evaluates at most 64 conditions on packed states. Each thread of a search needs one of its own.</summary>
/// <remarks>
/// Few states differ in what the atoms can see, which <see cref="PackedAtoms"/> sums up in a key. So a cache from whole
/// keys to letters answers most questions, in a time that does not depend on the size of the conditions. The others
/// cost one pass over the atoms and the connectives. <see cref="PlainSystem.Holds"/> is the plain twin.
/// </remarks>
internal sealed class PackedConditions
{
    private const int MostCached = 1 << 12;
    private const double MostKeys = 1L << 62;

    private readonly ConditionCircuit circuit;
    private readonly PackedAtoms atoms;

    /// <summary>An entry has a key plus 1, so that 0 is none. There is no entry if a key does not fit a word.</summary>
    private readonly (ulong Tag, ulong Letter)[] cache = [];
    private readonly bool hasEntryForEachKey;

    public PackedConditions(PackedSystem system, IReadOnlyList<Condition> conditions)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(conditions.Count, 64);
        circuit = new ConditionCircuit(conditions);
        atoms = new PackedAtoms(system, circuit.Atoms);

        double keys = atoms.KeyCount();
        hasEntryForEachKey = keys <= MostCached;
        if (keys <= MostKeys)
            cache = new (ulong, ulong)[BitOperations.RoundUpToPowerOf2((uint)Math.Min(keys, MostCached))];
    }

    /// <summary>Whether the letter depends on the step, and not on the state alone.</summary>
    public bool ReadsSteps => atoms.ReadsSteps;

    /// <summary>Bit i says whether condition i holds in a state from which the given step is the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Letter(ReadOnlySpan<ulong> state, SystemStep next)
    {
        if (cache.Length == 0)
            return Evaluate(state, next);

        ulong key = atoms.KeyOf(state, next);
        ulong place = hasEntryForEachKey ? key : PackedState.Hash(key) % MostCached;
        ref (ulong Tag, ulong Letter) entry = ref cache[place];
        if (entry.Tag != key + 1)
            entry = (key + 1, Evaluate(state, next));
        return entry.Letter;
    }

    private ulong Evaluate(ReadOnlySpan<ulong> state, SystemStep next)
    {
        atoms.Evaluate(state, next, circuit);
        return circuit.Evaluate();
    }
}
