namespace Inseq.Checking;

/// <summary>Tests on the plain semantics whether some steps can be taken again and again, forever.</summary>
/// <remarks>
/// The processes and the finite services must end as they began. A stack may end higher. The steps have seen it only
/// from its top down to the top at its lowest point, hidden requests included. If those symbols are on top again at the
/// end, then the next round sees the same and does the same. Steps that have seen the empty stack must leave the stack
/// as it was.
/// </remarks>
internal static class LoopClosure
{
    /// <param name="plain">The system, which has numbered the stacks in the states.</param>
    /// <param name="states">The state before each step, and then the one after the last.</param>
    /// <param name="steps">The whole run.</param>
    /// <param name="start">The index of the first step of the loop.</param>
    public static bool Repeats(
        PlainSystem plain,
        IReadOnlyList<SystemState> states,
        IReadOnlyList<SystemStep> steps,
        int start
    )
    {
        SystemState first = states[start];
        SystemState last = states[^1];
        if (!first.Processes.SequenceEqual(last.Processes))
            return false;

        foreach ((int service, Attachment attachment) in plain.System.Services.Index())
        {
            int before = first.Services[service];
            int after = last.Services[service];
            if (before == after)
                continue;
            if (attachment is not StackAttachment)
                return false;

            IEnumerable<SystemState> passed = Enumerable
                .Range(start, steps.Count - start)
                .SelectMany(index => Passed(plain, states[index], steps[index]));
            int lowest = passed.Prepend(first).Min(state => plain.Stacks.Height(state.Services[service]));
            if (!LooksTheSame(plain, before, after, lowest))
                return false;
        }
        return true;
    }

    /// <summary>The state right after a step, and after each hidden request that follows it.</summary>
    private static IEnumerable<SystemState> Passed(PlainSystem plain, SystemState state, SystemStep step)
    {
        SystemState moved = plain.RightAfter(state, step);
        if (step.IsIdle)
            return [moved];
        return HiddenRequests.From(plain, moved, step.Process).Select(request => request.After).Prepend(moved);
    }

    /// <summary>Whether two different stacks are alike to steps that take the first down to the given height.</summary>
    private static bool LooksTheSame(PlainSystem plain, int before, int after, int lowest)
    {
        int height = plain.Stacks.Height(before);
        if (lowest == 0 || plain.Stacks.Height(after) < height)
            return false;
        int seen = height - lowest + 1;
        return plain.Stacks.Symbols(before).Take(seen).SequenceEqual(plain.Stacks.Symbols(after).Take(seen));
    }
}
