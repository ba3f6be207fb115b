using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>All paths of a system from its initial state, up to the greatest length at which they are few.</summary>
internal sealed class PlainRuns
{
    private const int MostLength = 12;

    private readonly PlainGraph graph;

    /// <summary>The shorter ones come first.</summary>
    private readonly List<Hop[]> paths = [];

    private readonly Dictionary<(Condition Atom, Hop Hop), bool> atoms = [];

    public PlainRuns(PlainGraph graph, int mostPaths)
    {
        this.graph = graph;
        Hop[][] level =
        [
            [],
        ];
        for (int length = 0; length < MostLength && level.Length <= mostPaths; length++)
        {
            paths.AddRange(level);
            level = [.. level.SelectMany(path => HopsAfter(path).Select(hop => path.Append(hop).ToArray()))];
        }
    }

    public bool SomeLassoRefutes(LtlFormula formula) =>
        paths.Any(path =>
            LoopStarts(path).Any(start => !LassoEvaluation.Holds(formula, path.Length, start, Reader(path)))
        );

    /// <summary>The fewest steps that refute the formula, if a path here does.</summary>
    public int? ShortestRefutation(LtlFormula formula)
    {
        bool Refutes(Hop[] path) => LassoEvaluation.Refutes(formula, path.Length, Reader(path));

        // The last state counts without its step only if the formula reads no replies.
        bool readsSteps = formula.Conditions.SelectMany(each => each.Atoms).OfType<Condition.Replies>().Any();
        return paths.Find(path => Refutes(readsSteps ? path : [.. path, HopsAfter(path).First()]))?.Length;
    }

    private IEnumerable<Hop> HopsAfter(Hop[] path)
    {
        int end = path.Length == 0 ? 0 : path[^1].Target;
        return graph.Edges[end].Select(edge => new Hop(end, edge.Step, edge.Target));
    }

    private IEnumerable<int> LoopStarts(Hop[] path) =>
        Enumerable.Range(0, path.Length).Where(start => path[start].Source == path[^1].Target && Counts(path[start..]));

    private bool Counts(Hop[] loop)
    {
        bool Serves(Hop hop, int process) =>
            hop.Step.Process == process || graph.Edges[hop.Source].All(edge => edge.Step.Process != process);

        ThreadSystem system = graph.Plain.System;
        return !system.IsFair || Enumerable.Range(0, system.Processes.Length).All(p => loop.Any(hop => Serves(hop, p)));
    }

    private Func<Condition, int, bool> Reader(Hop[] path) => (atom, position) => Holds(atom, path[position]);

    private bool Holds(Condition atom, Hop hop)
    {
        if (!atoms.TryGetValue((atom, hop), out bool holds))
        {
            holds = graph.Plain.Holds(atom, graph.States[hop.Source], hop.Step);
            atoms[(atom, hop)] = holds;
        }
        return holds;
    }

    private readonly record struct Hop(int Source, SystemStep Step, int Target);
}
