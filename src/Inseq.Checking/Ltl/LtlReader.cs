using Inseq.Core;
using static Inseq.Checking.LtlFormula;

namespace Inseq.Checking;

/// <summary>Reads a formula that belongs to no system, in Spot's syntax or in the spelling of claims.</summary>
/// <remarks>
/// From weakest to strongest, the operators are: iff; implies, -> and &lt;->; or; xor; and; U, W, R, V and M; the unary
/// ones. Each atom becomes a <see cref="Condition.Holds"/> with the atom's text as its name.
/// </remarks>
internal sealed class LtlReader(Source source)
{
    private readonly Scanner scanner = new(source);
    private readonly OrderedDictionary<string, LtlFormula> atoms = [];

    /// <summary>The atoms that have been read, each once, from left to right.</summary>
    public IEnumerable<string> Atoms => atoms.Keys;

    /// <exception cref="InputException">The text is no formula.</exception>
    public LtlFormula Read()
    {
        LtlFormula formula = Equivalence();
        scanner.ExpectEnd("an operator such as &, | or U");
        return formula;
    }

    private static LtlFormula Iff(LtlFormula f, LtlFormula g) => Or(And(f, g), And(Not(f), Not(g)));

    private LtlFormula Equivalence()
    {
        LtlFormula left = Implication();
        if (scanner.AcceptWord("iff"))
            return Iff(left, scanner.Nested(Equivalence));
        return left;
    }

    private LtlFormula Implication()
    {
        LtlFormula left = Disjunction();
        if (scanner.Accept("->") || scanner.AcceptWord("implies"))
            return Or(Not(left), scanner.Nested(Implication));
        if (scanner.Accept("<->"))
            return Iff(left, scanner.Nested(Implication));
        return left;
    }

    private LtlFormula Disjunction()
    {
        LtlFormula formula = Difference();
        while (scanner.Accept("||") || scanner.Accept('|') || scanner.AcceptWord("or"))
            formula = Or(formula, Difference());
        return formula;
    }

    private LtlFormula Difference()
    {
        LtlFormula left = Both();
        if (scanner.AcceptWord("xor"))
            return Not(Iff(left, scanner.Nested(Difference)));
        return left;
    }

    private LtlFormula Both()
    {
        LtlFormula formula = Binary();
        while (scanner.Accept("&&") || scanner.Accept('&') || scanner.AcceptWord("and"))
            formula = And(formula, Binary());
        return formula;
    }

    private LtlFormula Binary()
    {
        LtlFormula left = Unary();
        if (scanner.AcceptWord("U"))
            return new Until(left, scanner.Nested(Binary));
        if (scanner.AcceptWord("W"))
            return W(left, scanner.Nested(Binary));
        if (scanner.AcceptWord("R") || scanner.AcceptWord("V"))
            return R(left, scanner.Nested(Binary));
        if (scanner.AcceptWord("M"))
            return Not(W(Not(left), Not(scanner.Nested(Binary))));
        return left;
    }

    private LtlFormula Unary()
    {
        if (scanner.Accept('!') || scanner.AcceptWord("not"))
            return Not(scanner.Nested(Unary));
        if (scanner.Accept("[]"))
            return G(scanner.Nested(Unary));
        if (scanner.Accept("<>"))
            return F(scanner.Nested(Unary));
        if (new AtomReader(scanner).AcceptComparison() is { } comparison)
            return Atom(comparison);
        if (AcceptConstant("1", "true", "True", "TRUE"))
            return True;
        if (AcceptConstant("0", "false", "False", "FALSE"))
            return Not(True);
        if (AcceptLetter('G'))
            return G(scanner.Nested(Unary));
        if (AcceptLetter('F'))
            return F(scanner.Nested(Unary));
        if (AcceptLetter('X'))
            return new Next(scanner.Nested(Unary));
        if (scanner.Accept('(') || AcceptWrapper())
            return scanner.Bracketed(Equivalence);
        return Atom(new AtomReader(scanner).Proposition());
    }

    private bool AcceptConstant(params string[] spellings) => spellings.Any(scanner.AcceptWord);

    /// <summary>As in Spot, GFa is G F a, but F1 is a name.</summary>
    private bool AcceptLetter(char letter) =>
        !char.IsAsciiDigit(scanner.At(scanner.Here + 1)) && scanner.Accept(letter);

    private bool AcceptWrapper()
    {
        int start = scanner.Here;
        if (scanner.AcceptWord("ltl") && scanner.Accept('('))
            return true;
        scanner.Offset = start;
        return false;
    }

    private LtlFormula Atom(string name)
    {
        atoms.TryAdd(name, new Now(new Condition.Holds(name)));
        return atoms[name];
    }
}
