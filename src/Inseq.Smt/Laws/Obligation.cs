namespace Inseq.Smt;

/// <summary>A statement over the integers: under the declarations and assumptions of the context, the goal always holds.</summary>
internal sealed record Obligation(string Name, string Context, string Goal)
{
    private string Negated => $"{Context}(assert (not {Goal}))\n";

    public bool Holds(CancellationToken cancellation)
    {
        using var solver = new Z3Solver();
        return !solver.IsSatisfiable(Negated, cancellation);
    }

    /// <summary>A script that can follow others in one file. It prints unsat if the obligation holds.</summary>
    public override string ToString() => $"; {Name}\n(push 1)\n{Negated}(check-sat)\n(pop 1)\n";
}
