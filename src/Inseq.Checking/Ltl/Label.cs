namespace Inseq.Checking;

/// <summary>What an edge asks of a letter: some conditions hold, and some fail.</summary>
/// <param name="Holding">A bit for each condition that holds.</param>
/// <param name="Failing">A bit for each condition that fails.</param>
/// <param name="May">The label's table as in <see cref="LtlTerm.May"/>, which relates different conditions.</param>
/// <param name="Must">Its table as in <see cref="LtlTerm.Must"/>.</param>
internal readonly record struct Label(ulong Holding, ulong Failing, ulong May, ulong Must)
{
    public static Label True { get; } = new(0, 0, ulong.MaxValue, ulong.MaxValue);

    /// <summary>If true, no letter fits.</summary>
    public bool IsContradictory => (Holding & Failing) != 0 || May == 0;

    /// <summary>If true, every letter fits one of the labels.</summary>
    public static bool Cover(IEnumerable<Label> labels) =>
        labels.Aggregate(0UL, (table, label) => table | label.Must) == ulong.MaxValue;

    public Label And(Label other) =>
        new(Holding | other.Holding, Failing | other.Failing, May & other.May, Must & other.Must);

    /// <summary>If true, every letter that fits this label fits the other.</summary>
    public bool Implies(Label other) =>
        ((other.Holding & ~Holding) | (other.Failing & ~Failing)) == 0 || (May & ~other.Must) == 0;
}
