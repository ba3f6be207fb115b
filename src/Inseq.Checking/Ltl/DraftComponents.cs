namespace Inseq.Checking;

/// <summary>The strongly connected components of a draft, by Kosaraju's two searches, in linear time.</summary>
internal static class DraftComponents
{
    /// <summary>The states of each component. No edge leads from a component to a later one.</summary>
    public static List<List<int>> Of(List<DraftEdge>[] edges)
    {
        List<int>[] sources = [.. edges.Select(_ => new List<int>())];
        for (int state = 0; state < edges.Length; state++)
        {
            foreach (DraftEdge edge in edges[state])
                sources[edge.Target].Add(state);
        }

        List<List<int>> components = [];
        bool[] isPlaced = new bool[edges.Length];
        foreach (int root in LastFinishedFirst(edges))
        {
            if (isPlaced[root])
                continue;
            isPlaced[root] = true;
            List<int> component = [root];
            for (int index = 0; index < component.Count; index++)
            {
                foreach (int source in sources[component[index]].Where(source => !isPlaced[source]))
                {
                    isPlaced[source] = true;
                    component.Add(source);
                }
            }
            components.Add(component);
        }
        components.Reverse();
        return components;
    }

    private static Stack<int> LastFinishedFirst(List<DraftEdge>[] edges)
    {
        Stack<int> finished = [];
        bool[] isSeen = new bool[edges.Length];
        int[] followed = new int[edges.Length];
        Stack<int> path = [];
        for (int root = 0; root < edges.Length; root++)
        {
            if (!isSeen[root])
                path.Push(root);
            while (path.TryPeek(out int state))
            {
                isSeen[state] = true;
                if (followed[state] == edges[state].Count)
                {
                    finished.Push(path.Pop());
                    continue;
                }
                int target = edges[state][followed[state]++].Target;
                if (!isSeen[target])
                    path.Push(target);
            }
        }
        return finished;
    }
}
