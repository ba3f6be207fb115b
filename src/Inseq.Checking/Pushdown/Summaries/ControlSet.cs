using System.Numerics;

namespace Inseq.Checking;

/// <summary>A set of control states that never changes. It is a bit set without its words of zeros.</summary>
internal sealed class ControlSet : IEquatable<ControlSet>
{
    /// <summary>In rising order of their indices.</summary>
    private readonly Word[] words;

    private ControlSet(Word[] words) => this.words = words;

    public static ControlSet Empty { get; } = new([]);

    public bool IsEmpty => words.Length == 0;

    public IEnumerable<int> Members
    {
        get
        {
            foreach (Word word in words)
            {
                for (ulong rest = word.Bits; rest != 0; rest &= rest - 1)
                    yield return 64 * word.Index + BitOperations.TrailingZeroCount(rest);
            }
        }
    }

    public static ControlSet Of(int control) => new([WordOf(control)]);

    public static ControlSet Of(IEnumerable<int> controls)
    {
        List<Word> all = [];
        foreach (Word word in controls.Order().Select(WordOf))
        {
            if (all.Count > 0 && all[^1].Index == word.Index)
                all[^1] = word with { Bits = word.Bits | all[^1].Bits };
            else
                all.Add(word);
        }
        return new ControlSet([.. all]);
    }

    public bool Contains(int control) => Shared(WordOf(control)) != 0;

    public bool Overlaps(ControlSet other) => words.Any(word => other.Shared(word) != 0);

    public ControlSet Union(ControlSet other)
    {
        if (IsEmpty)
            return other;
        if (other.IsEmpty)
            return this;

        var all = new Word[words.Length + other.words.Length];
        int count = 0;
        int next = 0;
        foreach (Word word in words)
        {
            while (next < other.words.Length && other.words[next].Index < word.Index)
                all[count++] = other.words[next++];
            ulong bits = word.Bits;
            if (next < other.words.Length && other.words[next].Index == word.Index)
                bits |= other.words[next++].Bits;
            all[count++] = word with { Bits = bits };
        }
        return new ControlSet([.. all.AsSpan(0, count), .. other.words.AsSpan(next)]);
    }

    public ControlSet Except(ControlSet other)
    {
        if (other.IsEmpty)
            return this;
        if (ReferenceEquals(this, other))
            return Empty;

        // Mostly nothing is left, and then no list is made.
        List<Word>? rest = null;
        foreach (Word word in words)
        {
            ulong bits = word.Bits & ~other.Shared(word);
            if (bits == 0)
                continue;
            rest ??= [];
            rest.Add(word with { Bits = bits });
        }
        return rest is null ? Empty : new ControlSet([.. rest]);
    }

    public bool Equals(ControlSet? other) => other is not null && words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => Equals(obj as ControlSet);

    public override int GetHashCode() => words.Aggregate(0, HashCode.Combine);

    private static Word WordOf(int control) => new(control / 64, 1UL << (control % 64));

    /// <summary>The bits of the word that are in this set, found by bisection.</summary>
    private ulong Shared(Word word)
    {
        int low = 0;
        int high = words.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (words[middle].Index == word.Index)
                return words[middle].Bits & word.Bits;
            if (words[middle].Index < word.Index)
                low = middle + 1;
            else
                high = middle;
        }
        return 0;
    }

    private readonly record struct Word(int Index, ulong Bits);
}
