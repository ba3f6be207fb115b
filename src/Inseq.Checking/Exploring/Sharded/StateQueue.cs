using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Inseq.Checking;

/// <summary>The states whose steps are still to be taken, in pages that are used again. Threads may share it.</summary>
internal sealed class StateQueue(int pageWords, Meter meter)
{
    private readonly ConcurrentQueue<StatePage> waiting = new();
    private readonly ConcurrentQueue<StatePage> spare = new();
    private long words;

    public int PageWords => pageWords;

    /// <summary>The number of words in the states that wait.</summary>
    public long Words => Volatile.Read(ref words);

    public StatePage EmptyPage() =>
        spare.TryDequeue(out StatePage? page) ? page : new StatePage(meter.Allocate<ulong>(pageWords));

    public void Add(StatePage page)
    {
        Interlocked.Add(ref words, page.Length);
        waiting.Enqueue(page);
    }

    public bool TryTake([NotNullWhen(true)] out StatePage? page)
    {
        if (!waiting.TryDequeue(out page))
            return false;
        Interlocked.Add(ref words, -page.Length);
        return true;
    }

    public void Recycle(StatePage page)
    {
        page.Length = 0;
        spare.Enqueue(page);
    }
}

/// <summary>Some states, one after another.</summary>
internal sealed class StatePage(ulong[] words)
{
    /// <summary>The number of words in use.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<ulong> States => words.AsSpan(0, Length);

    public bool IsFull => Length == words.Length;

    /// <summary>Appends as many of the states as fit, and returns the others.</summary>
    public ReadOnlySpan<ulong> Append(ReadOnlySpan<ulong> states)
    {
        int fitting = Math.Min(states.Length, words.Length - Length);
        states[..fitting].CopyTo(words.AsSpan(Length));
        Length += fitting;
        return states[fitting..];
    }
}
