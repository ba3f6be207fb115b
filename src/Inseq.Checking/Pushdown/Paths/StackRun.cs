using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A run of a pushdown system from its start, put together from legs.</summary>
internal sealed class StackRun(PushdownRules rules, Meter meter)
{
    private const int MostSteps = 1 << 20;
    private const int MostRequests = 1 << 24;
    private const int OffersInTurn = 1 << 14;

    private static readonly LegMethod[] Shortest = [LegMethod.Summaries, LegMethod.WholeStacks];
    private static readonly LegMethod[] Any = [LegMethod.Summaries, LegMethod.OneStackForEachHead];

    private readonly List<SystemStep> steps = [];
    private readonly Pulse pulse = new(meter);
    private float requests;
    private int? loopStart;

    /// <summary>Where the run so far ends, or where its loop starts.</summary>
    public StackConfiguration End { get; private set; } = new(rules.Start, []);

    /// <exception cref="UndecidedException">A trace with so many steps is not made.</exception>
    public static void RequireShowable(int stepCount)
    {
        if (stepCount > MostSteps)
            throw new UndecidedException($"the trace has more than {Wording.Count(MostSteps, "step")}");
    }

    /// <summary>The hidden moves from a configuration to the next visible one.</summary>
    public StackLeg HiddenLeg(StackConfiguration from)
    {
        var leg = new StackLeg(Steps: [], Requests: 0, from);
        while (!rules.IsVisible(leg.End.Head))
        {
            pulse.Beat();
            StackMove move = rules.Moves(leg.End.Head)[0];
            leg = new StackLeg(Steps: [], leg.Requests + move.Requests, leg.End.After(move));
        }
        return leg;
    }

    public void Append(StackLeg leg)
    {
        steps.AddRange(leg.Steps);
        requests += leg.Requests;
        End = leg.End;
    }

    /// <summary>Goes on by a shortest run to a head that the allowed moves are known to reach.</summary>
    public void WalkTo(Predicate<Head> isGoal, PushdownRules allowed) => Append(Race(Shortest, allowed, End, isGoal));

    /// <summary>Ends the run by a loop with every mark, from the repeating head at which it stands.</summary>
    public void Loop(Head repeating, PushdownRules allowed)
    {
        var counting = new LoopRules(allowed, repeating, meter);
        Head goal = counting.Goal;
        StackLeg loop = Race(Any, counting, new StackConfiguration(counting.Start, []), head => head == goal);
        loopStart = steps.Count;
        Append(loop with { End = End });
    }

    /// <exception cref="UndecidedException">The run is too long to be replayed.</exception>
    public SystemPath Finish()
    {
        RequireShowable(steps.Count);
        if (requests > MostRequests)
            throw new UndecidedException($"the trace has more than {Wording.Count(MostRequests, "hidden request")}");
        return new SystemPath(steps, loopStart);
    }

    /// <summary>
    /// The methods take turns, since either can be far better than the other. Summaries always succeed.
    /// </summary>
    private StackLeg Race(LegMethod[] methods, PushdownRules allowed, StackConfiguration from, Predicate<Head> isGoal)
    {
        LegSearch[] searches = Array.ConvertAll(methods, method => new LegSearch(allowed, from, method, meter));
        for (long offers = OffersInTurn; ; offers += OffersInTurn)
        {
            foreach (LegSearch search in searches)
            {
                if (search.Find(isGoal, offers) is { } leg)
                    return leg;
            }
        }
    }
}
