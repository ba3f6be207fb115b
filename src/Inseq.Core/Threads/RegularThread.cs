namespace Inseq.Core;

/// <summary>
/// A regular thread, held as a finite linear recursive specification (Section 2). It is immutable. State 0 is the
/// root, and the others are numbered breadth first with the true reply first, so every state is reachable.
/// </summary>
public sealed partial class RegularThread : IEquatable<RegularThread>
{
    internal const int DeadlockLabel = 0,
        TerminatedLabel = 1,
        FirstActionLabel = 2;

    private readonly int[] labels;
    private readonly int[] successors;
    private readonly int[]? positions;
    private readonly string[] actions;
    private RegularThread? minimal;

    /// <summary>State s has its successors at 2s and 2s + 1. Those of S and D are the state itself.</summary>
    internal RegularThread(int[] labels, int[] successors, string[] actions, int[]? positions) =>
        (this.labels, this.successors, this.actions, this.positions) = (labels, successors, actions, positions);

    /// <summary>Termination.</summary>
    public static RegularThread S { get; } = new([TerminatedLabel], [0, 0], [], null);

    /// <summary>Deadlock.</summary>
    public static RegularThread D { get; } = new([DeadlockLabel], [0, 0], [], null);

    /// <summary>The number of equations. Only in a <see cref="Minimal"/> thread is it the number of residuals.</summary>
    public int StateCount => labels.Length;

    /// <summary>The actions that occur, in order of first use.</summary>
    public IReadOnlyList<string> Actions => actions;

    internal ReadOnlySpan<int> Labels => labels;

    internal ReadOnlySpan<int> Successors => successors;

    /// <summary>Reads the <c>thread</c> notation.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static RegularThread Parse(string text) => ThreadReader.Read(new Scanner(new Source(text)));

    /// <summary>Whether the state is S.</summary>
    public bool IsTerminated(int state) => labels[state] == TerminatedLabel;

    /// <summary>Whether the state is D.</summary>
    public bool IsDeadlock(int state) => labels[state] == DeadlockLabel;

    /// <summary>The state's action; null for S and D.</summary>
    public string? Action(int state) => Acts(state) ? actions[labels[state] - FirstActionLabel] : null;

    /// <summary>The state after a reply. S and D step to themselves.</summary>
    public int Next(int state, bool reply) => successors[(2 * state) + (reply ? 0 : 1)];

    /// <summary>The position of the instruction that the state was extracted from, if there is one.</summary>
    public int? Position(int state) => positions?[state] is > 0 and var position ? position : null;

    /// <summary>The same thread with one state for each residual. Equal threads give identical specifications.</summary>
    public RegularThread Minimal(CancellationToken cancellation = default)
    {
        if (minimal is null)
        {
            RegularThread quotient = Refinement.Quotient(this, cancellation);
            minimal = quotient.minimal = quotient;
        }
        return minimal;
    }

    /// <summary>Equality of threads, by partition refinement alone. <see cref="Comparison"/> also gives evidence.</summary>
    public bool Equals(RegularThread? other) => other is not null && Minimal().IsIdenticalTo(other.Minimal());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RegularThread);

    /// <inheritdoc/>
    public override int GetHashCode() => Minimal().labels.Concat(Minimal().successors).Aggregate(0, HashCode.Combine);

    /// <summary>The equations in the <c>thread</c> notation, on one line.</summary>
    public override string ToString() =>
        string.Join("; ", Enumerable.Range(0, StateCount).Select(s => ThreadWriter.Equation(this, s)));

    internal bool Acts(int state) => labels[state] >= FirstActionLabel;

    /// <summary>Whether the two replies lead to different states.</summary>
    internal bool IsTest(int state) => Next(state, true) != Next(state, false);

    /// <summary>Whether the first approximations of the two states agree.</summary>
    internal bool StartsLike(int state, RegularThread other, int otherState) =>
        Acts(state) ? Action(state) == other.Action(otherState) : labels[state] == other.labels[otherState];

    internal RegularThread WithoutPositions() => positions is null ? this : new(labels, successors, actions, null);

    private bool IsIdenticalTo(RegularThread other) =>
        Labels.SequenceEqual(other.labels)
        && Successors.SequenceEqual(other.successors)
        && actions.AsSpan().SequenceEqual(other.actions);
}
