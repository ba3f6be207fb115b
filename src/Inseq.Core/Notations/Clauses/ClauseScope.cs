namespace Inseq.Core;

/// <summary>The names that stand for something in one side of a clause.</summary>
/// <param name="HasWildcard">Whether a stands for an action.</param>
/// <param name="Variables">The variables of counters, in the order of <see cref="Linear"/>'s coefficients.</param>
internal sealed record ClauseScope(bool HasWildcard, string[] Variables)
{
    /// <summary>The left side of a map's clause, which may introduce a or k.</summary>
    public static ClauseScope Pattern { get; } = new(HasWildcard: true, ["k"]);

    /// <summary>The image of one instruction, or the block of S or D.</summary>
    public static ClauseScope Closed { get; } = new(HasWildcard: false, []);

    /// <summary>The image of every basic or test instruction of a kind.</summary>
    public static ClauseScope AnyAction { get; } = new(HasWildcard: true, []);

    /// <summary>The image of every jump in one direction.</summary>
    public static ClauseScope AnyJump { get; } = new(HasWildcard: false, ["k"]);

    /// <summary>The block of a state that acts.</summary>
    public static ClauseScope ActingState { get; } = new(HasWildcard: true, ["t", "f"]);
}
