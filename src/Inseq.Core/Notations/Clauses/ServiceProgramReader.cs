namespace Inseq.Core;

/// <summary>
/// Reads a service with variables.
/// <code>
/// clause = "var" name "in" range [ "=" expression ] | "var" name "=" expression
///        | method { "for" name "in" range } [ "when" expression ] "->" answer
/// answer = "wait" | expression { ";" name ":=" expression }
/// </code>
/// What follows a <c>for</c> is read once for each value of its index, which is then a constant.
/// </summary>
internal sealed class ServiceProgramReader
{
    private readonly Scanner scanner;
    private readonly ServiceLookahead ahead;
    private readonly ServiceScope scope;
    private readonly ServiceTermReader terms;
    private readonly List<int> start = [];
    private readonly List<PlacedRule> rules = [];
    private int readings;

    public ServiceProgramReader(Scanner scanner)
    {
        this.scanner = scanner;
        ahead = new ServiceLookahead(scanner);
        scope = new ServiceScope(scanner);
        terms = new ServiceTermReader(scanner, scope);
    }

    public ServiceProgram Read()
    {
        ClauseList.Read(scanner, ReadClause);
        if (rules.Count == 0)
            throw scanner.Expected("a clause for some method");
        return new ServiceProgram(scope.Variables, start, rules);
    }

    private void ReadClause()
    {
        if (ahead.SeesUpdate())
            throw scanner.Error("an update follows the reply, or another update, after a semicolon");
        if (ahead.SeesTableClause())
            throw scanner.Error($"two names stand before this arrow; {ServiceSlips.Mixed}");
        if (ahead.SeesDeclarationWithoutVar())
            throw scanner.Error("a variable is declared as in var n in 0..3, or var on = false");

        if (ahead.SeesDeclaration())
            ReadDeclaration();
        else
            rules.AddRange(ReadRules(new MethodPattern(scanner)));
    }

    private void ReadDeclaration()
    {
        scanner.AcceptWord("var");
        scope.Method = null;
        string name = scope.ReadNewName();
        var variable = new ServiceVariable(name, Low: 0, High: 1, IsBoolean: true);
        if (scanner.AcceptWord("in"))
        {
            int offset = scanner.Here;
            if (scanner.Sees("false") || scanner.Sees("bool"))
                throw scanner.Error($"a Boolean has no range; write var {name} = false");
            (int low, int high) = ReadRange();
            variable = new ServiceVariable(name, low, high, IsBoolean: false);
            if (low > high)
                throw scanner.Source.Error(offset, $"the range {ServiceWriter.Range(variable)} is empty");
        }
        else if (scanner.Next != '=')
        {
            throw scanner.Expected("'in' or '='", $"; write var {name} in 0..3, or var {name} = false");
        }

        if (scanner.Sees(":="))
            throw scanner.Error("an initial value follows '=', and ':=' is for updates");
        start.Add(scanner.Accept('=') ? ReadInitialValue(variable) : variable.Low);
        scope.Declare(variable);
        if (scanner.Next == ';')
            throw scanner.Error("a declaration ends with its line, or with a comma");
    }

    private int ReadInitialValue(ServiceVariable variable)
    {
        ServiceTerm term = terms.ReadExpression();
        if (variable.IsBoolean && !term.IsBoolean)
            throw scanner.Source.Error(term.Offset, $"a number needs a range, as in var {variable.Name} in 0..3 = 0");

        var typing = new ServiceTyping(scanner.Source);
        if (!variable.IsBoolean)
            typing.Number(term, $"the value of {variable.Name}");
        int value = typing.Constant(term, "an initial value");
        if (value < variable.Low || value > variable.High)
        {
            string range = ServiceWriter.Range(variable);
            throw scanner.Source.Error(term.Offset, $"{ServiceWriter.Digits(value)} is outside the range {range}");
        }
        return value;
    }

    private (int Low, int High) ReadRange()
    {
        if (scanner.Next is '[' or '{')
            throw scanner.Error("a range has no brackets, as in 0..3");
        int low = terms.ReadBound();
        scanner.Expect("..");
        return (low, terms.ReadBound());
    }

    /// <summary>Reads from after the method, or after a <c>for</c>, to the end of the clause.</summary>
    private List<PlacedRule> ReadRules(MethodPattern method)
    {
        if (!scanner.AcceptWord("for"))
            return [new PlacedRule(ReadRule(method), method.Offset)];

        int offset = scanner.Here;
        string index = scope.ReadNewName();
        if (!method.Has(index))
            throw scanner.Source.Error(offset, $"{index} must be a part of the method, as in set:{index}");
        if (!scanner.AcceptWord("in"))
            throw scanner.Expected("'in'");
        (int low, int high) = ReadRange();
        if (scanner.Next == ',')
            throw scanner.Error("a comma ends the clause; for a second index, write 'for' again");

        // An empty range gives no rules, but its clause has to be read all the same.
        int rest = scanner.Offset;
        var expanded = new List<PlacedRule>();
        for (int value = low; value <= Math.Max(low, high); value++)
        {
            scanner.Offset = rest;
            scope.Indices[index] = value;
            expanded.AddRange(scanner.Nested(() => ReadRules(method)));
        }
        scope.Indices.Remove(index);
        return low <= high ? expanded : [];
    }

    private ServiceRule ReadRule(MethodPattern pattern)
    {
        readings++;
        if (readings > Limits.ServiceRules)
        {
            string what = "the number of clauses, with one for each value of a 'for',";
            throw scanner.Source.Error(pattern.Offset, Limits.Exceeded(what, Limits.ServiceRules));
        }

        scope.Method = pattern;
        string method = pattern.With(scope.Indices);
        ServiceExpression guard = new ServiceExpression.Truth(true);
        if (scanner.AcceptWord("when"))
            guard = terms.ReadBoolean("a guard");
        ExpectArrow();

        if (scanner.AcceptWord("wait"))
        {
            if (scanner.Next == ';')
                throw scanner.Error("a request that waits changes nothing, so no update follows 'wait'");
            return new ServiceRule(method, guard, Reply: null, Updates: []);
        }

        if (ahead.SeesUpdate())
            throw scanner.Error("the reply comes before the updates, as in -> true; n := 1");
        ServiceExpression reply = terms.ReadBoolean("a reply");
        if (scanner.SeesAction)
            throw scanner.Expected("';' or the end of the clause", MendAfterReply());
        return new ServiceRule(method, guard, reply, new ServiceUpdateReader(scanner, scope, terms).ReadAll());
    }

    private void ExpectArrow()
    {
        if (scanner.Sees("if") || scanner.Sees("where"))
            throw scanner.Expected("'->'", "; a guard follows 'when'");
        if (scanner.Sees("for"))
            throw scanner.Expected("'->'", "; 'for' comes before 'when'");
        if (scanner.Next == '(')
            throw scanner.Expected("'->'", "; a method with a parameter is written set:v for v in 0..3");
        ClauseList.ExpectArrow(scanner);
    }

    private string MendAfterReply()
    {
        if (ahead.SeesUpdate())
            return "";
        if (scanner.Sees("when"))
            return "; a guard comes before the arrow";
        return $"; {ServiceSlips.Mixed}";
    }
}
