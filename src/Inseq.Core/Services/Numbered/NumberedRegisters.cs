using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// The use operator for a whole family of Boolean registers, whose channels are a prefix and a number: b1, b2, ….
/// </summary>
/// <remarks>
/// It gives the thread that <see cref="UseOperator.UseRegisters"/> gives. That composes one register after another,
/// and so also builds the runs which only the later registers rule out: up to 2^r times the states, for r registers.
/// Here all registers answer at once, and only the runs that can happen are followed.
/// </remarks>
public static class NumberedRegisters
{
    /// <summary>The prefix that the paper uses.</summary>
    public const string UsualPrefix = "b";

    /// <summary>Composes in a register, initially false, on each channel that is the prefix and a number.</summary>
    /// <exception cref="InputException">The result has more states than the limit.</exception>
    public static RegularThread UseNumberedRegisters(
        this RegularThread thread,
        string prefix = UsualPrefix,
        CancellationToken cancellation = default
    )
    {
        var machine = new ThreadWithRegisters(thread, prefix, cancellation);
        var history = new UseHistory(thread, RegistersFor(UseHistory.FirstOf(thread), prefix));
        return Unfolding.From(ThreadWithRegisters.Start, machine.MoveOf, cancellation).With(history);
    }

    /// <summary>The first of b, bb, bbb, … whose registers would answer none of the thread's actions.</summary>
    public static string FreePrefix(RegularThread thread)
    {
        string prefix = UsualPrefix;
        while (thread.Actions.Any(action => ChannelOf(action, prefix) is not null))
            prefix += UsualPrefix;
        return prefix;
    }

    /// <summary>The b7 of <c>b7.get</c>; null if the action is not on a channel of that family.</summary>
    [Experimental(Plumbing.Id)]
    public static string? ChannelOf(string action, string prefix)
    {
        if (!action.StartsWith(prefix, StringComparison.Ordinal))
            return null;
        int digits = action.AsSpan(prefix.Length).IndexOfAnyExceptInRange('0', '9');
        if (digits <= 0 || action[prefix.Length + digits] != '.')
            return null;
        return action[..(prefix.Length + digits)];
    }

    private static IEnumerable<(string Channel, Service Service)> RegistersFor(RegularThread thread, string prefix)
    {
        IEnumerable<string> channels = thread.Actions.Select(action => ChannelOf(action, prefix)).OfType<string>();
        return channels.Distinct().Select(channel => (channel, Service.Register));
    }
}
