using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Finds the states of a lone thread in which a CTL formula holds; see <see cref="Labelling"/>.</summary>
/// <remarks>Cost: O(n) for each operator, on a thread of n states.</remarks>
public sealed class ModelChecker
{
    /// <param name="thread">The thread that the formulas are about.</param>
    /// <param name="cancellation">Stops the labelling.</param>
    public ModelChecker(RegularThread thread, CancellationToken cancellation = default)
    {
        Graph = new ThreadGraph(thread, new Meter(new Allowance { Cancellation = cancellation }));
        Labels = new Labelling(Graph);
    }

    internal ThreadGraph Graph { get; }

    internal Labelling Labels { get; }

    /// <summary>For each state, whether the formula holds there. The array is kept, and must not be changed.</summary>
    public bool[] States(CtlFormula formula) => Labels.States(formula, Bound.Surely);

    /// <summary>
    /// Whether a formula holds at the root. It uses the labels that there are, and keeps no new ones.
    /// </summary>
    public bool HoldsAtRoot(CtlFormula formula) => Labels.PeekAtRoot(formula) == true;
}
