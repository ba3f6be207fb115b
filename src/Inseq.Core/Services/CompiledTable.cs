namespace Inseq.Core;

/// <summary>
/// The reachable states of a service with variables, as <see cref="ServiceCompiler"/> has found them.
/// </summary>
/// <param name="program">The variables and rules.</param>
/// <param name="methods">Numbers the methods.</param>
/// <param name="entries">For each state in turn, an entry for each method.</param>
/// <param name="values">For each state in turn, the value of each variable.</param>
internal sealed class CompiledTable(ServiceProgram program, NamePool methods, ServiceEntry[] entries, int[] values)
    : ServiceTable
{
    private readonly int methodCount = methods.Names.Count;

    public override int StateCount => entries.Length / methodCount;

    public override IReadOnlyList<string> Methods => methods.Names;

    public override IReadOnlyList<ServiceVariable> Variables => program.Variables;

    public override IReadOnlyList<ServiceRule> Rules { get; } = [.. program.Rules.Select(placed => placed.Rule)];

    public override IEnumerable<string> Clauses => new ServiceWriter(Variables).Clauses(program.Start, Rules);

    public override ServiceEntry Entry(int state, string method)
    {
        if (methods.Find(method) is not { } column)
            return ServiceEntry.Lack;
        return entries[(state * methodCount) + column];
    }

    public override int ValueOf(int state, int variable) => values[(state * program.Variables.Count) + variable];
}
