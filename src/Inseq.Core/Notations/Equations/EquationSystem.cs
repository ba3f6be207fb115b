namespace Inseq.Core;

/// <summary>Collects the terms and equations that a reader finds, and solves them.</summary>
/// <remarks>
/// There is no syntax tree. A term gets a state only when it becomes part of a larger one, and a whole right-hand side
/// takes the state of its name. So <c>P = a o b o P</c> has two states, and reading takes time linear in the text and
/// the powers.
/// </remarks>
internal sealed class EquationSystem
{
    private readonly Source source;
    private readonly ThreadBuilder builder;
    private readonly StateNames names;

    /// <summary>The equations P = Q, by the state of P.</summary>
    private readonly Dictionary<int, Alias> aliases = [];

    /// <summary>The prefixes that wait for their operand, of all operands that are being read.</summary>
    private readonly Stack<Prefix> prefixes = new();

    /// <summary>The sum of their powers.</summary>
    private long waitingStates;

    /// <param name="source">The text that offsets refer to.</param>
    /// <param name="equations">An upper bound on the number of equations.</param>
    /// <param name="nameAt">The name at an offset as it was typed, for errors.</param>
    public EquationSystem(Source source, int equations, Func<int, string> nameAt)
    {
        this.source = source;
        equations = Math.Min(equations, Limits.States);
        builder = new ThreadBuilder(equations + 2);
        names = new StateNames(source, nameAt, builder, equations);
    }

    public int WaitingPrefixes => prefixes.Count;

    public int Label(ReadOnlySpan<char> action) => builder.Label(action);

    /// <summary>A name on a right-hand side.</summary>
    public ThreadTerm Use(ReadOnlySpan<char> name, int offset) => ThreadTerm.Name(names.Use(name, offset));

    /// <summary>The state of a name on a left-hand side.</summary>
    public int Define(ReadOnlySpan<char> name, int offset) => names.Define(name, offset);

    /// <summary>Gives a defined name its right-hand side. The offset is that of the equation.</summary>
    public void Set(int state, ThreadTerm term, int offset)
    {
        if (term.IsName)
            aliases[state] = new Alias(term.NamedState, offset);
        else
            builder.Set(state, term.Label, term.OnTrue, term.OnFalse);
    }

    public int StateOf(ThreadTerm term)
    {
        if (term.IsName)
            return term.NamedState;
        int state = builder.Add();
        builder.Set(state, term.Label, term.OnTrue, term.OnFalse);
        return state;
    }

    public ThreadTerm Include(RegularThread thread) => ThreadTerm.Name(builder.Include(thread));

    /// <summary>The thread a^∞.</summary>
    public ThreadTerm Forever(string action)
    {
        int state = builder.Add();
        builder.SetAction(state, action, state, state);
        return ThreadTerm.Name(state);
    }

    /// <summary>Keeps an aⁿ ∘ until its operand has been read.</summary>
    public void PushPrefix(ReadOnlySpan<char> action, int power, int offset)
    {
        waitingStates += power;
        if (builder.Count + waitingStates > Limits.States)
            throw source.Error(offset, Limits.Exceeded("the number of states", Limits.States));
        prefixes.Push(new Prefix(builder.Label(action), power));
    }

    /// <summary>Puts the latest prefixes before the operand, until only that many wait.</summary>
    public ThreadTerm ApplyPrefixes(int outerPrefixes, ThreadTerm operand)
    {
        while (prefixes.Count > outerPrefixes)
        {
            Prefix prefix = prefixes.Pop();
            waitingStates -= prefix.Power;
            for (int i = 0; i < prefix.Power; i++)
            {
                int next = StateOf(operand);
                operand = new ThreadTerm(prefix.Label, next, next);
            }
        }
        return operand;
    }

    /// <summary>The thread of a state, once all equations are in.</summary>
    public RegularThread Solve(int root)
    {
        names.RequireAllDefined();
        foreach (int state in aliases.Keys.ToArray())
            ResolveAlias(state);

        WrittenNames? written = names.ByState();
        if (written is null || !builder.HasNames)
            return builder.BuildFromText(root, written);

        // A spliced thread has brought names of its own.
        for (int state = 0; state < builder.Count; state++)
            builder.SetName(state, written[state]);
        return builder.BuildFromText(root);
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
                throw source.Error(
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

    /// <summary>The aⁿ ∘ before an operand.</summary>
    private readonly record struct Prefix(int Label, int Power);

    /// <summary>The state of Q in an equation P = Q, and the offset of the equation.</summary>
    private readonly record struct Alias(int Target, int Offset);
}
