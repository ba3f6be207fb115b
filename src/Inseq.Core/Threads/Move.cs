using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// What a machine does in one configuration: S, D, an action, or a silent step, which its thread does not show.
/// <see cref="Unfolding"/> turns a machine's moves into a thread. The default value is D.
/// </summary>
/// <typeparam name="T">The machine's configurations.</typeparam>
[SuppressMessage("Design", "CA1000", Justification = "S and D have no argument from which T could be inferred.")]
public readonly record struct Move<T>
    where T : struct
{
    /// <summary>Deadlock.</summary>
    public static Move<T> D => default;

    /// <summary>Termination.</summary>
    public static Move<T> S => new() { Terminates = true };

    /// <summary>Whether this is S.</summary>
    public bool Terminates { get; private init; }

    /// <summary>Whether this is a silent step.</summary>
    public bool IsSilent { get; private init; }

    /// <summary>The action; null for S, D and a silent step.</summary>
    public string? Action { get; private init; }

    /// <summary>The configuration after the reply true, or after a silent step.</summary>
    public T OnTrue { get; private init; }

    /// <summary>The configuration after the reply false.</summary>
    public T OnFalse { get; private init; }

    /// <summary>The position of the instruction behind this move, or 0 if there is none.</summary>
    public int Position { get; init; }

    /// <summary>The name of the state behind this move, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>An action and the configurations after its replies, in the order of P ⊴ a ⊵ Q.</summary>
    public static Move<T> Act(T onTrue, string action, T onFalse) =>
        new()
        {
            Action = action,
            OnTrue = onTrue,
            OnFalse = onFalse,
        };

    /// <summary>A step that the thread does not show, such as a jump.</summary>
    public static Move<T> Silent(T next) => new() { IsSilent = true, OnTrue = next };

    /// <summary>What a thread does in a state, with each successor wrapped as a configuration.</summary>
    public static Move<T> Of(RegularThread thread, int state, Func<int, T> configuration)
    {
        int position = thread.Position(state) ?? ThreadBuilder.NoPosition;
        string? name = thread.Name(state);
        if (thread.Action(state) is not { } action)
            return new Move<T>
            {
                Terminates = thread.IsTerminated(state),
                Position = position,
                Name = name,
            };

        T onTrue = configuration(thread.Next(state, true));
        T onFalse = configuration(thread.Next(state, false));
        return Act(onTrue, action, onFalse) with { Position = position, Name = name };
    }

    /// <summary>The same move between other configurations.</summary>
    internal Move<TOther> Select<TOther>(Func<T, TOther> configuration)
        where TOther : struct =>
        new()
        {
            Terminates = Terminates,
            IsSilent = IsSilent,
            Action = Action,
            Position = Position,
            Name = Name,
            OnTrue = configuration(OnTrue),
            OnFalse = configuration(OnFalse),
        };
}
