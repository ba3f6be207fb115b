using System.Globalization;
using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Recursive descent, with a method for each level of precedence, from the loosest to the tightest.</summary>
internal sealed class ExpressionParser(Scanner scanner)
{
    private const int DigitLimit = 100_000;

    /// <summary>A sign that is the start of another comes after it.</summary>
    private static readonly BinaryOperator[] Comparisons =
    [
        BinaryOperator.Equal,
        BinaryOperator.Unequal,
        BinaryOperator.AtMost,
        BinaryOperator.AtLeast,
        BinaryOperator.Less,
        BinaryOperator.Greater,
    ];

    /// <summary>Where the latest argument starts.</summary>
    private int argumentStart = -1;

    /// <summary>What the latest round brackets have held, since the tree does not keep them.</summary>
    private ExpressionSyntax? lastInBrackets;

    public ExpressionSyntax Expression()
    {
        ExpressionSyntax premise = Disjunction();
        Place place = scanner.Place;
        if (!scanner.AcceptWord("implies"))
            return premise;
        return new ConnectiveSyntax(place, Connective.Implies, premise, scanner.Nested(Expression));
    }

    /// <summary>An expression between the brackets of a call. It may be a channel such as <c>aux:1</c>.</summary>
    public ExpressionSyntax ArgumentValue()
    {
        argumentStart = scanner.Here;
        return Expression();
    }

    /// <summary>What follows <c>in</c>: an expression without comparisons, or a range between two.</summary>
    public ExpressionSyntax Domain()
    {
        ExpressionSyntax first = new ThreadTermParser(scanner, this).Term();
        Place place = scanner.Place;
        if (!scanner.Accept(".."))
            return first;
        return new BinarySyntax(place, BinaryOperator.Range, first, Concatenation());
    }

    /// <summary>The action between <c>&lt;|</c> and <c>|&gt;</c>. Like an argument, it may have a colon.</summary>
    public ExpressionSyntax TestedAction()
    {
        argumentStart = scanner.Here;
        return Concatenation();
    }

    public ExpressionSyntax Concatenation() => Chain(Sum, BinaryOperator.Concatenate);

    public BinaryOperator? AcceptComparison()
    {
        if (Spelling.ComparisonOf(scanner.Next) is not { } comparison)
            return AcceptOneOf(Comparisons);
        scanner.Offset++;
        return comparison;
    }

    private ExpressionSyntax Disjunction() => Connected(Conjunction, "or", Connective.Or);

    private ExpressionSyntax Conjunction() => Connected(Negation, "and", Connective.And);

    private ExpressionSyntax Connected(Func<ExpressionSyntax> operand, string word, Connective connective) =>
        scanner.JoinedBy(word, operand, (place, left, right) => new ConnectiveSyntax(place, connective, left, right));

    private ExpressionSyntax Negation()
    {
        Place place = scanner.Place;
        if (scanner.AcceptWord("not"))
            return new NotSyntax(place, scanner.Nested(Negation));
        return Comparison();
    }

    private ExpressionSyntax Comparison()
    {
        ExpressionSyntax left = Domain();
        Place place = scanner.Place;
        if (scanner.Accept("|=") || scanner.Accept('⊨'))
            return FormulaParser.Satisfies(place, left, scanner, this);

        if (AcceptComparison() is not { } comparison)
        {
            if (scanner.Next == '=')
                throw scanner.Error(
                    "equality is written ==, a definition starts with let, and equations stand in thread {…}"
                );
            return left;
        }

        ExpressionSyntax right = Domain();
        if (scanner.LooksLike(() => AcceptComparison() is not null))
            throw scanner.Error("comparisons do not chain; join them with and");
        return new BinarySyntax(place, comparison, left, right);
    }

    private ExpressionSyntax Sum() => Chain(Product, BinaryOperator.Add, BinaryOperator.Subtract);

    private ExpressionSyntax Product() => Chain(Power, BinaryOperator.Multiply, BinaryOperator.Divide);

    /// <summary>Operands with operators between them, grouped to the left.</summary>
    private ExpressionSyntax Chain(Func<ExpressionSyntax> operand, params BinaryOperator[] operators)
    {
        ExpressionSyntax left = operand();
        while (true)
        {
            Place place = scanner.Place;
            if (AcceptOneOf(operators) is not { } binary)
                return left;
            left = new BinarySyntax(place, binary, left, operand());
        }
    }

    private BinaryOperator? AcceptOneOf(BinaryOperator[] operators)
    {
        foreach (BinaryOperator binary in operators)
        {
            bool isHalfOfAnother = binary == BinaryOperator.Add && scanner.Sees("++");
            if (!isHalfOfAnother && scanner.Accept(Spelling.Of(binary)))
                return binary;
        }

        return null;
    }

    private ExpressionSyntax Power()
    {
        Place start = scanner.Place;
        if (scanner.Accept('-'))
            return new BinarySyntax(start, BinaryOperator.Subtract, new NumberSyntax(start, 0), scanner.Nested(Power));

        ExpressionSyntax operand = Application();
        Place place = scanner.Place;
        if (!scanner.Accept('^'))
            return operand;
        return new BinarySyntax(place, BinaryOperator.Power, operand, scanner.Nested(Power));
    }

    private ExpressionSyntax Application()
    {
        Place place = scanner.Place;
        ExpressionSyntax callee = Primary();

        // A bracket on a new line is no call: it may open the bare claim that follows a definition.
        // Nor is a square one after a space an index.
        while (scanner.Rest.TrimStart(" \t").StartsWith('(') || SeesIndex())
        {
            Place bracket = scanner.Place;
            if (scanner.Accept('('))
                callee = new CallSyntax(place, callee, scanner.Bracketed(Arguments));
            else if (scanner.Accept('['))
                callee = new IndexSyntax(bracket, callee, scanner.Bracketed(Expression, "]"));
        }

        return callee;
    }

    private bool SeesIndex() => scanner.Rest.StartsWith('[') && !Scanner.IsBlank(scanner.At(scanner.Offset - 1));

    private List<ArgumentSyntax> Arguments()
    {
        if (scanner.Next == ')')
            return [];
        return scanner.Separated(Argument);
    }

    private ArgumentSyntax Argument()
    {
        bool isNamed = scanner.LooksLike(() => scanner.SkipWord() && scanner.Accept('=') && scanner.Next != '=');
        if (!isNamed)
            return new ArgumentSyntax(null, ArgumentValue());
        string parameter = scanner.Name("a name");
        scanner.Expect("=");
        return new ArgumentSyntax(parameter, ArgumentValue());
    }

    private ExpressionSyntax Primary()
    {
        Place place = scanner.Place;
        if (scanner.Accept('('))
        {
            lastInBrackets = scanner.Bracketed(Expression);
            return lastInBrackets;
        }

        if (scanner.Accept('['))
            return scanner.Bracketed(() => List(place), "]");
        if (scanner.Next == '"')
            return new QuotedSyntax(place, scanner.Quoted());
        if (char.IsAsciiDigit(scanner.Next))
            return Number(place);
        if (scanner.AcceptWord("if"))
            return scanner.Nested(() => Conditional(place));

        var quantifiers = new QuantifierParser(scanner, this);
        if (quantifiers.SeesOne())
            return scanner.Nested(quantifiers.Read);
        return new LiteralParser(scanner, this).NameOrLiteral(opensArgument: place.Offset == argumentStart);
    }

    private ExpressionSyntax List(Place place)
    {
        if (scanner.Next == ']')
            return new ListSyntax(place, []);

        List<ExpressionSyntax> items = scanner.Separated(Member);
        if (scanner.NextWord() != "for")
            return new ListSyntax(place, items);
        if (items.Count > 1)
            throw scanner.Error(
                "one value stands before 'for'; put a row in brackets, as in [[n, 2 * n] for n in 1..9]"
            );
        return new QuantifierParser(scanner, this).Comprehension(place, items[0]);
    }

    /// <summary>Other languages write a range as <c>[1..n]</c>, which here would be a list with one member.</summary>
    private ExpressionSyntax Member()
    {
        ExpressionSyntax member = Expression();
        bool isBareRange =
            member is BinarySyntax { Operator: BinaryOperator.Range } && !ReferenceEquals(member, lastInBrackets);
        if (isBareRange && scanner.NextWord() != "for")
            throw member.Place.Error("a range is a list without square brackets; for a list of ranges, write [(1..3)]");
        return member;
    }

    private NumberSyntax Number(Place place)
    {
        char[] digits = Array.ConvertAll(scanner.Take(char.IsAsciiDigit).ToArray(), Scanner.Plain);
        if (digits.Length > DigitLimit)
            throw place.Error(Limits.Exceeded("the number of digits", DigitLimit));
        return new NumberSyntax(place, BigInteger.Parse(digits, CultureInfo.InvariantCulture));
    }

    private IfSyntax Conditional(Place place)
    {
        ExpressionSyntax condition = Expression();
        scanner.ExpectWord("then");
        ExpressionSyntax then = Expression();
        scanner.ExpectWord("else");
        return new IfSyntax(place, condition, then, Expression());
    }
}
