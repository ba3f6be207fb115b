namespace Inseq.Claims;

/// <summary>
/// How an argument for all sizes came out. Obligations are sufficient and not necessary, so an attempt never refutes.
/// Only a counterexample does.
/// </summary>
internal abstract record ProofAttempt
{
    public sealed record Proved(Support Support) : ProofAttempt;

    public abstract record Open : ProofAttempt
    {
        /// <summary>Seeks values of the quantifier's variables that may be a counterexample.</summary>
        public Func<Value[]?> Suspects { get; init; } = () => null;

        /// <summary>Why the statement is unknown, given what the search for a counterexample has to say.</summary>
        public abstract string Despite(string search);
    }

    public sealed record ObligationFails(string Name) : Open
    {
        public override string Despite(string search) => $"the obligation \"{Name}\" fails, but {search}";
    }

    /// <summary>No proof was tried, since a <see cref="Glance"/> has found a counterexample.</summary>
    public sealed record Needless : Open
    {
        public override string Despite(string search) => search;
    }

    /// <summary>The statement has no reduction to obligations, or Z3 has no answer to one.</summary>
    public sealed record OutOfReach(string Reason) : Open
    {
        public override string Despite(string search) => $"{Reason}, and {search}";
    }

    /// <summary>Z3 is missing. The reason ends in what to do about it, so it comes last.</summary>
    public sealed record WithoutZ3(string Reason) : Open
    {
        public override string Despite(string search) => $"{search}; {Reason}";
    }
}
