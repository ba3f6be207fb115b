using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>All threads up to a number of states, over the first few actions. Each member is minimal.</summary>
internal sealed class ThreadDomain(int actions, int maxStates) : FiniteDomain
{
    /// <summary>A state that is drawn is at least so many times as likely to act as to be S or D.</summary>
    private const int LeastOddsOfActing = 4;

    public override string Title => "threads(…)";

    public override IEnumerable<Value> Members(CancellationToken cancellation)
    {
        for (int states = 1; states <= maxStates; states++)
        {
            foreach (RegularThread thread in ThreadEnumeration.Exactly(actions, states, sinks: true, cancellation))
                yield return Computed.Value(thread);
        }
    }

    public override Gen<Value>? Draw(CancellationToken cancellation)
    {
        if (maxStates == 0)
            return null;
        Gen<Move<int>[]> equations = Gen.Choose(1, maxStates).SelectMany(states => Equation(states).ArrayOf(states));
        return equations.Select(Value (moves) => Computed.Value(Unfolding.From(0, state => moves[state]).Minimal()));
    }

    /// <summary>The residuals, and then the thread with one state cut out, as far as they have fewer states.</summary>
    public override IEnumerable<Value> Simpler(Value member, CancellationToken cancellation)
    {
        RegularThread thread = member.As<RegularThread>().Content;
        IEnumerable<RegularThread> residuals = thread.Vertices.Select(thread.Residual);
        IEnumerable<RegularThread> cut = thread.Vertices.SelectMany(state => WithoutState(thread, state));
        foreach (RegularThread candidate in residuals.Concat(cut))
        {
            RegularThread minimal = candidate.Minimal(cancellation);
            if (minimal.StateCount < thread.StateCount)
                yield return Computed.Value(minimal);
        }
    }

    public override Value? Find(Value value, CancellationToken cancellation)
    {
        RegularThread minimal = value.As<RegularThread>().Content.Minimal(cancellation);
        IEnumerable<string> allowed = Enumerable.Range(0, actions).Select(ActionName.Standard);
        if (minimal.StateCount > maxStates || minimal.Actions.Except(allowed).Any())
            return null;
        return Computed.Value(minimal);
    }

    /// <summary>The thread with S, D, its root or one of the state's successors in place of the state.</summary>
    private static IEnumerable<RegularThread> WithoutState(RegularThread thread, int cut)
    {
        Move<int>[] replacements =
        [
            Move<int>.S,
            Move<int>.D,
            Move<int>.Silent(0),
            Move<int>.Silent(thread.Next(cut, true)),
            Move<int>.Silent(thread.Next(cut, false)),
        ];
        foreach (Move<int> replacement in replacements)
            yield return Unfolding.From(0, state => state == cut ? replacement : Move<int>.Of(thread, state, s => s));
    }

    private Gen<Move<int>> Equation(int states)
    {
        Gen<Move<int>> Acting(int action) =>
            Gen.Choose(0, states - 1)
                .Two()
                .Select(next => Move<int>.Act(next.Item1, ActionName.Standard(action), next.Item2));

        Gen<Move<int>> ending = Gen.Elements(Move<int>.S, Move<int>.D);
        if (actions == 0)
            return ending;
        Gen<Move<int>> acting = Gen.Choose(0, actions - 1).SelectMany(Acting);
        return Gen.Frequency((1, ending), (Math.Max(states, LeastOddsOfActing), acting));
    }
}
