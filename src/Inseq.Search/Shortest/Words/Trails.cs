using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Strings gaps together into as few trails as possible, in near-linear time. A gap is the space between two
/// neighbouring letters of a word, and has a half at each. Two halves that meet at the middle of a window are tied.
/// The others are paired at their letter anyhow, and each closed tour is then spliced into a trail that it touches.
/// </summary>
internal sealed class Trails
{
    private const int None = -1;

    private readonly int[] letter,
        across,
        along;
    private readonly bool[] tied;
    private readonly int letters;
    private int halves;

    /// <summary>Gap 0 leads from a letter that is never written to the root, so that one trail starts there.</summary>
    public Trails(int letters, int gaps)
    {
        this.letters = letters;
        int size = 2 * (gaps + 1);
        (letter, across, along, tied) = (new int[size], new int[size], new int[size], new bool[size]);
        Array.Fill(along, None);
        Gap(letters, 0);
    }

    /// <summary>Adds a gap, and returns its half at u. The half at v is the next number.</summary>
    public int Gap(int u, int v)
    {
        (letter[halves], letter[halves + 1], across[halves], across[halves + 1]) = (u, v, halves + 1, halves);
        return (halves += 2) - 2;
    }

    public void Tie(int half, int other)
    {
        Link(along, half, other);
        tied[half] = tied[other] = true;
    }

    /// <summary>Adds letters that must stay together.</summary>
    public void Path(params ReadOnlySpan<int> path)
    {
        for (int i = 1; i < path.Length; i++)
        {
            int half = Gap(path[i - 1], path[i]);
            if (i > 1)
                Tie(half - 1, half);
        }
    }

    /// <summary>The trails one after another. Each closed tour that remains is reported by its halves.</summary>
    public List<int> ToWord(Action<IReadOnlyList<(int Half, int Letter, bool Tied)>>? onTour = null)
    {
        PairAtLetters();
        SpliceTours();
        var word = new List<int>(halves);
        var written = new bool[halves];
        var tour = new List<(int, int, bool)>();

        // First the open trails, then the tours that can be cut at a letter, then those that need a gap twice.
        for (int pass = 0; pass < 3; pass++)
        {
            for (int start = 0; start < halves; start++)
            {
                if (written[start] || (pass == 0 && along[start] != None) || (pass == 1 && tied[start]))
                    continue;
                tour.Clear();
                if (start > 0)
                    word.Add(letter[start]);
                for (int half = start; half != None && !written[half]; half = along[across[half]])
                {
                    written[half] = written[across[half]] = true;
                    word.Add(letter[across[half]]);
                    if (pass > 0)
                        tour.Add((half, letter[half], tied[half]));
                }

                if (pass == 2)
                    word.Add(letter[across[start]]);
                if (pass > 0)
                    onTour?.Invoke(tour);
            }
        }

        return word;
    }

    private static void Link(int[] links, int half, int other)
    {
        if (half != None)
            links[half] = other;
        if (other != None)
            links[other] = half;
    }

    private void PairAtLetters()
    {
        var waiting = new int[letters + 1];
        Array.Fill(waiting, None);
        for (int half = 0; half < halves; half++)
        {
            if (tied[half])
                continue;
            ref int other = ref waiting[letter[half]];
            Link(along, half, other);
            other = other == None ? half : None;
        }
    }

    /// <summary>Two trails that meet at a letter, or in like gaps, can exchange their continuations. If one is closed, they become one.</summary>
    private void SpliceTours()
    {
        var trails = new DisjointSets(halves);
        var open = new bool[halves];
        for (int half = 0; half < halves; half++)
        {
            trails.Union(half, across[half]);
            if (along[half] != None)
                trails.Union(half, along[half]);
        }

        for (int half = 0; half < halves; half++)
            open[trails.Find(half)] |= along[half] == None;

        void Splice(int[] links, int half, int other)
        {
            (int first, int second) = (trails.Find(half), trails.Find(other));
            if (first == second || (open[first] && open[second]))
                return;
            (int next, int otherNext) = (links[half], links[other]);
            Link(links, half, otherNext);
            Link(links, other, next);
            trails.Union(first, second);
            open[trails.Find(half)] = open[first] || open[second];
        }

        for (int half = 2, like = 0; half < halves; half += 2)
        {
            if (letter[half] == letter[like] && letter[half + 1] == letter[like + 1])
                Splice(across, half, like);
            else
                like = half;
        }

        var firstAt = new int[letters + 1];
        for (int half = 1; half < halves; half++)
        {
            if (!tied[half] && firstAt[letter[half]] == 0)
                firstAt[letter[half]] = half;
            else if (!tied[half])
                Splice(along, half, firstAt[letter[half]]);
        }
    }
}
