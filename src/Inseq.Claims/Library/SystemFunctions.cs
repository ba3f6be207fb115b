using System.Numerics;
using Inseq.Checking;
using Inseq.Core;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins for systems: threads that are interleaved over shared services.</summary>
internal static class SystemFunctions
{
    /// <summary>Makes a thread the one process of a system.</summary>
    public static BuiltinFunction OfThread { get; } =
        Function("a system", [P], Sort.System, "", call => ThreadSystem.Of(call.Get(P), call.Cancellation));

    public static BuiltinFunction OfStackUser { get; } =
        Function("a system", [U], Sort.System, "", call => ThreadSystem.Of(call.Get(U), call.Cancellation));

    public static Builtin[] All() =>
        [
            Builtins.Interleave,
            Function(
                "use",
                [SystemM, Channel, UsedService],
                Sort.System,
                "The system M with a service that all its processes share. Each request is a step.",
                UseService
            ),
            Function("use", [SystemM, Channel, UsedStack], Sort.System, "The same with [a stack](stack.md).", UseStack),
            Function(
                "use_registers",
                [SystemM],
                Sort.System,
                "M with a shared register on every channel that has no service yet, and is asked only `get`, `set:T` "
                    + "and `set:F`.",
                UseRegisters
            ),
            Function(
                "fair",
                [SystemM],
                Sort.System,
                "M with only those runs in which no process waits forever while it could move.",
                call => call.Get(SystemM) with { IsFair = true }
            ),
            Function(
                "states",
                [SystemM],
                Sort.Number,
                "The number of reachable states. With a stack it may be infinity.",
                CountStates
            ),
        ];

    private static ThreadSystem UseService(Call call)
    {
        Service service = call.Get(UsedService);
        NoteChannel(call, call.PlaceOf(Channel), call.Get(Channel), ServiceMethods.Of(service));
        return call.Get(SystemM).Use(call.Get(Channel), service);
    }

    private static ThreadSystem UseStack(Call call)
    {
        NoteChannel(call, call.PlaceOf(Channel), call.Get(Channel), ServiceMethods.OfStack);
        return call.Get(SystemM).UseStack(call.Get(Channel), call.Get(UsedStack).Count);
    }

    private static ThreadSystem UseRegisters(Call call)
    {
        ThreadSystem system = call.Get(SystemM);
        AskedChannel[] registers = [.. AskedChannel.Unserved(system).Where(channel => channel.FitsRegister)];
        call.Run.Observed.Channels.UseRegisters(call.PlaceOf(SystemM), registers);
        foreach (AskedChannel register in registers)
            system = system.Use(register.Name, Service.Register);
        return system;
    }

    /// <summary>If the channel is never asked, or is asked for other methods, that gets a warning.</summary>
    private static void NoteChannel(Call call, Place place, string name, ServiceMethods methods)
    {
        var channel = new Question.Channel(place, name) { IsShared = true };
        call.Run.Observed.Actions.Use(channel, [.. call.Get(SystemM).Actions], methods);
    }

    private static Interval CountStates(Call call) =>
        SystemChecker.Count(call.Get(SystemM), call.Run.Allowance) switch
        {
            StateCount.Exactly exact => Interval.Of(exact.States),
            StateCount.AtLeast open => new Interval(new BigInteger(open.States), ExtendedInteger.Infinity)
            {
                Reason = open.Reason,
            },
            _ => Interval.Infinity,
        };
}
