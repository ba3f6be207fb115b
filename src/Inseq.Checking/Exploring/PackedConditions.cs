namespace Inseq.Checking;

/// <summary>Evaluates at most 64 conditions on packed states. Each thread of a search needs one of its own.</summary>
internal sealed class PackedConditions(PackedSystem system, IReadOnlyList<Condition> conditions)
{
    private readonly PlainSystem plain = new(system.System);

    /// <summary>Whether the letter depends on the step, and not on the state alone.</summary>
    public bool ReadsSteps { get; } = conditions.Any(each => each.Atoms.OfType<Condition.Replies>().Any());

    /// <summary>Bit i says whether condition i holds in a state from which the given step is the next.</summary>
    public ulong Letter(ReadOnlySpan<ulong> state, SystemStep next)
    {
        SystemState unpacked = system.Unpack(state);
        ulong letter = 0;
        for (int i = 0; i < conditions.Count; i++)
        {
            if (plain.Holds(conditions[i], unpacked, next))
                letter |= 1UL << i;
        }
        return letter;
    }
}
