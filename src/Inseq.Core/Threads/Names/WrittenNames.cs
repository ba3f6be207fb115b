namespace Inseq.Core;

/// <summary>The names that a thread's states had in a text. Some states may have none, and some the same.</summary>
/// <remarks>A name is kept as a number and spelt when it is asked for, since a thread may have millions.</remarks>
/// <param name="keys">For each state, the number of its name, or <see cref="None"/>.</param>
/// <param name="spell">The name with a number.</param>
internal sealed class WrittenNames(int[] keys, Func<int, string> spell)
{
    public const int None = -1;

    /// <summary>Whether the names are known to be different, and legal in the <c>thread</c> notation.</summary>
    public bool AreReady { get; init; }

    public bool AreComplete => !keys.Contains(None);

    public string? this[int state] => keys[state] == None ? null : spell(keys[state]);

    /// <summary>The names of another thread, whose state i stands for the given state of this one.</summary>
    public WrittenNames Of(ReadOnlySpan<int> originals)
    {
        var selected = new int[originals.Length];
        for (int state = 0; state < selected.Length; state++)
            selected[state] = keys[originals[state]];
        return new WrittenNames(selected, spell) { AreReady = AreReady };
    }

    public bool Has(int state) => keys[state] != None;
}
