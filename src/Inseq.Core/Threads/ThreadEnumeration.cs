namespace Inseq.Core;

/// <summary>Every thread of a given size, once. Specifications are generated in breadth-first numbering, and the minimal ones kept.</summary>
internal static class ThreadEnumeration
{
    /// <summary>The threads over the actions a, b, … with exactly that many residuals.</summary>
    public static IEnumerable<RegularThread> Exactly(
        int actions,
        int states,
        bool sinks = true,
        CancellationToken cancellation = default
    )
    {
        string[] names = [.. Enumerable.Range(0, actions).Select(ActionName.Standard)];
        var equations = new (int Label, int OnTrue, int OnFalse)[states];

        IEnumerable<RegularThread> From(int state, int reached)
        {
            cancellation.ThrowIfCancellationRequested();
            if (state == reached)
                return
                    state == states
                    && Built(equations, names) is var thread
                    && thread.Minimal(cancellation).StateCount == states
                    ? [thread]
                    : [];
            return Choices(state, reached)
                .SelectMany(equation =>
                {
                    equations[state] = equation;
                    return From(state + 1, Math.Max(reached, Math.Max(equation.OnTrue, equation.OnFalse) + 1));
                });
        }

        IEnumerable<(int Label, int OnTrue, int OnFalse)> Choices(int state, int reached)
        {
            if (sinks)
            {
                yield return (RegularThread.TerminatedLabel, state, state);
                yield return (RegularThread.DeadlockLabel, state, state);
            }
            for (int action = 0; action < actions; action++)
            {
                for (int onTrue = 0; onTrue <= reached && onTrue < states; onTrue++)
                {
                    for (int onFalse = 0; onFalse <= Math.Max(reached, onTrue + 1) && onFalse < states; onFalse++)
                        yield return (RegularThread.FirstActionLabel + action, onTrue, onFalse);
                }
            }
        }

        return states == 0 ? [] : From(0, 1);
    }

    private static RegularThread Built((int Label, int OnTrue, int OnFalse)[] equations, string[] names)
    {
        var builder = new ThreadBuilder(equations.Length);
        foreach ((int label, int onTrue, int onFalse) in equations)
        {
            int action = label - RegularThread.FirstActionLabel;
            builder.Set(builder.Add(), action < 0 ? label : builder.Label(names[action]), onTrue, onFalse);
        }
        return builder.Build(0);
    }
}
