using System.Numerics;
using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>The unknown that Z3 has for each variable of a law, and the way back from its model to values.</summary>
internal sealed class OpenVariables(Theory theory)
{
    private readonly Dictionary<Variable, object> unknowns = [];
    private readonly Dictionary<Variable, Func<Solution, Func<BigInteger, string>, Value>> readers = [];
    private readonly List<IntTerm> sizes = [];
    private readonly List<IntTerm> integers = [];

    /// <summary>Seeks small values for all the variables so far.</summary>
    public Refutation Refutation => new(theory, sizes, integers);

    /// <summary>The unknown of a variable, whose sort the binder has checked.</summary>
    public T Of<T>(Variable variable) => (T)unknowns[variable];

    public IntTerm AddInteger(Variable variable)
    {
        IntTerm unknown = theory.NewInteger("any-integer");
        unknowns[variable] = unknown;
        readers[variable] = (solution, _) => Computed.Number(solution.ValueOf(unknown));
        integers.Add(unknown);
        return unknown;
    }

    public void Add(Variable variable, EndlessDomain domain)
    {
        switch (domain)
        {
            case IntegerDomain:
                AddInteger(variable);
                break;
            case EveryActionDomain:
                IntTerm action = theory.NewInteger("any-action");
                unknowns[variable] = action;
                readers[variable] = (solution, names) => Computed.Value(names(solution.ValueOf(action)));
                break;
            case EveryCodeDomain code:
                Add(variable, Unknowns.Code(theory, code.ProgramsOnly));
                break;
            case EveryPgaDomain:
                Add(variable, Unknowns.Pga(theory));
                break;
            case EveryThreadDomain:
                Add(variable, Unknowns.Thread(theory));
                break;
            case EveryBijectionDomain:
                // A model of it need not be a bijection, so there is no reader.
                unknowns[variable] = SymbolicMap.Unknown(theory);
                break;
            default:
                throw new InternalErrorException($"a {domain.GetType().Name} has no unknown");
        }
    }

    /// <summary>Reads the values of these variables off a model. Null if that cannot be done for all of them.</summary>
    public Func<Solution, Value[]>? ReaderOf(Variable[] variables)
    {
        if (!Array.TrueForAll(variables, readers.ContainsKey))
            return null;

        return solution =>
        {
            Func<BigInteger, string> names = theory.NamesOfActions();
            return Array.ConvertAll(variables, variable => readers[variable](solution, names));
        };
    }

    private void Add<TSymbolic, TValue>(Variable variable, Unknown<TSymbolic, TValue> unknown)
        where TSymbolic : class
        where TValue : class
    {
        unknowns[variable] = unknown.Symbolic;
        readers[variable] = (solution, names) => Computed.Value(unknown.Read(solution, names));
        sizes.Add(unknown.Size);
    }
}
