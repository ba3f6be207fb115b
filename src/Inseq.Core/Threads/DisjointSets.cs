namespace Inseq.Core;

/// <summary>Union-find over 0..n-1 in one array, where QuikGraph's allocates an object for each element.</summary>
internal readonly struct DisjointSets
{
    private readonly int[] parents; // at a representative, minus the size of its set

    public DisjointSets(int count)
    {
        parents = new int[count];
        Array.Fill(parents, -1);
    }

    public int Find(int element)
    {
        while (parents[element] is >= 0 and var parent)
        {
            if (parents[parent] >= 0)
                parents[element] = parents[parent];
            element = parents[element];
        }
        return element;
    }

    /// <summary>Joins two sets, and says whether they were different.</summary>
    public bool Union(int a, int b)
    {
        (a, b) = (Find(a), Find(b));
        if (a == b)
            return false;
        if (parents[a] > parents[b])
            (a, b) = (b, a);
        parents[a] += parents[b];
        parents[b] = a;
        return true;
    }
}
