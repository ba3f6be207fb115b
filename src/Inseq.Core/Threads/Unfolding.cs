namespace Inseq.Core;

/// <summary>What a machine does in one configuration: S, D, an action, or a step that the thread does not show.</summary>
internal readonly record struct Move<T>
    where T : struct
{
    public static Move<T> D => default;

    public static Move<T> S => new() { Terminates = true };

    public bool Terminates { get; private init; }

    public bool IsSilent { get; private init; }

    public string? Action { get; private init; }

    public T OnTrue { get; private init; }

    public T OnFalse { get; private init; }

    /// <summary>The position of the instruction behind this move, or 0.</summary>
    public int Position { get; init; }

    public static Move<T> Act(T onTrue, string action, T onFalse) =>
        new()
        {
            Action = action,
            OnTrue = onTrue,
            OnFalse = onFalse,
        };

    public static Move<T> Silent(T next) => new() { IsSilent = true, OnTrue = next };

    /// <summary>The same move between other configurations.</summary>
    public Move<TOther> Select<TOther>(Func<T, TOther> configuration)
        where TOther : struct =>
        new()
        {
            Terminates = Terminates,
            IsSilent = IsSilent,
            Action = Action,
            Position = Position,
            OnTrue = configuration(OnTrue),
            OnFalse = configuration(OnFalse),
        };

    /// <summary>What a thread does in a state, with each successor wrapped as a configuration.</summary>
    public static Move<T> Of(RegularThread thread, int state, Func<int, T> configuration)
    {
        Move<T> move =
            thread.Action(state) is { } action
                ? Act(configuration(thread.Next(state, true)), action, configuration(thread.Next(state, false)))
            : thread.IsTerminated(state) ? S
            : D;
        return move with { Position = thread.Position(state) ?? 0 };
    }
}

/// <summary>
/// Builds the thread of a machine lazily, from the configurations that it reaches. A loop of silent steps is D.
/// Each configuration is asked for its move once.
/// </summary>
internal static class Unfolding
{
    private const int OnChain = -1;

    public static RegularThread From<T>(T start, Func<T, Move<T>> moveOf, CancellationToken cancellation = default)
        where T : struct
    {
        var builder = new ThreadBuilder();
        var stateOf = new Dictionary<T, int>();
        var pending = new Queue<(int State, Move<T> Move)>();
        var chain = new List<T>();

        int StateOf(T configuration)
        {
            int state;
            while (!stateOf.TryGetValue(configuration, out state))
            {
                cancellation.ThrowIfCancellationRequested();
                Limits.Require(stateOf.Count, Limits.Instructions, "the number of configurations");
                stateOf[configuration] = OnChain;
                chain.Add(configuration);
                Move<T> move = moveOf(configuration);
                if (!move.IsSilent)
                {
                    pending.Enqueue((state = builder.Add(move.Position), move));
                    break;
                }
                configuration = move.OnTrue;
            }
            if (state == OnChain)
                state = builder.Add();
            foreach (T link in chain)
                stateOf[link] = state;
            chain.Clear();
            return state;
        }

        int root = StateOf(start);
        while (pending.TryDequeue(out (int State, Move<T> Move) next))
        {
            if (next.Move.Action is { } action)
                builder.SetAction(next.State, action, StateOf(next.Move.OnTrue), StateOf(next.Move.OnFalse));
            else if (next.Move.Terminates)
                builder.SetTerminated(next.State);
        }
        return builder.Build(root);
    }
}
