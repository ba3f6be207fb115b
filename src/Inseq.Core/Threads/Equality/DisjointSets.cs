using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>Union-find over the numbers below a count.</summary>
/// <remarks>
/// <para>
/// Each set is a tree, whose root represents it. The smaller tree goes under the larger, and a search halves the path
/// that it walks, so an operation takes nearly constant time on average.
/// </para>
/// <para>
/// All is in one array, where QuikGraph's version allocates an object for each element. A copy of this struct shares
/// that array.
/// </para>
/// </remarks>
[Experimental(Plumbing.Id)]
public readonly struct DisjointSets
{
    /// <summary>Each element's parent. A root has none, and holds minus the size of its set.</summary>
    private readonly int[] parents;

    /// <summary>Puts each of the numbers below the count in a set of its own.</summary>
    public DisjointSets(int count)
    {
        parents = new int[count];
        Array.Fill(parents, -1);
    }

    /// <summary>The element that represents the set of this one, until the next union.</summary>
    public int Find(int element)
    {
        while (!IsRoot(element))
        {
            int parent = parents[element];
            if (IsRoot(parent))
                return parent;

            int grandparent = parents[parent];
            parents[element] = grandparent;
            element = grandparent;
        }
        return element;
    }

    /// <summary>Joins the sets of two elements, and says whether they were different.</summary>
    public bool Union(int a, int b)
    {
        int larger = Find(a);
        int smaller = Find(b);
        if (larger == smaller)
            return false;

        if (Size(larger) < Size(smaller))
            (larger, smaller) = (smaller, larger);
        parents[larger] = -(Size(larger) + Size(smaller));
        parents[smaller] = larger;
        return true;
    }

    private bool IsRoot(int element) => parents[element] < 0;

    private int Size(int root) => -parents[root];
}
