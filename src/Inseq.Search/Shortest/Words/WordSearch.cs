using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The plain exact search, which is the reference for <see cref="TrailEngine"/>. It goes breadth first through all
/// words. A window has at most three letters, so all that matters of a prefix is its last two letters and the states
/// that have a window in it. That makes 2ⁿ·n³ steps for n states.
/// </summary>
internal static class WordSearch
{
    private const int None = -1;
    private const int Root = 0;

    public static Code Shortest(RegularThread minimal)
    {
        int actingStates = minimal.Vertices.Where(minimal.Acts).Sum(state => 1 << state);
        List<Visit> queue = [new Visit(new Prefix(0, None, Root), None)];
        var seen = new HashSet<Prefix>();
        int head = 0;
        while (queue[head].Prefix.WithWindow != actingStates)
        {
            Prefix prefix = queue[head].Prefix;
            for (int letter = 0; letter < minimal.StateCount; letter++)
            {
                Prefix longer = Append(minimal, prefix, letter);
                if (seen.Add(longer))
                    queue.Add(new Visit(longer, head));
            }

            head++;
        }

        return Word.ToProgram(minimal, LettersUpTo(queue, head));
    }

    private static Prefix Append(RegularThread thread, Prefix prefix, int letter)
    {
        int withWindow = prefix.WithWindow;
        withWindow |= BitIfWindow(thread, prefix.BeforeLast, prefix.Last, letter);
        withWindow |= BitIfWindow(thread, letter, prefix.Last, prefix.BeforeLast);

        // The window of a basic state has two letters.
        withWindow |= BitIfWindow(thread, prefix.Last, letter, letter);
        withWindow |= BitIfWindow(thread, letter, prefix.Last, prefix.Last);
        return new Prefix(withWindow, prefix.Last, letter);
    }

    private static int BitIfWindow(RegularThread thread, int state, int near, int far)
    {
        if (state == None || !thread.Acts(state))
            return 0;
        int onTrue = thread.Next(state, true);
        int onFalse = thread.Next(state, false);
        if ((onTrue == near && onFalse == far) || (onTrue == far && onFalse == near))
            return 1 << state;
        return 0;
    }

    private static int[] LettersUpTo(List<Visit> queue, int last)
    {
        var letters = new Stack<int>();
        for (int i = last; i != None; i = queue[i].Parent)
            letters.Push(queue[i].Prefix.Last);
        return [.. letters];
    }

    /// <summary>The states that have a window, with a bit for each, and the last two letters.</summary>
    private readonly record struct Prefix(int WithWindow, int BeforeLast, int Last);

    /// <summary>A prefix, and the place in the queue of the one that it extends.</summary>
    private readonly record struct Visit(Prefix Prefix, int Parent);
}
