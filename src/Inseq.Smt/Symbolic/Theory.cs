using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// The unknowns of one claim, and the functions that describe code and threads in terms of them. It only grows, and
/// nothing that is added rules out any values of the unknowns. Actions are integers, with a numeral for each name.
/// </summary>
[Experimental(Plumbing.Id)]
public sealed class Theory
{
    private List<string> actions = [];
    private int symbols;

    /// <summary>All the declarations so far. They go before the premises of an obligation.</summary>
    public Assumptions Definitions { get; private set; } = Assumptions.None;

    /// <summary>An unknown integer, or an unknown action.</summary>
    /// <param name="role">What it stands for, as a word for whoever reads the exported script.</param>
    public IntTerm NewInteger(string role)
    {
        IntTerm variable = IntTerm.Symbol(NewSymbol(role));
        Definitions = Definitions.Declare(variable);
        return variable;
    }

    /// <summary>The number of an action.</summary>
    public IntTerm Action(string name)
    {
        if (!actions.Contains(name))
            actions.Add(name);
        return actions.IndexOf(name);
    }

    /// <summary>The action with a number. For a number that has none, the first free one of a, b, … is taken.</summary>
    public Func<BigInteger, string> NamesOfActions()
    {
        Dictionary<BigInteger, string> names = actions
            .Index()
            .ToDictionary(each => (BigInteger)each.Index, each => each.Item);
        return number =>
        {
            IEnumerable<string> candidates = Enumerable.Range(0, names.Count + 1).Select(ActionName.Standard);
            if (!names.ContainsKey(number))
                names[number] = candidates.Except(names.Values).First();
            return names[number];
        };
    }

    /// <summary>A variable that equals the term. A chain of those is read far faster than one nested term.</summary>
    public IntTerm Named(string role, IntTerm term)
    {
        IntTerm variable = NewInteger(role);
        Assume(variable.EqualTo(term));
        return variable;
    }

    /// <summary>A copy for what only one obligation needs.</summary>
    internal Theory Scratch() =>
        new()
        {
            actions = actions,
            symbols = symbols,
            Definitions = Definitions,
        };

    /// <summary>Says what a new symbol means. Some value of it must meet that, whatever the older ones are.</summary>
    internal void Assume(BoolTerm meaning) => Definitions = Definitions.Assume(meaning);

    internal IntFunction NewFunction(string role)
    {
        var function = new IntFunction(NewSymbol(role));
        Definitions = Definitions.DeclareFunction(function.Name);
        return function;
    }

    /// <summary>A function of a position p. The body may use <see cref="IntFunction.Parameter"/> for it.</summary>
    internal IntFunction Define(string role, IntTerm body)
    {
        var function = new IntFunction(NewSymbol(role));
        Definitions = Definitions.Define(function.Name, [IntFunction.Parameter], body);
        return function;
    }

    private string NewSymbol(string role)
    {
        symbols++;
        return $"{role}-{symbols}";
    }
}

/// <summary>A function on the integers that a <see cref="Theory"/> has declared or defined.</summary>
internal sealed record IntFunction(string Name)
{
    public static IntTerm Parameter { get; } = IntTerm.Symbol("p");

    public IntTerm this[IntTerm argument] => IntTerm.Call(Name, argument);
}
