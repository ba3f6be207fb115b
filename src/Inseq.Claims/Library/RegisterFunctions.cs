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
                UseRegisters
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

    private static RegularThread UseRegisters(Call call)
    {
        RegularThread thread = call.Get(P);
        string prefix = call.Has(Prefix) ? call.Get(Prefix) : NumberedRegisters.UsualPrefix;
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

        NoteChannels(call, [.. numbered.Union(others).DefaultIfEmpty($"{prefix}1")]);
        return thread.UseNumberedRegisters(prefix, call.Cancellation).UseRegisters(others, call.Cancellation);
    }

    /// <summary>If no register is ever asked, or one is asked for another method, that gets a warning.</summary>
    private static void NoteChannels(Call call, string[] channels)
    {
        IReadOnlyList<string> actions = call.Get(P).Actions;
        foreach (string name in channels)
        {
            var channel = new Question.Channel(call.PlaceOf(P), name);
            string[] requests = [.. actions.Where(channel.IsMetBy)];
            call.Run.Observed.Actions.Use(
                channel,
                requests.Length > 0 ? requests : actions,
                ServiceMethods.Of(Service.Register)
            );
        }
    }
}
