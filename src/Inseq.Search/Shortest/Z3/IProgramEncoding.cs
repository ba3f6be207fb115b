using Inseq.Smt;

namespace Inseq.Search;

/// <summary>A <see cref="LengthQuestion"/> as clauses, whose solutions are its programs.</summary>
internal interface IProgramEncoding
{
    Cnf Cnf { get; }

    /// <summary>The program of a solution, which tells whether a literal holds.</summary>
    ProgramWithRegisters Decode(Predicate<int> holds);
}
