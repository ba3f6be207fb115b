using System.Numerics;

namespace Inseq.Core;

/// <summary>
/// A head start for <see cref="Refinement"/>: groups the states by their label and a hash of their first few steps.
/// </summary>
/// <remarks>
/// <para>
/// Each pass hashes a state's label with the hashes of its two successors, and so looks one step further. In a thread
/// that branches much, a few passes part nearly all states. They are quicker than refinement, since their memory
/// accesses overlap where Hopcroft's wait for each other.
/// </para>
/// <para>
/// Invariant: equal states share a group, and states with different labels never do. A collision of hashes thus only
/// leaves refinement more to do.
/// </para>
/// <para>Cost: O(n) for each pass.</para>
/// </remarks>
internal static class Fingerprints
{
    /// <summary>2⁶⁴ divided by the golden ratio. Multiplying by it spreads a number over the high bits.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    private const int EmptySlot = 0;

    /// <summary>Each state's group after <paramref name="depth"/> passes, numbered in order of first use.</summary>
    public static int[] Groups(RegularThread thread, int depth, out int count)
    {
        int[] hashes = thread.Labels.ToArray();
        var spare = new int[thread.StateCount];
        for (int pass = 0; pass < depth; pass++)
        {
            HashOneStepFurther(thread, hashes, spare);
            (hashes, spare) = (spare, hashes);
        }

        int[] groups = spare;
        count = NumberGroups(thread.Labels, hashes, groups);
        return groups;
    }

    private static void HashOneStepFurther(RegularThread thread, int[] hashes, int[] further)
    {
        ReadOnlySpan<int> labels = thread.Labels;
        ReadOnlySpan<int> successors = thread.Successors;
        for (int s = 0; s < labels.Length; s++)
        {
            int onTrue = hashes[successors[RegularThread.StepIndex(s, true)]];
            int onFalse = hashes[successors[RegularThread.StepIndex(s, false)]];
            further[s] = HighBits(Mix(Mix((uint)labels[s], onTrue), onFalse));
        }
    }

    /// <summary>Fills in the groups, one for each pair of a label and a hash, and returns their number.</summary>
    private static int NumberGroups(ReadOnlySpan<int> labels, int[] hashes, int[] groups)
    {
        // A hash table with linear probing, at most two thirds full. A slot holds one more than a group's first state.
        int leastSize = labels.Length + (labels.Length / 2) + 1;
        var table = new int[BitOperations.RoundUpToPowerOf2((uint)leastSize)];
        int mask = table.Length - 1;

        int count = 0;
        for (int s = 0; s < labels.Length; s++)
        {
            int slot = HighBits(Mix(0, hashes[s])) & mask;
            while (table[slot] != EmptySlot)
            {
                int first = table[slot] - 1;
                if (hashes[first] == hashes[s] && labels[first] == labels[s])
                    break;
                slot = (slot + 1) & mask;
            }

            if (table[slot] == EmptySlot)
            {
                table[slot] = s + 1;
                groups[s] = count;
                count++;
            }
            else
            {
                groups[s] = groups[table[slot] - 1];
            }
        }
        return count;
    }

    private static ulong Mix(ulong hash, int value) =>
        (BitOperations.RotateLeft(hash, 29) + (uint)value + 1) * Multiplier;

    private static int HighBits(ulong hash) => (int)(hash >> 32);
}
