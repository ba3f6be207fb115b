namespace Inseq.Tests.Generated;

/// <summary>
/// Finds a quantifier that never has a case, over all the times that it is evaluated. It is excused if a quantifier
/// round it stopped at a deciding case, as in <c>exists n in 1..3: forall m in 2..n: false</c>.
/// </summary>
internal sealed class CaseLedger
{
    private readonly HashSet<Binder> withCases = new(ReferenceEqualityComparer.Instance);
    private readonly List<EmptyRun> runs = [];

    /// <summary>How often a quantifier went through its domains and found no case.</summary>
    public int EmptyRuns => runs.Count;

    /// <summary>Whether a quantifier has no case, and never an excuse.</summary>
    public bool RequiresError => RunsOfEmptyQuantifiers().Any(group => !group.Any(run => run.IsExcused));

    /// <summary>Whether a quantifier has no case, and not always an excuse.</summary>
    public bool AllowsError => RunsOfEmptyQuantifiers().Any(group => !group.All(run => run.IsExcused));

    public void NoteCase(Binder quantifier) => withCases.Add(quantifier);

    public void NoteEmptyRun(Binder quantifier) => runs.Add(new EmptyRun(quantifier, IsExcused: false));

    /// <summary>Excuses the empty runs since there were so many.</summary>
    public void ExcuseSince(int emptyRuns)
    {
        for (int i = emptyRuns; i < runs.Count; i++)
            runs[i] = runs[i] with { IsExcused = true };
    }

    private IEnumerable<IEnumerable<EmptyRun>> RunsOfEmptyQuantifiers()
    {
        IEnumerable<EmptyRun> suspect = runs.Where(run => !withCases.Contains(run.Quantifier));
        return suspect.GroupBy(run => (object)run.Quantifier, ReferenceEqualityComparer.Instance);
    }

    private sealed record EmptyRun(Binder Quantifier, bool IsExcused);
}
