using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Merges closed tours into the trails that they touch. Two trails that meet can exchange their continuations, and if
/// one of them is closed they become one. It knows which halves lie on one trail, and whether that trail has ends.
/// </summary>
internal readonly struct TourSplicer
{
    private readonly DisjointSets trails;

    // By a trail's representative.
    private readonly bool[] isOpen;

    public TourSplicer(int halves, HalfLinks across, HalfLinks along)
    {
        trails = new DisjointSets(halves);
        for (int half = 0; half < halves; half++)
        {
            trails.Union(half, across[half]);
            if (along[half] != HalfLinks.None)
                trails.Union(half, along[half]);
        }

        isOpen = new bool[halves];
        for (int half = 0; half < halves; half++)
        {
            if (along[half] == HalfLinks.None)
                isOpen[trails.Find(half)] = true;
        }
    }

    /// <summary>Exchanges the partners of two like halves, if that saves a trail.</summary>
    public void Splice(HalfLinks links, int half, int other)
    {
        int first = trails.Find(half);
        int second = trails.Find(other);
        if (first == second || (isOpen[first] && isOpen[second]))
            return;

        links.ExchangePartners(half, other);
        trails.Union(first, second);
        isOpen[trails.Find(half)] = isOpen[first] || isOpen[second];
    }
}
