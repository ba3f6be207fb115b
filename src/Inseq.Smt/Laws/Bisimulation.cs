using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Proves two symbolic threads equal, for all values of the unknowns, by the lemma on surroundings.</summary>
/// <remarks>
/// <para>
/// The relation is a set of pairs of <see cref="Series"/>, and relates their states index by index: position j of X on
/// the left, say, to block j of h(X) on the right. Two states <em>agree</em> if, after the jumps that are no landmarks,
/// they are related, both S, or both D. The obligations say that the starts agree, and that related states either both
/// jump or do the same thing, and go on to states that agree. docs/prover.md shows that the threads are then equal.
/// </para>
/// <para>
/// The relation starts empty. When an obligation fails, Z3's model says which two series control has come to. If they
/// hold the same piece they are paired, and get an obligation of their own. A larger relation keeps every obligation
/// that has held, so each is asked once more for each pair that it leads to.
/// </para>
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class Bisimulation
{
    /// <summary>Z3 gets a step for each.</summary>
    private const int MostJumps = 60;

    private readonly Theory theory;
    private readonly Assumptions premises;
    private readonly Prover prover;
    private readonly Side left;
    private readonly Side right;
    private readonly List<Pair> relation = [];
    private readonly List<Obligation> obligations = [];

    private Bisimulation(Side left, Side right, Theory theory, Assumptions premises, Prover prover)
    {
        this.left = left;
        this.right = right;
        this.theory = theory;
        this.premises = premises;
        this.prover = prover;
    }

    /// <summary>How the starts are brought together, where they are not related as they stand.</summary>
    private enum Opening
    {
        AsTheyAre,
        BothStep,
        LeftJumps,
        RightJumps,
    }

    /// <summary>Obligations that suffice for the equality. They all hold, or else the last one fails.</summary>
    /// <exception cref="UndecidedException">There are too many known jumps, or Z3 gave up.</exception>
    public static IReadOnlyList<Obligation> Obligations(
        SymbolicThread left,
        SymbolicThread right,
        Assumptions premises,
        Prover prover
    )
    {
        if (Math.Max(left.Landmarks.Jumps, right.Landmarks.Jumps) > MostJumps)
            throw new UndecidedException(Limits.Exceeded("the number of known jumps in a law", MostJumps));

        Bisimulation With(Landmarks onLeft, Landmarks onRight)
        {
            Theory theory = left.Theory.Scratch();
            return new Bisimulation(
                new Side(left, onLeft, theory),
                new Side(right, onRight, theory),
                theory,
                premises,
                prover
            );
        }

        List<Obligation>? firstFailure = null;
        foreach (Opening opening in Enum.GetValues<Opening>())
        {
            Bisimulation attempt = With(left.Landmarks, right.Landmarks);
            if (attempt.Succeeds(opening))
                return attempt.obligations;
            firstFailure ??= attempt.obligations;
        }

        // The two may be one machine that is described in two ways.
        Bisimulation same = With(Landmarks.Of(Series.Known, left.Size), Landmarks.Of(Series.Known, right.Size));
        return same.Succeeds(Opening.AsTheyAre) ? same.obligations : firstFailure ?? [];
    }

    private bool Succeeds(Opening opening)
    {
        if (!Establish("both sides start alike", scratch => Start(opening, scratch)))
            return false;

        // The relation grows meanwhile, and serves as the queue.
        for (int i = 0; i < relation.Count; i++)
        {
            Pair pair = relation[i];
            if (!Establish($"{Describe(pair)} continues alike", scratch => StepOf(pair, scratch)))
                return false;
        }
        return true;
    }

    private string Describe(Pair pair) =>
        left.Landmarks.Series[pair.Left].Piece == Series.Known ? "a known instruction" : "an unknown instruction";

    /// <summary>Pairs series until the demand is met, or pairing is of no help.</summary>
    private bool Establish(string name, Func<Theory, Demand> demandIn)
    {
        while (true)
        {
            Theory scratch = theory.Scratch();
            Demand demand = demandIn(scratch);
            BoolTerm trueAgrees = Agree(demand.OnTrue);
            BoolTerm goal = demand.AtOnce.And(demand.GoesOn.Implies(trueAgrees.And(Agree(demand.OnFalse))));

            IntTerm Disagreeing(Side side, IntTerm onTrue, IntTerm onFalse) =>
                scratch.Named("series", side.SeriesOf(IntTerm.If(trueAgrees, onFalse, onTrue)));
            IntTerm onLeft = Disagreeing(left, demand.OnTrue.Left, demand.OnFalse.Left);
            IntTerm onRight = Disagreeing(right, demand.OnTrue.Right, demand.OnFalse.Right);

            var obligation = new Obligation(name, scratch.Definitions.Then(premises).Assume(demand.Given), goal);
            Pair? met = prover.Counterexample(obligation, solution => new Pair(
                (int)solution.ValueOf(onLeft),
                (int)solution.ValueOf(onRight)
            ));
            if (met is null || !CanBeAdded(met))
            {
                obligations.Add(obligation);
                return met is null;
            }
            relation.Add(met);
        }
    }

    private bool CanBeAdded(Pair pair) =>
        pair.Left != Side.NoSeries
        && pair.Right != Side.NoSeries
        && left.Landmarks.Series[pair.Left].Piece == right.Landmarks.Series[pair.Right].Piece
        && !relation.Contains(pair);

    private Demand Start(Opening opening, Theory scratch)
    {
        States starts = Arrivals(left.Thread.Start, right.Thread.Start, scratch);
        if (opening == Opening.BothStep)
            return Step(starts, given: BoolTerm.Of(true), scratch);

        IntTerm PastJump(Side side, IntTerm state) =>
            IntTerm.If(side.Thread[state].Does(Deed.Jumps), side.Thread[state].OnTrue, state);

        if (opening == Opening.LeftJumps)
            starts = Arrivals(PastJump(left, starts.Left), starts.Right, scratch);
        else if (opening == Opening.RightJumps)
            starts = Arrivals(starts.Left, PastJump(right, starts.Right), scratch);

        BoolTerm always = BoolTerm.Of(true);
        return new Demand(Given: always, AtOnce: always, GoesOn: always, starts, starts);
    }

    private Demand StepOf(Pair pair, Theory scratch)
    {
        IntTerm index = scratch.NewInteger("index");
        IntTerm At(Side side, int series) => scratch.Named("at", side.Landmarks.Series[series].PositionOf(index));

        var states = new States(At(left, pair.Left), At(right, pair.Right));
        return Step(states, given: AreIn(pair, states), scratch);
    }

    /// <summary>
    /// If only one side jumps, that one jump must bring it to what the other does.
    /// </summary>
    private Demand Step(States states, BoolTerm given, Theory scratch)
    {
        BoolTerm bothJump = left.Thread[states.Left].Does(Deed.Jumps).And(right.Thread[states.Right].Does(Deed.Jumps));
        SymbolicState Entered(Side side, IntTerm state)
        {
            IntTerm entered = IntTerm.If(bothJump, state, side.AfterJumps(state, jumps: 1, scratch));
            return side.Thread[scratch.Named("at", entered)];
        }

        SymbolicState onLeft = Entered(left, states.Left);
        SymbolicState onRight = Entered(right, states.Right);
        States After(bool reply) => Arrivals(onLeft.Next(reply), onRight.Next(reply), scratch);

        BoolTerm jumps = onLeft.Does(Deed.Jumps);
        BoolTerm alike = onLeft.StartsLike(onRight).And(jumps.Implies(bothJump));
        return new Demand(given, alike, GoesOn: jumps.Or(onLeft.Does(Deed.Acts)), After(true), After(false));
    }

    private States Arrivals(IntTerm onLeft, IntTerm onRight, Theory scratch) =>
        new(left.Arrival(onLeft, scratch), right.Arrival(onRight, scratch));

    private BoolTerm Agree(States states)
    {
        BoolTerm Both(Deed end) => left.Thread[states.Left].Does(end).And(right.Thread[states.Right].Does(end));
        return BoolTerm.Any([
            Both(Deed.Deadlocks),
            Both(Deed.Terminates),
            .. relation.Select(pair => AreIn(pair, states)),
        ]);
    }

    private BoolTerm AreIn(Pair pair, States states) =>
        BoolTerm.All(
            left.SeriesOf(states.Left).EqualTo(pair.Left),
            right.SeriesOf(states.Right).EqualTo(pair.Right),
            left.IndexOf(states.Left).EqualTo(right.IndexOf(states.Right))
        );

    /// <summary>A series of each side, by their numbers.</summary>
    private sealed record Pair(int Left, int Right);

    private sealed record States(IntTerm Left, IntTerm Right);

    /// <summary>
    /// Where the first holds, the second must, and where the third does too, the successors must agree.
    /// </summary>
    private sealed record Demand(BoolTerm Given, BoolTerm AtOnce, BoolTerm GoesOn, States OnTrue, States OnFalse);
}
