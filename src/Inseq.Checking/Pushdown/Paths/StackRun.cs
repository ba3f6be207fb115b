using Inseq.Core;

namespace Inseq.Checking;

/// <summary>A run of a pushdown system from its start, put together from shortest legs.</summary>
/// <remarks>Each method throws an <see cref="UndecidedException"/> once the run is too long to be replayed.</remarks>
internal sealed class StackRun(Head start, Meter meter)
{
    private const int MostSteps = 1 << 20;
    private const int MostRequests = 1 << 24;

    private readonly List<SystemStep> steps = [];
    private float requests;
    private int? loopStart;

    /// <summary>Where the run so far ends, or where its loop starts.</summary>
    public StackConfiguration End { get; private set; } = new(start, []);

    public int StepCount => steps.Count;

    public SystemPath Path => new(steps, loopStart);

    public static void RequireShowable(int stepCount)
    {
        if (stepCount > MostSteps)
            throw new UndecidedException($"the trace has more than {Wording.Count(MostSteps, "step")}");
    }

    /// <summary>Goes on by a shortest run to a head that is known to be reachable.</summary>
    public void WalkTo(Predicate<Head> isGoal, PushdownRules rules) =>
        Append(ShortestLeg.Find(rules, End, isGoal, meter));

    public void Append(StackLeg leg)
    {
        steps.AddRange(leg.Steps);
        requests += leg.Requests;
        End = leg.End;
        RequireShowable(steps.Count);
        if (requests > MostRequests)
            throw new UndecidedException($"the trace has more than {Wording.Count(MostRequests, "hidden request")}");
    }

    /// <summary>Ends the run by a loop with every mark, from the repeating head at which it stands.</summary>
    public void Loop(Head repeating, PushdownRules rules)
    {
        var counting = new LoopRules(rules, repeating, meter);
        Head goal = counting.Goal;
        StackLeg loop = ShortestLeg.Find(counting, new(counting.Start, []), head => head == goal, meter);
        loopStart = steps.Count;
        Append(loop with { End = End });
    }
}
