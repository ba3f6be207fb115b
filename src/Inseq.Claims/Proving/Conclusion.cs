using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>One of the things that a law says, with the premises under which it does.</summary>
internal abstract class Conclusion(Assumptions premises)
{
    protected Assumptions Premises => premises;

    /// <summary>Obligations that suffice for it.</summary>
    public abstract IReadOnlyList<Obligation> Obligations(Theory theory, Prover prover);

    /// <summary>Values of the variables for which Z3 thinks it false. Null if it finds none.</summary>
    public abstract Value[]? Suspects(
        Refutation refutation,
        Func<Solution, Value[]> read,
        CancellationToken cancellation
    );

    /// <summary>A statement that Z3 can take as it is.</summary>
    public sealed class Statement(string name, BoolTerm goal, Assumptions premises) : Conclusion(premises)
    {
        public override IReadOnlyList<Obligation> Obligations(Theory theory, Prover prover) =>
            [new Obligation(name, theory.Definitions.Then(Premises), goal)];

        public override Value[]? Suspects(
            Refutation refutation,
            Func<Solution, Value[]> read,
            CancellationToken cancellation
        ) => refutation.Against(goal, Premises, read, cancellation);
    }

    public sealed class SameThread(SymbolicThread left, SymbolicThread right, Assumptions premises)
        : Conclusion(premises)
    {
        public override IReadOnlyList<Obligation> Obligations(Theory theory, Prover prover) =>
            Bisimulation.Obligations(left, right, Premises, prover);

        public override Value[]? Suspects(
            Refutation refutation,
            Func<Solution, Value[]> read,
            CancellationToken cancellation
        ) => refutation.Against(left, right, Premises, read, cancellation);
    }
}
