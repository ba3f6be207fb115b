using Inseq.Core;
using Inseq.Search;
using static Inseq.Claims.Builtin;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The built-ins for programs with many Boolean registers (Sections 10 and 11).</summary>
internal static class RegisterFunctions
{
    private static readonly Parameter<string> Prefix = new("prefix", Sort.Action) { IsOptional = true };

    public static Builtin[] All() =>
        [
            Function(
                "use_registers",
                [P, Prefix],
                Sort.Thread,
                "P with a Boolean register on each of the channels b1, b2, …, and on every other that is asked only "
                    + "`get`, `set:T` and `set:F`. With a prefix such as bb, on the channels bb1, bb2, … alone.",
                call => UseRegisters(call, call.Get(P), call.PlaceOf(P))
            ),
            Function(
                "use_registers",
                [U, Prefix],
                Sort.StackUser,
                "The same for a thread with a stack.",
                UseBesideStack
            ),
            Function(
                "register_layout",
                [P],
                Sort.Code,
                "A C-program with registers for the thread. Their prefix is the first of b, bb, … that P leaves free.",
                call => call.Mentioning(RegisterLayout.Compile(call.Get(P), call.Cancellation))
            ),
            Integer(
                "register_layout_length",
                [K, N],
                "The length of that program for a thread with k actions and n states, by its formula.",
                call => RegisterLayout.Length(call.Int(K, least: 1), call.Int(N, least: 1))
            ),
        ];

    /// <summary>The registers can go first, unless one would take requests that are the stack's.</summary>
    private static StackComposition UseBesideStack(Call call)
    {
        StackComposition user = call.Get(U);
        bool LooksLikeRegister(string action) =>
            NumberedRegisters.ChannelOf(action, PrefixOf(call)) is not null
            || AskedChannel.Of([action]).All(channel => channel.FitsRegister);

        IEnumerable<string> toStack = user.Thread.Actions.Where(action =>
            action.StartsWith(user.Channel + ".", StringComparison.Ordinal)
        );
        if (toStack.FirstOrDefault(LooksLikeRegister) is { } request)
            throw new InputException($"{ActionName.Spell(request)} could be for the stack or for a register");
        return user with { Thread = UseRegisters(call, user.Thread, call.PlaceOf(U)) };
    }

    private static string PrefixOf(Call call) => call.Has(Prefix) ? call.Get(Prefix) : NumberedRegisters.UsualPrefix;

    private static RegularThread UseRegisters(Call call, RegularThread thread, Place place)
    {
        string prefix = PrefixOf(call);
        string[] numbered =
        [
            .. thread.Actions.Select(action => NumberedRegisters.ChannelOf(action, prefix)).OfType<string>(),
        ];
        string[] others = [];
        if (!call.Has(Prefix))
        {
            IEnumerable<string> rest = thread.Actions.Where(action =>
                NumberedRegisters.ChannelOf(action, prefix) is null
            );
            others = [.. AskedChannel.Of(rest).Where(channel => channel.FitsRegister).Select(channel => channel.Name)];
        }

        NoteChannels(call, place, thread.Actions, [.. numbered.Union(others).DefaultIfEmpty($"{prefix}1")]);
        return thread.UseNumberedRegisters(prefix, call.Cancellation).UseRegisters(others, call.Cancellation);
    }

    /// <summary>If no register is ever asked, or one is asked for another method, that gets a warning.</summary>
    private static void NoteChannels(Call call, Place place, IReadOnlyList<string> actions, string[] channels)
    {
        foreach (string name in channels)
        {
            var channel = new Question.Channel(place, name);
            string[] requests = [.. actions.Where(channel.IsMetBy)];
            call.Run.Observed.Actions.Use(
                channel,
                requests.Length > 0 ? requests : actions,
                ServiceMethods.Of(Service.Register)
            );
        }
    }
}
