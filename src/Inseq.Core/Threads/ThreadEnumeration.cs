using static Inseq.Core.RegularThread;

namespace Inseq.Core;

/// <summary>Lists every thread of a given size, once.</summary>
/// <remarks>
/// <para>
/// The equations are chosen one after the other, by backtracking. Invariant: a successor is a state that is already
/// mentioned, or else the first that is not. So each specification comes in its breadth-first numbering and in no
/// other. A thread has one minimal specification, and only the minimal ones are kept.
/// </para>
/// <para>Cost: one minimisation for each specification. Their number grows faster than nⁿ for n states.</para>
/// </remarks>
public static class ThreadEnumeration
{
    /// <summary>The threads with exactly that many residuals.</summary>
    /// <param name="actions">How many of the actions a, b, … may occur.</param>
    /// <param name="states">The number of residuals.</param>
    /// <param name="sinks">Whether S and D may occur.</param>
    /// <param name="cancellation">Stops the listing.</param>
    public static IEnumerable<RegularThread> Exactly(
        int actions,
        int states,
        bool sinks = true,
        CancellationToken cancellation = default
    )
    {
        if (states == 0)
            yield break;

        var specifications = new Specifications(actions, states, sinks, cancellation);
        foreach (RegularThread thread in specifications.Completions(state: 0, mentioned: 1))
        {
            if (thread.Minimal(cancellation).StateCount == states)
                yield return thread;
        }
    }

    private sealed class Specifications(int actions, int states, bool sinks, CancellationToken cancellation)
    {
        private readonly string[] names = [.. Enumerable.Range(0, actions).Select(ActionName.Standard)];
        private readonly LinearEquation[] equations = new LinearEquation[states];

        /// <summary>The specifications that keep the equations before this state.</summary>
        /// <param name="state">The first state that has no equation yet.</param>
        /// <param name="mentioned">How many states the earlier equations mention, with the root.</param>
        public IEnumerable<RegularThread> Completions(int state, int mentioned)
        {
            foreach (LinearEquation equation in Choices(state, mentioned))
            {
                cancellation.ThrowIfCancellationRequested();
                equations[state] = equation;

                int next = state + 1;
                int nowMentioned = Math.Max(mentioned, Math.Max(equation.OnTrue, equation.OnFalse) + 1);
                if (next == states)
                {
                    yield return Build();
                }
                else if (next < nowMentioned)
                {
                    foreach (RegularThread thread in Completions(next, nowMentioned))
                        yield return thread;
                }
            }
        }

        private IEnumerable<LinearEquation> Choices(int state, int mentioned)
        {
            if (sinks)
            {
                yield return new LinearEquation(TerminatedLabel, state, state);
                yield return new LinearEquation(DeadlockLabel, state, state);
            }

            int lastOnTrue = Math.Min(mentioned, states - 1);
            for (int action = 0; action < names.Length; action++)
            {
                for (int onTrue = 0; onTrue <= lastOnTrue; onTrue++)
                {
                    int firstUnmentioned = Math.Max(mentioned, onTrue + 1);
                    int lastOnFalse = Math.Min(firstUnmentioned, states - 1);
                    for (int onFalse = 0; onFalse <= lastOnFalse; onFalse++)
                        yield return new LinearEquation(FirstActionLabel + action, onTrue, onFalse);
                }
            }
        }

        private RegularThread Build()
        {
            var builder = new ThreadBuilder(equations.Length);
            foreach (LinearEquation equation in equations)
            {
                int state = builder.Add();
                if (equation.Acts)
                    builder.SetAction(state, names[equation.ActionIndex], equation.OnTrue, equation.OnFalse);
                else if (equation.Label == TerminatedLabel)
                    builder.SetTerminated(state);
            }
            return builder.Build(root: 0);
        }
    }
}
