using static Inseq.Core.ServiceOperator;

namespace Inseq.Core;

/// <summary>
/// Reads the expressions of a service, and checks their types. Spelling and precedence are those of a claim.
/// <code>
/// expression  = disjunction [ "implies" expression ]
/// disjunction = conjunction { "or" conjunction }
/// conjunction = negation { "and" negation }
/// negation    = "not" negation | sum [ comparison sum ]
/// sum         = product { ("+" | "-") product }
/// product     = factor { ("*" | "/") factor }
/// factor      = "-" factor | number | "true" | "false" | name | "(" expression ")"
///             | "mod(" expression "," expression ")" | "if" expression "then" expression "else" expression
/// </code>
/// </summary>
internal sealed class ServiceTermReader(Scanner scanner, ServiceScope scope)
{
    /// <summary>A sign that is the start of another comes after it.</summary>
    private static readonly ServiceOperator[] Comparisons = [Equal, Unequal, AtMost, AtLeast, Less, Greater];

    private readonly ServiceTyping typing = new(scanner.Source);

    public ServiceExpression ReadBoolean(string role) => typing.Boolean(ReadExpression(), role);

    public ServiceExpression ReadNumber(string role) => typing.Number(ReadExpression(), role);

    /// <summary>A bound of a range. It stops before the <c>=</c> of an initial value.</summary>
    public int ReadBound()
    {
        ServiceTerm bound = ReadSum();
        typing.Number(bound, "a bound");
        return typing.Constant(bound, "a bound");
    }

    public ServiceTerm ReadExpression()
    {
        ServiceTerm premise = ReadChain(ReadConjunction, Or);
        ServiceSlips.RefuseOperator(scanner);
        if (!scanner.AcceptWord("implies"))
            return premise;
        typing.Boolean(premise, "each side of 'implies'");
        ServiceTerm conclusion = scanner.Nested(ReadExpression);
        typing.Boolean(conclusion, "each side of 'implies'");
        return typing.Binary(Or, typing.Negation(premise, premise.Offset), conclusion);
    }

    private ServiceTerm ReadConjunction() => ReadChain(ReadNegation, And);

    private ServiceTerm ReadNegation()
    {
        int start = scanner.Here;
        if (scanner.AcceptWord("not"))
            return typing.Negation(scanner.Nested(ReadNegation), start);

        ServiceTerm left = ReadSum();
        if (AcceptComparison() is not { } comparison)
            return left;
        ServiceTerm right = ReadSum();
        int after = scanner.Here;
        if (AcceptComparison() is not null)
            throw scanner.Source.Error(after, "comparisons do not chain; join them with and");
        return typing.Binary(comparison, left, right);
    }

    private ServiceTerm ReadSum() => ReadChain(ReadProduct, Add, Subtract);

    private ServiceTerm ReadProduct() => ReadChain(ReadFactor, Multiply, Divide);

    private ServiceTerm ReadChain(Func<ServiceTerm> readOperand, params ServiceOperator[] operators)
    {
        ServiceTerm left = readOperand();
        while (AcceptOneOf(operators) is { } binary)
            left = typing.Binary(binary, left, readOperand());
        return left;
    }

    private ServiceOperator? AcceptComparison()
    {
        if (scanner.Accept('≠'))
            return Unequal;
        if (scanner.Accept('≤'))
            return AtMost;
        if (scanner.Accept('≥'))
            return AtLeast;
        return AcceptOneOf(Comparisons);
    }

    private ServiceOperator? AcceptOneOf(ServiceOperator[] operators)
    {
        if (scanner.Sees("->") || scanner.Sees("++"))
            return null;
        foreach (ServiceOperator binary in operators)
        {
            string sign = ServiceWriter.Sign(binary);
            if (binary is And or Or ? scanner.AcceptWord(sign) : scanner.Accept(sign))
                return binary;
        }
        return null;
    }

    private ServiceTerm ReadFactor()
    {
        int start = scanner.Here;
        if (!scanner.Sees("->") && scanner.Accept('-'))
            return typing.Negative(scanner.Nested(ReadFactor), start);
        if (scanner.Accept('('))
            return scanner.Bracketed(ReadExpression) with { Offset = start };
        if (scanner.SeesNumber)
            return ServiceTyping.Of(scanner.SignedNumber("a number in a service", Limits.Counter), start);
        if (scanner.AcceptWord("true"))
            return ServiceTyping.Of(true, start);
        if (scanner.AcceptWord("false"))
            return ServiceTyping.Of(false, start);
        if (scanner.AcceptWord("if"))
            return scanner.Nested(() => ReadConditional(start));
        if (!scanner.AcceptWord("mod"))
            return ReadName();
        scanner.Expect("(");
        return scanner.Bracketed(ReadRemainder) with { Offset = start };
    }

    private ServiceTerm ReadRemainder()
    {
        ServiceTerm dividend = ReadExpression();
        scanner.Expect(",");
        return typing.Binary(Mod, dividend, ReadExpression());
    }

    private ServiceTerm ReadConditional(int start)
    {
        ServiceTerm condition = ReadExpression();
        if (!scanner.AcceptWord("then"))
            throw scanner.Expected("'then'");
        ServiceTerm then = ReadExpression();
        if (!scanner.AcceptWord("else"))
            throw scanner.Expected("'else'");
        return typing.Conditional(condition, then, ReadExpression(), start);
    }

    private ServiceTerm ReadName()
    {
        int start = scanner.Here;
        string name = scanner.Alphanumeric().ToString();
        if (name == "" || (ServiceScope.IsKeyword(name) && !scanner.IsSplicedSince(start)))
        {
            scanner.Offset = start;
            throw scanner.Expected("a number, a variable, true or false", ServiceSlips.MendOperand(scanner));
        }

        if (scope.Indices.TryGetValue(name, out int value))
            return ServiceTyping.Of(value, start);
        if (scope.Find(name) is { } index)
        {
            var variable = new ServiceExpression.Variable(index);
            return new ServiceTerm(variable, scope.Variables[index].IsBoolean, start) { IsConstant = false };
        }
        if (scanner.Next == '(')
            throw scanner.Source.Error(start, $"a service has no function {name}; it has mod(a, b) and if-then-else");
        throw scope.Unknown(start, name);
    }
}
