using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The plain exact search: breadth first over words, remembering the last two letters and the states that have a
/// window. It takes 2ⁿ·n³ steps, and is the reference for <see cref="TrailEngine"/>.
/// </summary>
internal static class WordSearch
{
    public static Code Shortest(RegularThread minimal)
    {
        int all = minimal.Vertices.Where(minimal.Acts).Sum(s => 1 << s);
        int Window(int s, int near, int far) =>
            s >= 0
            && minimal.Acts(s)
            && (minimal.Next(s, true), minimal.Next(s, false)) is var (t, f)
            && ((t == near && f == far) || (t == far && f == near))
                ? 1 << s
                : 0;

        List<(int Done, int Before, int Last, int Parent)> queue = [(0, -1, 0, -1)];
        var seen = new HashSet<(int, int, int)>();
        int head = 0;
        for (; queue[head].Done != all; head++)
        {
            (int done, int x, int y, _) = queue[head];
            for (int z = 0; z < minimal.StateCount; z++)
            {
                int next = done | Window(x, y, z) | Window(z, y, x) | Window(y, z, z) | Window(z, y, y);
                if (seen.Add((next, y, z)))
                    queue.Add((next, y, z, head));
            }
        }

        var word = new Stack<int>();
        for (; head >= 0; head = queue[head].Parent)
            word.Push(queue[head].Last);
        return Word.ToProgram(minimal, [.. word]);
    }
}
