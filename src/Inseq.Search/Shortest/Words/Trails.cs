namespace Inseq.Search;

/// <summary>
/// Strings gaps together into as few trails as possible, and writes them as a word. This is the construction in the
/// proof of Lemma 2 in docs/shortest.md, and takes near-linear time.
/// <para>
/// A gap is the space between two neighbouring letters of a word, and has a half at each: gap g has the halves 2g and
/// 2g + 1. A trail goes across a gap, then along a letter to a half of the next gap, and so on. Two halves that meet at
/// the middle of a window are tied, and stay together. The others are paired at their letter anyhow, and each closed
/// tour is then spliced into a trail that it touches.
/// </para>
/// </summary>
/// <example>The paths 0 1 2 and 2 0 1 meet at the letter 2, and give the word 0 1 2 0 1.</example>
internal sealed class Trails
{
    private const int None = HalfLinks.None;
    private const int Root = 0;

    /// <summary>The extra node * of the manual. It is never written.</summary>
    private readonly int outside;

    // By half.
    private readonly int[] letter;
    private readonly bool[] isTied;
    private readonly HalfLinks across;
    private readonly HalfLinks along;
    private int halves;

    /// <summary>Makes room for that many gaps. Gap 0 is extra, and makes the first trail start at the root.</summary>
    public Trails(int letters, int gaps)
    {
        int capacity = 2 * (gaps + 1);
        outside = letters;
        letter = new int[capacity];
        isTied = new bool[capacity];
        across = new HalfLinks(capacity);
        along = new HalfLinks(capacity);
        AddGap(outside, Root);
    }

    /// <summary>The first of the two halves that the next gap will have.</summary>
    public int NextHalf => halves;

    public void AddGap(int from, int to)
    {
        letter[halves] = from;
        letter[halves + 1] = to;
        across.Link(halves, halves + 1);
        halves += 2;
    }

    public void Tie(int half, int other)
    {
        along.Link(half, other);
        isTied[half] = true;
        isTied[other] = true;
    }

    /// <summary>Adds letters that must stay together.</summary>
    public void AddPath(params ReadOnlySpan<int> path)
    {
        for (int i = 1; i < path.Length; i++)
        {
            int half = NextHalf;
            AddGap(path[i - 1], path[i]);
            if (i > 1)
                Tie(half - 1, half);
        }
    }

    /// <summary>The trails one after another. Each closed tour is reported, in a list that is then reused.</summary>
    public List<int> ToWord(Action<List<TourHalf>>? onTour = null)
    {
        PairAtLetters();
        var splicer = new TourSplicer(halves, across, along);
        SpliceAtLikeGaps(splicer);
        SpliceAtLetters(splicer);

        var word = new List<int>(halves);
        var isWritten = new bool[halves];
        WriteOpenTrails(word, isWritten);
        WriteTours(word, isWritten, onTour, cutAtTie: false);
        WriteTours(word, isWritten, onTour, cutAtTie: true);
        return word;
    }

    private void PairAtLetters()
    {
        int[] waiting = NoHalfAtAnyLetter();
        for (int half = 0; half < halves; half++)
        {
            if (isTied[half])
                continue;
            int other = waiting[letter[half]];
            if (other == None)
            {
                waiting[letter[half]] = half;
            }
            else
            {
                along.Link(half, other);
                waiting[letter[half]] = None;
            }
        }
    }

    /// <summary>Finds the gaps between the same two letters only if they were added one after another.</summary>
    private void SpliceAtLikeGaps(TourSplicer splicer)
    {
        int firstOfRun = 0;
        for (int half = 2; half < halves; half += 2)
        {
            if (letter[half] == letter[firstOfRun] && letter[half + 1] == letter[firstOfRun + 1])
                splicer.Splice(across, half, firstOfRun);
            else
                firstOfRun = half;
        }
    }

    private void SpliceAtLetters(TourSplicer splicer)
    {
        int[] firstAt = NoHalfAtAnyLetter();
        for (int half = 0; half < halves; half++)
        {
            if (isTied[half])
                continue;
            if (firstAt[letter[half]] == None)
                firstAt[letter[half]] = half;
            else
                splicer.Splice(along, half, firstAt[letter[half]]);
        }
    }

    private int[] NoHalfAtAnyLetter()
    {
        var halfAt = new int[outside + 1];
        Array.Fill(halfAt, None);
        return halfAt;
    }

    private void WriteOpenTrails(List<int> word, bool[] isWritten)
    {
        for (int start = 0; start < halves; start++)
        {
            if (!isWritten[start] && along[start] == None)
                WriteTrail(start, word, isWritten);
        }
    }

    /// <summary>A tour is best cut at a letter. One that is cut in a window has its first gap twice.</summary>
    private void WriteTours(List<int> word, bool[] isWritten, Action<List<TourHalf>>? onTour, bool cutAtTie)
    {
        var tour = new List<TourHalf>();
        for (int start = 0; start < halves; start++)
        {
            if (isWritten[start] || isTied[start] != cutAtTie)
                continue;
            WriteTrail(start, word, isWritten);
            if (cutAtTie)
                word.Add(letter[across[start]]);
            if (onTour is null)
                continue;
            ListTour(start, tour);
            onTour(tour);
        }
    }

    private void WriteTrail(int start, List<int> word, bool[] isWritten)
    {
        if (letter[start] != outside)
            word.Add(letter[start]);
        for (int half = start; half != None && !isWritten[half]; half = along[across[half]])
        {
            isWritten[half] = true;
            isWritten[across[half]] = true;
            word.Add(letter[across[half]]);
        }
    }

    private void ListTour(int start, List<TourHalf> tour)
    {
        tour.Clear();
        int half = start;
        do
        {
            tour.Add(new TourHalf(half / 2, letter[half], isTied[half]));
            half = along[across[half]];
        } while (half != start);
    }
}
