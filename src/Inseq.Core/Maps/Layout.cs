namespace Inseq.Core;

/// <summary>
/// A construction that gives each state of a thread a block of code of the same width, as in the proof of Theorem 3.
/// In the block of an acting state, t and f count the blocks to its two successors, negative to the left.
/// </summary>
internal sealed record Layout(
    IReadOnlyList<Template> Terminated,
    IReadOnlyList<Template> Deadlock,
    IReadOnlyList<Template> Acting
)
{
    private const string Test = "a -> +/a; /#(3*t - 1); /#(3*f - 2)";

    public static Layout Theorem3 { get; } = Parse($"S -> !; #; #, D -> #; #; #, {Test}");

    /// <summary>Corollary 1: the same without the abort instruction.</summary>
    public static Layout Minus { get; } = Parse($@"S -> !; /#1; \#1, D -> /#1; /#1; \#1, {Test}");

    public static Layout Parse(string clauses) => MapNotation.ReadLayout(new Scanner(new Source(clauses)));

    public Code Apply(RegularThread thread) =>
        new(
            thread.Vertices.SelectMany(s =>
                (
                    thread.Acts(s) ? Acting
                    : thread.IsTerminated(s) ? Terminated
                    : Deadlock
                ).Select(template =>
                    template.Fill(thread.Action(s) ?? "", thread.Next(s, true) - s, thread.Next(s, false) - s)
                )
            )
        );

    public override string ToString() =>
        $"layout {{ S -> {Show(Terminated)}, D -> {Show(Deadlock)}, a -> {Show(Acting)} }}";

    private static string Show(IEnumerable<Template> block) =>
        string.Join("; ", block.Select(template => template.Show("t", "f")));
}
