using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins for the use operator: finite services, and the stack of Appendix C.</summary>
internal static class ServiceFunctions
{
    private const string Uncounted =
        "no method counts the residuals of a thread with a stack; "
        + "states(interleave(U)) counts the pairs of a state and a stack";

    private static readonly Parameter<Interval> Budget = new("budget", Sort.Number) { IsOptional = true };

    public static Builtin[] All() =>
        [
            Constant("register", Sort.Service, "A Boolean register that starts false.", () => Service.Register),
            Function(
                "use",
                [P, Channel, UsedService],
                Sort.Thread,
                "The use operator: the service answers the requests on the channel.",
                UseService
            ),
            Constant("stack", Sort.Stack, "The stack of Appendix C, empty.", () => new StackOfOnes(0)),
            Function("stack", [N], Sort.Stack, "That stack, holding n ones.", call => new StackOfOnes(
                call.Int(N, most: Limits.States)
            )),
            Function(
                "use",
                [P, Channel, UsedStack],
                Sort.StackUser,
                "P with a stack on the channel. The result U need not be regular, so it has only `pi` and "
                    + "[temporal formulas](stack.md).",
                UseStack
            ),
            Function("use", [U, Channel, UsedService], Sort.StackUser, "The use operator on U.", call =>
                call.Get(U) with
                {
                    Thread = UseBesideStack(call),
                }
            ),
            Function(
                "use",
                [U, Channel, UsedStack],
                Sort.StackUser,
                "Always unknown, since a thread with two stacks can be any Turing machine.",
                StackComposition (_) =>
                    throw new UndecidedException(
                        "with two stacks, a thread can be any Turing machine, and no method decides it"
                    )
            ),
            Function(
                "states",
                [U],
                Sort.Number,
                "Always unknown. `states(interleave(U))` counts the pairs of a state and a stack, "
                    + "even if some behave alike.",
                Interval (_) => throw new UndecidedException(Uncounted)
            ),
            Function(
                "pi",
                [N, U, Budget],
                Sort.Thread,
                "The approximation π_n(U). It is unknown if more requests than the budget, by default a million, "
                    + "pass without an action.",
                Approximation
            ),
        ];

    private static RegularThread UseService(Call call) => UseService(call, call.Get(P));

    private static RegularThread UseService(Call call, RegularThread thread)
    {
        Service service = call.Get(UsedService);
        return thread.Use(ChannelFor(ServiceMethods.Of(service), thread, call), service, call.Cancellation);
    }

    /// <summary>Services on different channels may be used in either order, so the finite one goes first.</summary>
    private static RegularThread UseBesideStack(Call call)
    {
        string stack = call.Get(U).Channel + ".";
        string other = call.Get(Channel) + ".";
        if (stack.StartsWith(other, StringComparison.Ordinal) || other.StartsWith(stack, StringComparison.Ordinal))
            throw new InputException($"the channel {ActionName.Spell(call.Get(U).Channel)} has the stack already");
        return UseService(call, call.Get(U).Thread);
    }

    private static StackComposition UseStack(Call call) =>
        new(call.Get(P), ChannelFor(ServiceMethods.OfStack, call.Get(P), call), call.Get(UsedStack).Count);

    /// <summary>The channel. If it is never asked, or is asked for other methods, that gets a warning.</summary>
    private static string ChannelFor(ServiceMethods methods, RegularThread thread, Call call)
    {
        var channel = new Question.Channel(call.PlaceOf(Channel), call.Get(Channel));
        call.Run.Observed.Actions.Use(channel, thread.Actions, methods);
        return channel.Name;
    }

    private static RegularThread Approximation(Call call)
    {
        int budget = call.OptionalInt(Budget) ?? StackComposition.HiddenStepBudget;
        return call.Get(U).Pi(call.Int(N), budget, call.Cancellation);
    }
}
