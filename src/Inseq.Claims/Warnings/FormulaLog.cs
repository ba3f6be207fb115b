using Inseq.Checking;

namespace Inseq.Claims;

/// <summary>The formulas, and parts of formulas, that say less about a system than they seem to.</summary>
internal sealed class FormulaLog
{
    private readonly PremiseLog timeless = new();
    private readonly PremiseLog comparisons = new();
    private readonly PremiseLog quantifiers = new();

    /// <summary>Records a quantifier or a sum inside a formula.</summary>
    public void Quantify(Place place, int cases) => quantifiers.Record(place, mattered: cases > 0);

    /// <summary>Records a formula that is checked on a system.</summary>
    public void Check(WrittenFormula formula, ThreadSystem system)
    {
        timeless.Record(formula.Place, mattered: formula.LooksAhead);
        foreach (WrittenFormula.Atom atom in formula.Atoms.Where(atom => !comparisons.HasMattered(atom.Place)))
        {
            if (atom.Condition.Atoms.Single() is Condition.Comparison comparison)
                comparisons.Record(atom.Place, mattered: !system.IsSettledByService(comparison));
        }
    }

    public void Add(FormulaLog other)
    {
        timeless.Add(other.timeless);
        comparisons.Add(other.comparisons);
        quantifiers.Add(other.quantifiers);
    }

    public void Report(Diagnostics diagnostics)
    {
        foreach (Place formula in timeless.Vacuous)
            diagnostics.OnlyFirstState(formula);
        foreach (Place comparison in comparisons.Vacuous)
            diagnostics.SettledByService(comparison);
        foreach (Place quantifier in quantifiers.Vacuous)
            diagnostics.NoCase(quantifier);
    }
}
