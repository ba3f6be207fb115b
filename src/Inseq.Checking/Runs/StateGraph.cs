namespace Inseq.Checking;

/// <summary>The states of a thread or a system, or some of them. Conditions have a meaning in each.</summary>
internal abstract class StateGraph(Meter meter) : StepGraph(meter)
{
    /// <summary>Whether it is known that no arc leads outside.</summary>
    public abstract bool IsWhole { get; }

    /// <summary>Tells the states in which a condition holds that does not read the next step.</summary>
    public abstract Predicate<int> TestOf(Condition condition);

    /// <summary>A fair run that stays in the set, in which every state must have one.</summary>
    public abstract Walk RunWithin(bool[] states, int start);
}
