using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>What must hold of a term for the one around it to be defined.</summary>
/// <param name="Subject">The term, such as the j of <c>instruction(X, j)</c>.</param>
/// <param name="Demand">What it must be, such as "a position of the code".</param>
/// <param name="Condition">The same for Z3.</param>
internal sealed record Requirement(Term Subject, string Demand, BoolTerm Condition)
{
    /// <summary>The name of its obligation.</summary>
    public string Name => $"the value at {Subject.Expression.Place.Address} is {Demand}";
}
