namespace Inseq.Checking;

/// <summary>A trace in the user's terms, from which its text, its JSON and its picture are made.</summary>
/// <param name="Processes">Their names. The other parts refer to a process by its index here.</param>
/// <param name="HiddenAtStart">The hidden requests before the first step.</param>
/// <param name="Steps">Without the idle ones. A trace that ends by idling forever is finite here.</param>
/// <param name="Loop">Null for a finite trace.</param>
/// <param name="End">The state after the last step.</param>
public sealed record TraceStory(
    IReadOnlyList<string> Processes,
    HiddenRow HiddenAtStart,
    IReadOnlyList<TraceStep> Steps,
    TraceLoop? Loop,
    TraceEnd End
)
{
    /// <summary>Whether it leaves out the requests that the use operator hides, since they are too many.</summary>
    public bool LacksHiddenRequests { get; init; }

    /// <summary>Whether any hidden request is made along the trace.</summary>
    public bool HasHiddenRequests =>
        LacksHiddenRequests || HiddenAtStart.Count > 0 || Steps.Any(step => step.Hidden.Count > 0);
}

/// <summary>A step of the system, and the hidden requests that its process makes right after it.</summary>
/// <param name="Number">It counts from 1.</param>
/// <param name="Action">What was done.</param>
/// <param name="Hidden">The requests up to the next action of that process.</param>
public sealed record TraceStep(int Number, TraceAction Action, HiddenRow Hidden);

/// <summary>The steps from one on, which repeat forever.</summary>
/// <param name="FirstStep">The number of that step.</param>
/// <param name="Growth">The stacks that are higher after each round.</param>
/// <param name="Bystanders">The processes that take no step in the loop.</param>
/// <param name="IsExact">
/// Whether a round ends in the very states where it began, but for that growth. Otherwise it ends in states that behave
/// the same, so later rounds have the same actions and replies, and perhaps other names and hidden requests.
/// </param>
public sealed record TraceLoop(
    int FirstStep,
    IReadOnlyList<StackGrowth> Growth,
    IReadOnlyList<Bystander> Bystanders,
    bool IsExact
);

/// <summary>A stack gains so many symbols in each round of a loop.</summary>
public sealed record StackGrowth(string Stack, int Symbols);

/// <summary>A process that never moves in a loop.</summary>
public sealed record Bystander(int Process, Chance CouldMove);

/// <summary>In which states of a loop a process could move. A fair loop has no bystander that always could.</summary>
public enum Chance
{
    /// <summary>In none.</summary>
    Never,

    /// <summary>In some, but not in all.</summary>
    Sometimes,

    /// <summary>In all.</summary>
    Always,
}
