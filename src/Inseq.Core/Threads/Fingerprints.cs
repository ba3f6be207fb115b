using System.Numerics;

namespace Inseq.Core;

/// <summary>
/// A head start for <see cref="Refinement"/>: groups the states by their label and a hash of their first few steps.
/// Equal states always share a group, and a collision only leaves refinement more to do. In a thread that branches much,
/// a few passes part nearly all states, and their memory accesses overlap where Hopcroft's wait for each other.
/// </summary>
internal static class Fingerprints
{
    /// <summary>Each state's group, numbered in order of first use.</summary>
    public static int[] Groups(RegularThread thread, int depth, out int count)
    {
        ReadOnlySpan<int> labels = thread.Labels,
            successors = thread.Successors;
        (int[] hashes, int[] groups) = (labels.ToArray(), new int[labels.Length]);
        for (int pass = 0; pass < depth; pass++, (hashes, groups) = (groups, hashes))
        {
            for (int s = 0; s < labels.Length; s++)
                groups[s] = (int)(
                    Mix(Mix((uint)labels[s], hashes[successors[2 * s]]), hashes[successors[(2 * s) + 1]]) >> 32
                );
        }

        // Open addressing. A slot holds one more than the first state of its group.
        var firsts = new int[BitOperations.RoundUpToPowerOf2((uint)(labels.Length + (labels.Length / 2) + 1))];
        count = 0;
        for (int s = 0; s < labels.Length; s++)
        {
            int slot = (int)(Mix(0, hashes[s]) >> 32),
                first;
            while (
                (first = firsts[slot &= firsts.Length - 1] - 1) >= 0
                && (hashes[first] != hashes[s] || labels[first] != labels[s])
            )
                slot++;
            if (first < 0)
                firsts[slot] = s + 1;
            groups[s] = first < 0 ? count++ : groups[first];
        }

        return groups;
    }

    private static ulong Mix(ulong hash, int value) =>
        (BitOperations.RotateLeft(hash, 29) + (uint)value + 1) * 0x9E3779B97F4A7C15;
}
