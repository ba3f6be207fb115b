namespace Inseq.Core;

/// <summary>
/// Reads the <c>thread</c> notation: equations, of which the first is the root, or one closed term.
/// <code>
/// equation = name "=" term
/// term     = operand [ "&lt;|" action "|&gt;" operand ]
/// operand  = { action [ "^" number ] "o" } ( "S" | "D" | name | "(" term ")" )
/// </code>
/// </summary>
/// <remarks>
/// There is no syntax tree. A term gets a state only when it becomes part of a larger one, and a whole right-hand side
/// takes the state of its name. So <c>P = a o b o P</c> has two states, and reading takes time linear in the text and
/// the powers.
/// </remarks>
internal sealed class ThreadReader
{
    private readonly Scanner scanner;
    private readonly ThreadBuilder builder;
    private readonly StateNames names;

    /// <summary>The equations P = Q, by the state of P.</summary>
    private readonly Dictionary<int, Alias> aliases = [];

    /// <summary>The prefixes that wait for their operand, of all operands that are being read.</summary>
    private readonly Stack<Prefix> prefixes = new();

    private ThreadReader(Scanner scanner)
    {
        this.scanner = scanner;
        int equations = Math.Min(scanner.Rest.Count('='), Limits.States);
        builder = new ThreadBuilder(equations + 2);
        names = new StateNames(scanner, builder, equations);
    }

    public static RegularThread Read(Scanner scanner) => new ThreadReader(scanner).ReadThread();

    private RegularThread ReadThread()
    {
        int root = SeesEquation() ? ReadEquations() : ReadClosedTerm();
        names.RequireAllDefined();
        foreach (int state in aliases.Keys.ToArray())
            ResolveAlias(state);
        return builder.Build(root);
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
        int root = StateOf(ReadTerm());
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
        Term term = ReadTerm();
        if (term.IsName)
            aliases[state] = new Alias(term.NamedState, start);
        else
            builder.Set(state, term.Label, term.OnTrue, term.OnFalse);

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
        return names.Define(name, start);
    }

    private Term ReadTerm()
    {
        Term first = ReadOperand();
        if (!AcceptTestOpening())
            return first;

        int onTrue = StateOf(first);
        int label = builder.Label(scanner.Action());
        if (!scanner.Accept("|>") && !scanner.Accept('⊵'))
            throw scanner.Expected("'|>'");
        int onFalse = StateOf(ReadOperand());

        int end = scanner.Here;
        if (AcceptTestOpening())
            throw scanner.Source.Error(end, "two tests in a row are ambiguous; put one in brackets");
        return new Term(label, onTrue, onFalse);
    }

    private bool AcceptTestOpening() => scanner.Accept("<|") || scanner.Accept('⊴');

    /// <summary>Prefixes are gathered in a loop, so that a long chain costs no stack.</summary>
    private Term ReadOperand()
    {
        int outerPrefixes = prefixes.Count;
        Term term = ReadPastPrefixes();
        while (prefixes.Count > outerPrefixes)
        {
            Prefix prefix = prefixes.Pop();
            for (int i = 0; i < prefix.Power; i++)
            {
                int next = StateOf(term);
                term = new Term(prefix.Label, next, next);
            }
        }
        return term;
    }

    /// <summary>Pushes an operand's prefixes, and reads what follows them.</summary>
    private Term ReadPastPrefixes()
    {
        long statesNeeded = builder.Count;
        while (!scanner.Accept('('))
        {
            // Only what comes after a word tells whether it is an action or a thread.
            int start = scanner.Here;
            bool isQuoted = scanner.Next == '"';
            ReadOnlySpan<char> word = isQuoted ? scanner.Action() : scanner.BareName();
            if (word.IsEmpty)
                throw scanner.Expected("S, D, a name or an action");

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

            statesNeeded += power;
            if (statesNeeded > Limits.States)
                throw scanner.Source.Error(start, Limits.Exceeded("the number of states", Limits.States));
            prefixes.Push(new Prefix(builder.Label(word), power));
        }
        return scanner.Bracketed(ReadTerm);
    }

    private Term ConstantOrName(ReadOnlySpan<char> word, int offset)
    {
        if (!IsConstant(word, offset))
            return Term.Name(names.Use(word, offset));
        if (word is "S")
            return new Term(RegularThread.TerminatedLabel, 0, 0);
        return new Term(RegularThread.DeadlockLabel, 0, 0);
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

    private int StateOf(Term term)
    {
        if (term.IsName)
            return term.NamedState;
        int state = builder.Add();
        builder.Set(state, term.Label, term.OnTrue, term.OnFalse);
        return state;
    }

    /// <summary>Gives every name on a chain P = Q, Q = R, … the right-hand side at the end of the chain.</summary>
    private void ResolveAlias(int first)
    {
        var chain = new HashSet<int>();
        int state = first;
        while (aliases.TryGetValue(state, out Alias alias))
        {
            if (!chain.Add(state))
            {
                throw scanner.Source.Error(
                    alias.Offset,
                    "this equation leads back to itself without an action; write D for deadlock"
                );
            }
            state = alias.Target;
        }
        foreach (int link in chain)
        {
            builder.Copy(state, link);
            aliases.Remove(link);
        }
    }

    /// <summary>A right-hand side that has no state yet, or a name, which has one.</summary>
    private readonly record struct Term(int Label, int OnTrue, int OnFalse)
    {
        private const int NameLabel = -1;

        public bool IsName => Label == NameLabel;

        public int NamedState => OnTrue;

        public static Term Name(int state) => new(NameLabel, state, state);
    }

    /// <summary>The aⁿ ∘ before an operand.</summary>
    private readonly record struct Prefix(int Label, int Power);

    /// <summary>The state of Q in an equation P = Q, and the offset of the equation.</summary>
    private readonly record struct Alias(int Target, int Offset);
}
