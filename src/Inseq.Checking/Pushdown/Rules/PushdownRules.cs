namespace Inseq.Checking;

/// <summary>
/// A pushdown system. A configuration is a control state and a stack of symbols, both given by numbers. Its moves
/// depend only on its head. No move pops the lowest symbol.
/// </summary>
/// <remarks>
/// A visible head is a state of the system, and its moves are steps. Any other head has one hidden move, and hidden
/// moves always come to an end.
/// </remarks>
internal abstract class PushdownRules
{
    /// <summary>The first configuration, which has one symbol.</summary>
    public abstract Head Start { get; }

    /// <summary>An endless run counts if each of so many marks is on endlessly many of its moves.</summary>
    public abstract int MarkCount { get; }

    public abstract bool IsVisible(Head head);

    /// <summary>The array must not be changed.</summary>
    public abstract StackMove[] Moves(Head head);

    /// <summary>Whether one of the head's moves has the mark.</summary>
    public abstract bool HasMark(Head head, StackMove move, int mark);
}

/// <summary>The control state and the top symbol of a configuration.</summary>
internal readonly record struct Head(int Control, int Top);

/// <summary>What a move does to the stack.</summary>
internal enum StackEffect
{
    Keep,
    Push,
    Pop,
}

/// <summary>One move of a head.</summary>
/// <param name="Effect">What it does to the stack.</param>
/// <param name="Control">The control state after it.</param>
/// <param name="Top">The top symbol after it, unless it pops.</param>
/// <param name="Below">The symbol that a push leaves in place of the old top.</param>
internal readonly record struct StackMove(StackEffect Effect, int Control, int Top = 0, int Below = 0)
{
    /// <summary>Null for a hidden move.</summary>
    public SystemStep? Step { get; init; }

    /// <summary>Roughly how many hidden requests it stands for, which can be exponentially many.</summary>
    public float Requests { get; init; }

    /// <summary>The marks of the automaton's edge that goes with it, if there is an automaton.</summary>
    public ulong Marks { get; init; }

    /// <summary>The head after a move that does not pop.</summary>
    public Head Target => new(Control, Top);
}
