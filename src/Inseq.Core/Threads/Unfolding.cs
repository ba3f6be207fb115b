namespace Inseq.Core;

/// <summary>Builds the thread of a machine that is given by its <see cref="Move{T}"/> in each configuration.</summary>
/// <remarks>
/// <para>
/// Only the configurations that are reached are looked at. One that is S, D or an action becomes a state. A silent one
/// stands for the state at the end of its chain of silent steps, or for D if that chain runs into itself. For example,
/// <c>Unfolding.From(0, i => Move&lt;int&gt;.Act((i + 1) % 3, "a", 0))</c> has three states.
/// </para>
/// <para>
/// Invariant: each configuration is asked for its move once, breadth first with the true reply first, and a chain of
/// silent steps is followed to its end at once. So a function that draws its moves at random gives a repeatable thread.
/// </para>
/// <para>Cost: one entry in a hash table for each configuration that is reached.</para>
/// </remarks>
public static class Unfolding
{
    /// <summary>The thread of the machine from the configuration <paramref name="start"/>.</summary>
    /// <exception cref="InputException">It reaches more states or configurations than the limit.</exception>
    public static RegularThread From<T>(T start, Func<T, Move<T>> moveOf, CancellationToken cancellation = default)
        where T : struct => new Walk<T>(moveOf, cancellation).From(start);

    private readonly ref struct Walk<T>(Func<T, Move<T>> moveOf, CancellationToken cancellation)
        where T : struct
    {
        /// <summary>Stands in for the state of a configuration until the end of its chain is known.</summary>
        private const int OnChain = -1;

        private readonly ThreadBuilder builder = new();
        private readonly Dictionary<T, int> states = [];
        private readonly List<T> chain = [];

        /// <summary>The states that are added but not yet set, with their moves.</summary>
        private readonly Queue<(int State, Move<T> Move)> pending = new();

        public RegularThread From(T start)
        {
            int root = StateOf(start);
            while (pending.Count > 0)
            {
                (int state, Move<T> move) = pending.Dequeue();
                if (move.Action is { } action)
                {
                    int onTrue = StateOf(move.OnTrue);
                    int onFalse = StateOf(move.OnFalse);
                    builder.SetAction(state, action, onTrue, onFalse);
                }
                else if (move.Terminates)
                {
                    builder.SetTerminated(state);
                }
            }
            return builder.Build(root);
        }

        private int StateOf(T configuration)
        {
            int state = FollowChain(configuration);
            foreach (T link in chain)
                states[link] = state;
            chain.Clear();
            return state;
        }

        /// <summary>The state that silent steps lead to. The new configurations are left in the chain.</summary>
        private int FollowChain(T configuration)
        {
            int known;
            while (!states.TryGetValue(configuration, out known))
            {
                cancellation.ThrowIfCancellationRequested();
                Limits.Require(states.Count, Limits.Instructions, "the number of configurations");
                states[configuration] = OnChain;
                chain.Add(configuration);

                Move<T> move = moveOf(configuration);
                if (!move.IsSilent)
                {
                    int state = builder.Add(move.Position);
                    builder.SetName(state, move.Name);
                    pending.Enqueue((state, move));
                    return state;
                }
                configuration = move.OnTrue;
            }

            // The chain has run into itself. A state that is never set is D.
            if (known == OnChain)
                return builder.Add();
            return known;
        }
    }
}
