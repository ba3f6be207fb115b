using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Gives each state an edge to one of its two successors, so that the edges form at most (n+2)/3 trails, and at most
/// (n+1)/3 unless a state is absorbing. A state with one successor counts itself as the second.
/// <para>
/// Most edges follow a depth-first search tree, and the leaves' edges are used to make in-degrees odd, since a trail
/// passes through such a state. The steps, and their names, are those of the proof in docs/psi.md. Each takes linear
/// time, and leaves <see cref="inDegree"/> counting the edges that have been chosen.
/// </para>
/// </summary>
internal sealed class EdgeChoice
{
    private const int Root = 0;
    private const int NoParent = -1;
    private const int Unvisited = 0;

    /// <summary>Shorter tours are free: they take no extra letter.</summary>
    private const int ShortestCountedTour = 3;

    private readonly RegularThread thread;
    private readonly int[] edge;
    private readonly int[] inDegree;

    // The search tree. The root has depth 1.
    private readonly int[] parent;
    private readonly int[] depth;
    private readonly int[] children;

    public EdgeChoice(RegularThread thread)
    {
        int n = thread.StateCount;
        this.thread = thread;
        edge = new int[n];
        inDegree = new int[n];
        parent = new int[n];
        depth = new int[n];
        children = new int[n];

        SearchDepthFirst();
        ChooseAtLeaves();
        ChooseAtInnerStates();
        Repair();

        List<int[]> tours = Tours();
        if (IsTight(tours) && !thread.Vertices.Any(IsAbsorbing))
            SaveOneTrail(tours);
    }

    /// <summary>The successor that the state's edge leads to.</summary>
    public int Chosen(int state) => edge[state];

    /// <summary>The successor that the state's edge does not lead to.</summary>
    public int Other(int state) => First(state) + Second(state) - edge[state];

    public bool IsOnTourOfTwo(int state)
    {
        int partner = edge[state];
        return partner != state && edge[partner] == state && HasOneWayIn(state) && HasOneWayIn(partner);
    }

    private int First(int state) => thread.Next(state, true);

    private int Second(int state)
    {
        if (thread.IsTest(state))
            return thread.Next(state, false);
        return state;
    }

    private bool IsAbsorbing(int state) => First(state) == Second(state);

    /// <summary>The root and the only children are single.</summary>
    private bool IsSingle(int state) => state == Root || children[parent[state]] == 1;

    /// <summary>Each state has one edge out, and the root has one more edge in, from the extra node *.</summary>
    private bool IsOdd(int state)
    {
        int degree = inDegree[state] + 1;
        if (state == Root)
            degree++;
        return degree % 2 == 1;
    }

    private bool HasOneWayIn(int state) => state != Root && inDegree[state] == 1;

    private void Switch(int state)
    {
        inDegree[edge[state]]--;
        edge[state] = Other(state);
        inDegree[edge[state]]++;
    }

    /// <summary>Leaves each inner state's edge at its last child. For a state with one child, that is step 1.</summary>
    private void SearchDepthFirst()
    {
        parent[Root] = NoParent;
        depth[Root] = 1;
        int state = Root;
        while (state != NoParent)
        {
            int next = First(state);
            if (depth[next] != Unvisited)
                next = Second(state);
            if (depth[next] != Unvisited)
            {
                state = parent[state];
                continue;
            }

            parent[next] = state;
            depth[next] = depth[state] + 1;
            edge[state] = next;
            children[state]++;
            state = next;
        }
    }

    /// <summary>Step 2. Afterwards a state's in-degree is its number of hits.</summary>
    private void ChooseAtLeaves()
    {
        for (int state = 0; state < edge.Length; state++)
        {
            if (children[state] > 0)
                continue;
            edge[state] = HitBy(state);
            inDegree[edge[state]]++;
        }
    }

    /// <summary>A leaf avoids itself if it can, and its parent if it still can.</summary>
    private int HitBy(int leaf)
    {
        if (First(leaf) == leaf)
            return Second(leaf);
        if (First(leaf) == parent[leaf] && Second(leaf) != leaf)
            return Second(leaf);
        return First(leaf);
    }

    /// <summary>Step 3. A child has one parent, so its in-degree is still its number of hits when that asks.</summary>
    private void ChooseAtInnerStates()
    {
        for (int state = 0; state < edge.Length; state++)
        {
            if (children[state] == 2 && inDegree[First(state)] % 2 == 0)
                edge[state] = First(state);
            if (children[state] > 0)
                inDegree[edge[state]]++;
        }
    }

    /// <summary>Step 4, which opens a tour by switching one of its states to a child without an edge in.</summary>
    private void Repair()
    {
        foreach (int[] tour in Tours())
        {
            int index = Array.FindIndex(tour, state => children[state] == 2 && inDegree[Other(state)] == 0);
            if (index >= 0)
                Switch(tour[index]);
        }
    }

    /// <summary>The cycles that no other edge touches.</summary>
    private List<int[]> Tours()
    {
        var tours = new List<int[]>();
        var isSeen = new bool[edge.Length];
        var path = new List<int>();
        for (int start = 0; start < edge.Length; start++)
        {
            path.Clear();
            int state = start;
            while (!isSeen[state] && HasOneWayIn(state))
            {
                isSeen[state] = true;
                path.Add(state);
                state = edge[state];
            }

            if (state == start && path.Count > 0)
                tours.Add([.. path]);
        }

        return tours;
    }

    /// <summary>Whether the proof's claim 3·ends ≤ 2n + 4 holds with no credit left over.</summary>
    private bool IsTight(List<int[]> tours)
    {
        long oddNodes = 1 + thread.Vertices.Count(IsOdd); // * is odd
        long countedTours = tours.Count(tour => tour.Length >= ShortestCountedTour);
        long ends = oddNodes + (2 * countedTours);
        return 3 * ends == (2L * thread.StateCount) + 4;
    }

    private void SaveOneTrail(List<int[]> tours)
    {
        if (tours.Count > 0)
            OpenNearestTheRoot(tours[0]);
        else
            SwitchSingleState();
        Repair();
    }

    /// <summary>The proof's case "if there is a tour".</summary>
    private void OpenNearestTheRoot(int[] tour)
    {
        int nearest = tour.MinBy(state => depth[state]);
        Switch(parent[nearest]);
    }

    /// <summary>The proof's case "if there is no tour", in which the two states are z and q.</summary>
    private void SwitchSingleState()
    {
        int single = thread.Vertices.First(state => children[state] < 2 && IsSingle(state));
        Switch(single);
        int target = edge[single];
        if (!IsSingle(target) && IsOdd(target))
            Switch(parent[target]);
    }
}
