namespace Inseq.Claims;

/// <summary>
/// What the evaluation of a claim or a definition has come across. It gives warnings, and never changes a verdict.
/// </summary>
internal sealed class Observations
{
    public ActionLog Actions { get; } = new();

    public PremiseLog Premises { get; } = new();

    public FormulaLog Formulas { get; } = new();

    public ChannelLog Channels { get; } = new();

    public void Add(Observations other)
    {
        Actions.Add(other.Actions);
        Premises.Add(other.Premises);
        Formulas.Add(other.Formulas);
        Channels.Add(other.Channels);
    }
}
