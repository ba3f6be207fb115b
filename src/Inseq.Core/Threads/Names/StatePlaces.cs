using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>What runs and traces call the states of a thread: by position in its code, or else by name.</summary>
[Experimental(Plumbing.Id)]
public sealed class StatePlaces(RegularThread thread)
{
    private ThreadNames Names => field ??= ThreadNames.Written(thread);

    /// <summary>Such as "position 5" or "Wait". Copies of a state, as a service makes them, keep its name.</summary>
    public string Of(int state)
    {
        if (thread.Position(state) is { } position)
            return $"position {position}";
        if (thread.Name(state) is { } name && ActionName.IsLegal(name))
            return name is "S" or "D" ? ActionName.Quote(name) : ActionName.Spell(name);
        return Names[state];
    }

    /// <summary>What the thread does in the state, such as "terminates at position 5" or "does a in Wait".</summary>
    public string Outcome(int state)
    {
        string behaviour = Behaviour(state);
        if (thread.Position(state) is not null)
            return $"{behaviour} at {Of(state)}";
        if (thread.Name(state) is not null)
            return $"{behaviour} in {Of(state)}";
        return behaviour;
    }

    private string Behaviour(int state)
    {
        if (thread.Action(state) is { } action)
            return $"does {ActionName.Spell(action)}";
        if (thread.IsTerminated(state))
            return "terminates";
        return "deadlocks";
    }
}
