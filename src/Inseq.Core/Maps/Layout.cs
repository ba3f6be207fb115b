namespace Inseq.Core;

/// <summary>
/// A construction that gives each state of a thread a block of code of the same width, as in the proof of Theorem 3.
/// In the block of an acting state, t and f count the blocks to its two successors, negative to the left.
/// </summary>
public sealed class Layout
{
    private const string ActingClause = "a -> +/a; /#(3*t - 1); /#(3*f - 2)";

    internal Layout(Template[] terminated, Template[] deadlock, Template[] acting)
    {
        Terminated = terminated;
        Deadlock = deadlock;
        Acting = acting;
    }

    /// <summary>The layout of Theorem 3, with three instructions a state.</summary>
    public static Layout Theorem3 { get; } = Parse($"S -> !; #; #, D -> #; #; #, {ActingClause}");

    /// <summary>Corollary 1: the same without the abort instruction.</summary>
    public static Layout Minus { get; } = Parse($@"S -> !; /#1; \#1, D -> /#1; /#1; \#1, {ActingClause}");

    /// <summary>The block of S.</summary>
    public IReadOnlyList<Template> Terminated { get; }

    /// <summary>The block of D.</summary>
    public IReadOnlyList<Template> Deadlock { get; }

    /// <summary>The block of a state that acts.</summary>
    public IReadOnlyList<Template> Acting { get; }

    /// <summary>The blocks of the thread's states, in their order.</summary>
    public Code Apply(RegularThread thread) => new(Instructions(thread));

    /// <summary>The layout as a literal of the claim language.</summary>
    public override string ToString() =>
        $"layout {{ S -> {Show(Terminated)}, D -> {Show(Deadlock)}, a -> {Show(Acting)} }}";

    internal static Layout Parse(string clauses) => MapNotation.ReadLayout(new Scanner(new Source(clauses)));

    private static string Show(IEnumerable<Template> block) =>
        string.Join("; ", block.Select(template => template.Show("t", "f")));

    private IEnumerable<Instruction> Instructions(RegularThread thread)
    {
        for (int state = 0; state < thread.StateCount; state++)
        {
            string action = thread.Action(state) ?? "";
            int t = thread.Next(state, true) - state;
            int f = thread.Next(state, false) - state;
            IReadOnlyList<Template> block = BlockOf(thread, state);
            for (int i = 0; i < block.Count; i++)
                yield return block[i].Fill(action, t, f);
        }
    }

    private IReadOnlyList<Template> BlockOf(RegularThread thread, int state)
    {
        if (thread.Acts(state))
            return Acting;
        if (thread.IsTerminated(state))
            return Terminated;
        return Deadlock;
    }
}
