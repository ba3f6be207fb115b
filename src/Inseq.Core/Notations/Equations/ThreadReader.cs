namespace Inseq.Core;

/// <summary>
/// Reads the <c>thread</c> notation: equations, of which the first is the root, or one closed term.
/// <code>
/// equation = name "=" term
/// term     = operand [ "&lt;|" action "|&gt;" operand ]
/// operand  = { action [ "^" number ] "o" } ( "S" | "D" | name | "(" term ")" )
/// </code>
/// </summary>
internal sealed class ThreadReader
{
    private readonly Scanner scanner;
    private readonly EquationSystem system;

    private ThreadReader(Scanner scanner)
    {
        this.scanner = scanner;
        system = new EquationSystem(scanner.Source, scanner.Rest.Count('='), NameAt);
    }

    public static RegularThread Read(Scanner scanner) => new ThreadReader(scanner).ReadThread();

    private RegularThread ReadThread()
    {
        int root = SeesEquation() ? ReadEquations() : ReadClosedTerm();
        return system.Solve(root);
    }

    private string NameAt(int offset)
    {
        scanner.Offset = offset;
        return scanner.BareName().ToString();
    }

    private bool SeesEquation()
    {
        int start = scanner.Here;
        bool isEquation = !scanner.BareName().IsEmpty && scanner.Next == '=';
        scanner.Offset = start;
        return isEquation;
    }

    private int ReadClosedTerm()
    {
        int root = system.StateOf(ReadTerm());
        scanner.Accept(';');
        scanner.ExpectEnd("the end of the term");
        return root;
    }

    private int ReadEquations()
    {
        int root = ReadEquation();
        while (!scanner.AtEnd)
            ReadEquation();
        return root;
    }

    private int ReadEquation()
    {
        int start = scanner.Here;
        int state = ReadDefinedName();
        scanner.LinesMatter = true;
        scanner.Expect("=");
        system.Set(state, ReadTerm(), start);

        if (!scanner.Accept('\n') && !scanner.Accept(';') && !scanner.Accept(','))
            scanner.ExpectEnd("the end of the equation");
        scanner.LinesMatter = false;
        return state;
    }

    private int ReadDefinedName()
    {
        int start = scanner.Here;
        ReadOnlySpan<char> name = scanner.BareName();
        if (name.IsEmpty)
            throw scanner.Expected("an equation");
        if (IsConstant(name, start))
            throw scanner.Source.Error(start, $"{name} is a constant, so it cannot be defined");
        return system.Define(name, start);
    }

    private ThreadTerm ReadTerm()
    {
        ThreadTerm first = ReadOperand();
        if (!AcceptTestOpening())
            return first;

        int onTrue = system.StateOf(first);
        int label = system.Label(scanner.Action());
        if (!scanner.Accept("|>") && !scanner.Accept('⊵'))
            throw scanner.Expected("'|>'");
        int onFalse = system.StateOf(ReadOperand());

        int end = scanner.Here;
        if (AcceptTestOpening())
            throw scanner.Source.Error(end, "two tests in a row are ambiguous; put one in brackets");
        return new ThreadTerm(label, onTrue, onFalse);
    }

    private bool AcceptTestOpening() =>
        scanner.Next switch
        {
            '<' => scanner.Accept("<|"),
            '⊴' => scanner.Accept('⊴'),
            _ => false,
        };

    /// <summary>Prefixes are gathered in a loop, so that a long chain costs no stack.</summary>
    private ThreadTerm ReadOperand()
    {
        int outerPrefixes = system.WaitingPrefixes;
        return system.ApplyPrefixes(outerPrefixes, ReadPastPrefixes());
    }

    /// <summary>Pushes an operand's prefixes, and reads what follows them.</summary>
    private ThreadTerm ReadPastPrefixes()
    {
        // Each look at the next token costs a pass over the blanks, and this loop sees every word of a large file.
        for (char first = scanner.Next; first != '('; first = scanner.Next)
        {
            if (first == '$' && scanner.AcceptSplice<SplicedValue.Thread>() is { } spliced)
                return system.Include(spliced.Value);

            // Only what comes after a word tells whether it is an action or a thread.
            int start = scanner.Offset;
            bool isQuoted = first == '"';
            ReadOnlySpan<char> word = isQuoted ? scanner.Action() : scanner.BareName();
            if (word.IsEmpty)
                throw scanner.Expected("S, D, a name or an action");

            if (!isQuoted && scanner.Next is not ('^' or '∘' or 'o'))
                return ConstantOrName(word, start);

            bool hasPower = scanner.Accept('^');
            int power = 1;
            if (hasPower)
                power = scanner.Number("the power", Limits.States);

            if (!scanner.Accept('∘') && !scanner.AcceptWord("o"))
            {
                if (isQuoted || hasPower)
                    throw scanner.Expected("'o' after the action");
                return ConstantOrName(word, start);
            }

            system.PushPrefix(word, power, start);
        }
        scanner.Expect("(");
        return scanner.Bracketed(ReadTerm);
    }

    private ThreadTerm ConstantOrName(ReadOnlySpan<char> word, int offset)
    {
        if (!IsConstant(word, offset))
            return system.Use(word, offset);
        if (word is "S")
            return ThreadTerm.S;
        return ThreadTerm.D;
    }

    /// <summary>Whether the word just read is S or D. A spliced one is neither a constant nor a legal name.</summary>
    private bool IsConstant(ReadOnlySpan<char> word, int offset)
    {
        if (word is not ("S" or "D"))
            return false;
        if (scanner.IsSplicedSince(offset))
            throw SplicedConstant(word.ToString(), offset);
        return true;
    }

    private InputException SplicedConstant(string name, int offset) =>
        scanner.Source.Error(offset, $"this splice is the action {name}, which is not the thread {name}");
}
