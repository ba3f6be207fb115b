namespace Inseq.Core;

/// <summary>Reads the <c>thread</c> notation: equations, of which the first is the root, or one closed term.</summary>
internal sealed class ThreadReader
{
    private const int IsName = -1;

    private readonly Scanner scanner;
    private readonly ThreadBuilder builder;
    private readonly StateNames names;
    private readonly Dictionary<int, (int Other, int Offset)> aliases = [];
    private readonly Stack<(int Label, int Power)> prefixes = new();

    private ThreadReader(Scanner scanner)
    {
        this.scanner = scanner;
        int equations = Math.Min(scanner.Rest.Count('='), Limits.States);
        builder = new ThreadBuilder(equations + 2);
        names = new StateNames(scanner, builder, equations);
    }

    public static RegularThread Read(Scanner scanner) => new ThreadReader(scanner).ReadAll();

    private RegularThread ReadAll()
    {
        int start = scanner.Here,
            root;
        bool isEquation = !scanner.BareName().IsEmpty && scanner.Next == '=';
        scanner.Offset = start;
        if (isEquation)
        {
            root = ReadEquation();
            while (!scanner.AtEnd)
                ReadEquation();
        }
        else
        {
            root = StateOf(ReadTerm());
            scanner.Accept(';');
            scanner.ExpectEnd("the end of the term");
        }
        names.RequireAllDefined();
        ResolveAliases();
        return builder.Build(root);
    }

    private int ReadEquation()
    {
        int start = scanner.Here;
        ReadOnlySpan<char> name = scanner.BareName();
        if (name is "S" or "D" && scanner.IsSplicedSince(start))
            throw SplicedConstant(name, start);
        if (name is "S" or "D")
            throw scanner.Source.Error(start, $"{name} is a constant, so it cannot be defined");
        int state = name.IsEmpty ? throw scanner.Expected("an equation") : names.Define(name, start);

        scanner.LinesMatter = true;
        scanner.Expect("=");
        Term term = ReadTerm();
        if (term.Label == IsName)
            aliases[state] = (term.OnTrue, start);
        else
            builder.Set(state, term.Label, term.OnTrue, term.OnFalse);
        if (!scanner.Accept('\n') && !scanner.Accept(';') && !scanner.Accept(','))
            scanner.ExpectEnd("the end of the equation");
        scanner.LinesMatter = false;
        return state;
    }

    private Term ReadTerm()
    {
        Term first = ReadOperand();
        if (!AcceptOpening())
            return first;
        int onTrue = StateOf(first),
            label = builder.Label(scanner.Action());
        if (!scanner.Accept("|>") && !scanner.Accept('⊵'))
            throw scanner.Expected("'|>'");
        var term = new Term(label, onTrue, StateOf(ReadOperand()));
        int end = scanner.Here;
        return AcceptOpening()
            ? throw scanner.Source.Error(end, "two tests in a row are ambiguous; put one in brackets")
            : term;
    }

    private bool AcceptOpening() => scanner.Accept("<|") || scanner.Accept('⊴');

    /// <summary>Prefixes are gathered in a loop, so that a long chain costs no stack.</summary>
    private Term ReadOperand()
    {
        int outer = prefixes.Count;
        long total = builder.Count;
        Term term;
        while (true)
        {
            if (scanner.Accept('('))
            {
                term = scanner.Bracketed(ReadTerm);
                break;
            }
            int start = scanner.Here;
            bool quoted = scanner.Next == '"';
            ReadOnlySpan<char> name = quoted ? scanner.Action() : scanner.BareName();
            if (name.IsEmpty)
                throw scanner.Expected("S, D, a name or an action");
            bool hasPower = scanner.Accept('^');
            int power = hasPower ? scanner.Number("the power", Limits.States) : 1;
            if (scanner.Accept('∘') || scanner.AcceptWord("o"))
            {
                if ((total += power) > Limits.States)
                    throw scanner.Source.Error(start, Limits.Exceeded("the number of states", Limits.States));
                prefixes.Push((builder.Label(name), power));
                continue;
            }
            term =
                quoted || hasPower
                    ? throw scanner.Expected("'o' after the action")
                    : name switch
                    {
                        "S" or "D" when scanner.IsSplicedSince(start) => throw SplicedConstant(name, start),
                        "S" => new Term(RegularThread.TerminatedLabel, 0, 0),
                        "D" => new Term(RegularThread.DeadlockLabel, 0, 0),
                        _ => new Term(IsName, names.Use(name, start), 0),
                    };
            break;
        }

        while (prefixes.Count > outer && prefixes.TryPop(out (int Label, int Power) prefix))
        {
            for (int i = 0; i < prefix.Power; i++)
            {
                int next = StateOf(term);
                term = new Term(prefix.Label, next, next);
            }
        }
        return term;
    }

    private InputException SplicedConstant(ReadOnlySpan<char> name, int offset) =>
        scanner.Source.Error(offset, $"this splice is the action {name}, which is not the thread {name}");

    private int StateOf(Term term)
    {
        if (term.Label == IsName)
            return term.OnTrue;
        int state = builder.Add();
        builder.Set(state, term.Label, term.OnTrue, term.OnFalse);
        return state;
    }

    /// <summary>An equation P = Q gives P the right-hand side that Q leads to.</summary>
    private void ResolveAliases()
    {
        foreach (int start in aliases.Keys.ToArray())
        {
            var chain = new HashSet<int>();
            int state = start;
            for (; aliases.TryGetValue(state, out (int Other, int Offset) alias); state = alias.Other)
            {
                if (!chain.Add(state))
                    throw scanner.Source.Error(
                        alias.Offset,
                        "this equation leads back to itself without an action; write D for deadlock"
                    );
            }
            foreach (int link in chain)
            {
                builder.Copy(state, link);
                aliases.Remove(link);
            }
        }
    }

    /// <summary>A right-hand side that has no state yet, or with <see cref="IsName"/> the state in OnTrue.</summary>
    private readonly record struct Term(int Label, int OnTrue, int OnFalse);
}
