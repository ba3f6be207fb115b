using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// A regular thread, held as a finite linear recursive specification (Section 2). It is immutable. State 0 is the
/// root, and the others are numbered breadth first with the true reply first, so every state is reachable.
/// </summary>
/// <remarks>
/// The numbering of states and actions leaves no choice, so two minimal threads are equal exactly when their arrays
/// are. <c>P0 = P1 &lt;| a |&gt; P0; P1 = S</c> has the labels 2, 1 and the successors 1, 0, 1, 1.
/// </remarks>
public sealed partial class RegularThread : IEquatable<RegularThread>
{
    internal const int DeadlockLabel = 0;
    internal const int TerminatedLabel = 1;

    /// <summary>The action with index i has this label plus i.</summary>
    internal const int FirstActionLabel = 2;

    private readonly int[] labels;
    private readonly int[] successors;
    private readonly string[] actions;

    /// <summary>Null if no state has a position.</summary>
    private readonly int[]? positions;

    /// <summary>Null until it is asked for. Two callers at once may both compute it, with the same result.</summary>
    private RegularThread? minimal;

    /// <summary>Takes over arrays that are numbered as they must be. <see cref="ThreadBuilder"/> makes them.</summary>
    internal RegularThread(int[] labels, int[] successors, string[] actions, int[]? positions)
    {
        this.labels = labels;
        this.successors = successors;
        this.actions = actions;
        this.positions = positions;
    }

    /// <summary>Termination.</summary>
    public static RegularThread S { get; } = new([TerminatedLabel], successors: [0, 0], actions: [], positions: null);

    /// <summary>Deadlock.</summary>
    public static RegularThread D { get; } = new([DeadlockLabel], successors: [0, 0], actions: [], positions: null);

    /// <summary>The number of equations, which in a <see cref="Minimal"/> thread is that of its residuals.</summary>
    public int StateCount => labels.Length;

    /// <summary>The actions that occur, in order of first use.</summary>
    public IReadOnlyList<string> Actions => actions;

    /// <summary>If the thread was read from a text, the further actions there, which the root cannot reach.</summary>
    [Experimental(Plumbing.Id)]
    public IReadOnlyList<string> UnreachedActions { get; private init; } = [];

    /// <summary>If the use operator made the thread, what it was made of.</summary>
    [Experimental(Plumbing.Id)]
    public UseHistory? History { get; private init; }

    /// <summary>
    /// What each state does first, as a number: 0 for D, 1 for S, and 2 + i for the action with index i in
    /// <see cref="Actions"/>.
    /// </summary>
    public ReadOnlySpan<int> Labels => labels;

    /// <summary>State s has its successor on true at index 2s, and that on false at 2s + 1.</summary>
    internal ReadOnlySpan<int> Successors => successors;

    /// <summary>Null if no state has a name.</summary>
    internal WrittenNames? Names { get; init; }

    /// <summary>Reads the <c>thread</c> notation.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static RegularThread Parse(string text) => ThreadReader.Read(new Scanner(new Source(text)));

    /// <summary>Whether the state is S.</summary>
    public bool IsTerminated(int state) => labels[state] == TerminatedLabel;

    /// <summary>Whether the state is D.</summary>
    public bool IsDeadlock(int state) => labels[state] == DeadlockLabel;

    /// <summary>Whether the state has an action, and so is neither S nor D.</summary>
    public bool Acts(int state) => labels[state] >= FirstActionLabel;

    /// <summary>Whether the two replies lead to different states.</summary>
    public bool IsTest(int state) => Next(state, true) != Next(state, false);

    /// <summary>The state's action; null for S and D.</summary>
    public string? Action(int state)
    {
        if (!Acts(state))
            return null;
        return actions[labels[state] - FirstActionLabel];
    }

    /// <summary>The state after a reply. S and D step to themselves.</summary>
    public int Next(int state, bool reply) => successors[StepIndex(state, reply)];

    /// <summary>The position of the instruction that the state was extracted from, if there is one.</summary>
    public int? Position(int state)
    {
        if (positions is null || positions[state] <= ThreadBuilder.NoPosition)
            return null;
        return positions[state];
    }

    /// <summary>The name that the state had in the text that it comes from, if it had one.</summary>
    public string? Name(int state) => Names?[state];

    /// <summary>
    /// The same thread with one state for each residual. Equal threads give identical equations. A state has the name
    /// and the position of one of those that it stands for.
    /// </summary>
    public RegularThread Minimal(CancellationToken cancellation = default)
    {
        if (minimal is null)
        {
            RegularThread quotient = Refinement.Quotient(this, cancellation);
            quotient.minimal = quotient;
            minimal = quotient;
        }
        return minimal;
    }

    /// <summary>Whether the equations are the same, one by one. Equal threads may have different ones.</summary>
    [Experimental(Plumbing.Id)]
    public bool IsIdenticalTo(RegularThread other) =>
        Labels.SequenceEqual(other.labels)
        && Successors.SequenceEqual(other.successors)
        && actions.AsSpan().SequenceEqual(other.actions);

    /// <summary>Equality of threads, by partition refinement alone. <see cref="Comparison"/> gives evidence.</summary>
    public bool Equals(RegularThread? other) => other is not null && Minimal().IsIdenticalTo(other.Minimal());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RegularThread);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        RegularThread canonical = Minimal();
        return canonical.labels.Concat(canonical.successors).Aggregate(0, HashCode.Combine);
    }

    /// <summary>The equations in the <c>thread</c> notation, on one line.</summary>
    public override string ToString() => string.Join("; ", Vertices.Select(s => ThreadWriter.Equation(this, s)));

    /// <summary>Where <see cref="Successors"/> holds the state that follows the reply.</summary>
    internal static int StepIndex(int state, bool reply) => (2 * state) + (reply ? 0 : 1);

    /// <summary>Whether the two states are both S, both D, or have the same action.</summary>
    internal bool StartsLike(int state, RegularThread other, int otherState)
    {
        // Each thread numbers its actions in its own way, so only the labels of S and D can be compared.
        if (Acts(state))
            return Action(state) == other.Action(otherState);
        return labels[state] == other.labels[otherState];
    }

    /// <summary>A thread with these equations, whose state i has the name and position of the given state.</summary>
    internal RegularThread Merged(int[] newLabels, int[] newSuccessors, int[] originals)
    {
        int[]? kept = positions is null ? null : Array.ConvertAll(originals, state => positions[state]);
        return new RegularThread(newLabels, newSuccessors, actions, kept) { Names = Names?.Of(originals) };
    }

    /// <summary>The same thread, as a result of the use operator.</summary>
    internal RegularThread With(UseHistory history) =>
        new(labels, successors, actions, positions) { Names = Names, History = history };

    /// <summary>The same thread, read from a text that has these actions.</summary>
    internal RegularThread WrittenWith(IEnumerable<string> written) =>
        new(labels, successors, actions, positions) { UnreachedActions = [.. written.Except(actions)], Names = Names };
}
