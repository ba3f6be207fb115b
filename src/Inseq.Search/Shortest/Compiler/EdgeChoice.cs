using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Gives each state an edge to one of its two successors, so that the edges form at most (n+2)/3 trails, and at most
/// (n+1)/3 unless a state is absorbing. A state with one successor counts itself as the second. The steps, and their
/// names, are those of the proof in docs/psi.md.
/// </summary>
internal sealed class EdgeChoice
{
    private readonly RegularThread thread;
    private readonly int[] edge,
        inDegree,
        parent,
        depth,
        children;

    public EdgeChoice(RegularThread thread)
    {
        int n = thread.StateCount;
        (this.thread, edge, inDegree, parent, depth, children) = (
            thread,
            new int[n],
            new int[n],
            new int[n],
            new int[n],
            new int[n]
        );
        SearchDepthFirst();
        foreach (int leaf in thread.Vertices.Where(v => children[v] == 0))
            inDegree[
                edge[leaf] =
                    First(leaf) == leaf || (First(leaf) == parent[leaf] && Second(leaf) != leaf)
                        ? Second(leaf)
                        : First(leaf)
            ]++;
        foreach (int v in thread.Vertices.Where(v => children[v] == 2))
            edge[v] = inDegree[First(v)] % 2 == 0 ? First(v) : Second(v);
        foreach (int v in thread.Vertices.Where(v => children[v] > 0))
            inDegree[edge[v]]++;
        Repair();

        List<int[]> tours = Tours();
        long ends = 1 + thread.Vertices.Count(IsOdd) + (2L * tours.Count(tour => tour.Length >= 3));
        if (3 * ends == (2L * n) + 4 && thread.Vertices.All(v => First(v) != Second(v)))
            Loosen(tours);
    }

    public int this[int v] => edge[v];

    /// <summary>The successor that the edge does not lead to.</summary>
    public int Other(int v) => First(v) + Second(v) - edge[v];

    public bool IsOnTourOfTwo(int v) => edge[v] != v && edge[edge[v]] == v && IsLonely(v) && IsLonely(edge[v]);

    private int First(int v) => thread.Next(v, true);

    private int Second(int v) => thread.IsTest(v) ? thread.Next(v, false) : v;

    private bool IsOdd(int v) => inDegree[v] % 2 == (v == 0 ? 1 : 0);

    private bool IsLonely(int v) => v != 0 && inDegree[v] == 1;

    private void Switch(int v)
    {
        inDegree[edge[v]]--;
        inDegree[edge[v] = Other(v)]++;
    }

    /// <summary>Leaves each inner state's edge at its last child.</summary>
    private void SearchDepthFirst()
    {
        (parent[0], depth[0]) = (-1, 1);
        for (int v = 0; v >= 0; )
        {
            int next = depth[First(v)] == 0 ? First(v) : Second(v);
            if (depth[next] == 0)
            {
                (parent[next], depth[next], edge[v]) = (v, depth[v] + 1, next);
                children[v]++;
                v = next;
            }
            else
            {
                v = parent[v];
            }
        }
    }

    /// <summary>The cycles that no other edge touches.</summary>
    private List<int[]> Tours()
    {
        var tours = new List<int[]>();
        var seen = new bool[edge.Length];
        var path = new List<int>();
        foreach (int start in thread.Vertices)
        {
            path.Clear();
            int v = start;
            for (; !seen[v] && IsLonely(v); v = edge[v])
            {
                seen[v] = true;
                path.Add(v);
            }

            if (v == start && path.Count > 0)
                tours.Add([.. path]);
        }

        return tours;
    }

    private void Repair()
    {
        foreach (int[] tour in Tours())
        {
            if (Array.FindIndex(tour, v => children[v] == 2 && inDegree[Other(v)] == 0) is >= 0 and var index)
                Switch(tour[index]);
        }
    }

    /// <summary>Saves one trail where the accounting is tight.</summary>
    private void Loosen(List<int[]> tours)
    {
        if (tours is [var tour, ..])
        {
            Switch(parent[tour.MinBy(v => depth[v])]);
        }
        else
        {
            int z = thread.Vertices.First(v => children[v] < 2 && (v == 0 || children[parent[v]] == 1));
            Switch(z);
            if (edge[z] != 0 && children[parent[edge[z]]] == 2 && IsOdd(edge[z]))
                Switch(parent[edge[z]]);
        }

        Repair();
    }
}
