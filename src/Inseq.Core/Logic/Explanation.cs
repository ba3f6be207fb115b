using QuikGraph.Algorithms.Search;
using QuikGraph.Predicates;

namespace Inseq.Core;

/// <summary>
/// Shows why a formula has its value at the root by one run, as far as one run can. The run follows each
/// existential operator that holds, and stops where the reason concerns all paths or the state alone.
/// </summary>
internal sealed class Explanation
{
    private readonly ModelChecker checker;
    private readonly RegularThread thread;
    private readonly List<Transition> steps = [];
    private int? loopStart;

    private Explanation(ModelChecker checker) => (this.checker, thread) = (checker, checker.Thread);

    private int State => steps.Count == 0 ? 0 : steps[^1].Target;

    public static Run Of(ModelChecker checker, Formula formula)
    {
        var explanation = new Explanation(checker);
        explanation.Explain(formula);
        Run replayed = Run.Of(checker.Thread, explanation.steps.Select(step => step.Reply));
        InternalErrorException.Unless(
            replayed.Steps.SequenceEqual(explanation.steps),
            "a counterexample fails its replay"
        );
        return replayed with { LoopStart = explanation.loopStart };
    }

    private bool Holds(Formula formula) => checker.States(formula)[State];

    private void Explain(Formula formula)
    {
        switch (formula)
        {
            case Formula.Negation(var f):
                Explain(f);
                break;
            case Formula.And(var f, var g) when !Holds(formula):
                Explain(Holds(f) ? g : f);
                break;
            case Formula.And(var f, var g):
                int before = steps.Count;
                Explain(g);
                if (steps.Count == before)
                    Explain(f);
                break;
            case Formula.After(var reply, var f) when thread.Acts(State):
                steps.Add(thread.Edge(State, reply));
                Explain(f);
                break;
            case Formula.EX(var f) when Holds(formula):
                steps.AddRange(thread.OutEdges(State).Where(edge => checker.States(f)[edge.Target]).Take(1));
                Explain(f);
                break;
            case Formula.EU(var f, var g) when Holds(formula):
                steps.AddRange(ShortestPath(checker.States(f), checker.States(g)));
                Explain(g);
                break;
            case Formula.EG when Holds(formula):
                StayWithin(checker.States(formula));
                break;
        }
    }

    private Stack<Transition> ShortestPath(bool[] through, bool[] goal)
    {
        var graph = new FilteredVertexListGraph<int, Transition, RegularThread>(
            thread,
            _ => true,
            edge => through[edge.Source]
        );
        var search = new BreadthFirstSearchAlgorithm<int, Transition>(graph);
        var arrival = new Dictionary<int, Transition>();
        int? found = null;
        search.TreeEdge += edge => arrival[edge.Target] = edge;
        search.DiscoverVertex += state =>
        {
            if (found is null && goal[state])
            {
                found = state;
                search.Abort();
            }
        };
        search.Compute(State);

        InternalErrorException.Unless(found is not null, "no path bears out a formula that holds");
        var path = new Stack<Transition>();
        for (int state = found.Value; state != State; state = arrival[state].Source)
            path.Push(arrival[state]);
        return path;
    }

    /// <summary>Walks inside the set until S, D or a state comes round again, and closes the loop as early as it can.</summary>
    private void StayWithin(bool[] states)
    {
        var visited = new Dictionary<int, int>();
        while (thread.Acts(State) && visited.TryAdd(State, steps.Count))
            steps.Add(
                thread
                    .OutEdges(State)
                    .Where(edge => states[edge.Target])
                    .MaxBy(edge => visited.ContainsKey(edge.Target))
            );
        loopStart = thread.Acts(State) ? visited[State] : null;
    }
}
