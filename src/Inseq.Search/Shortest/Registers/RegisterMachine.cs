using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The programs of one length that may use Boolean registers to give a thread. A configuration is a position with the
/// registers' values, and 0 is the initial one. Jumps and requests to a register are hidden steps.
/// </summary>
internal sealed class RegisterMachine
{
    private const int RegisterLimit = 12;

    private readonly Dictionary<string, (int Register, string Method)> requests;

    public RegisterMachine(RegularThread minimal, InstructionSet set, int length)
    {
        // A register that is not both set and read is constant, and jumps of one or two can replace its instructions.
        NeedsSetAndGet = !(set.MaxJump < 2);
        int count = Math.Clamp((length - VisibleInstructions(minimal)) / (NeedsSetAndGet ? 2 : 1), 0, set.Registers);
        if (count > RegisterLimit)
            throw new UndecidedException(Limits.Exceeded("the number of registers to search with", RegisterLimit));
        Channels =
        [
            .. Enumerable
                .Range(1, minimal.Actions.Count + count)
                .Select(i => $"b{i}")
                .Where(channel => !minimal.Actions.Any(action => IsOn(channel, action)))
                .Take(count),
        ];
        requests = Channels
            .SelectMany(
                (channel, register) =>
                    new[] { "get", "set:T", "set:F" }.Select(method =>
                        (Action: $"{channel}.{method}", register, method)
                    )
            )
            .ToDictionary(request => request.Action, request => (request.register, request.method));

        IEnumerable<Instruction> acting = minimal.Actions.Concat(requests.Keys).SelectMany(Instruction.AllActing);
        Instruction[] alphabet =
        [
            .. acting
                .Concat(Instruction.Alphabet(0, length - 1))
                .Where(u => set.Allows(u) && (set.Kinds == InstructionKindSet.Minus || !IsRedundant(u))),
        ];
        Choices =
        [
            .. Enumerable
                .Range(1, length)
                .Select(j => CodeEnumeration.Choices(alphabet, j, length, programsOnly: true)),
        ];
    }

    /// <summary>The names b1, b2, …, without those that the thread's own actions use.</summary>
    public string[] Channels { get; }

    /// <summary>For each position, from 0, the instructions that may stand there.</summary>
    public Instruction[][] Choices { get; }

    public bool NeedsSetAndGet { get; }

    public int Valuations => 1 << Channels.Length;

    public int Configurations => Choices.Length * Valuations;

    /// <summary>Each action needs an instruction, and so does termination.</summary>
    public static int VisibleInstructions(RegularThread minimal) =>
        minimal.Actions.Count + minimal.Vertices.Count(minimal.IsTerminated);

    /// <summary>Whether a visible instruction starts as the state does.</summary>
    public static bool Shows(Instruction u, RegularThread thread, int state) =>
        u.Acts ? thread.Action(state) == u.Action
        : u == Instruction.Terminate ? thread.IsTerminated(state)
        : thread.IsDeadlock(state);

    public string[] ChannelsIn(Code program) =>
        [.. Channels.Where(channel => program.Instructions.Any(u => IsOn(channel, u.Action)))];

    public (int Register, string Method)? Request(Instruction u) =>
        requests.TryGetValue(u.Action, out (int, string) request) ? request : null;

    /// <summary>Null for a visible instruction.</summary>
    public int? HiddenStep(int from, Instruction u)
    {
        if (Request(u) is not var (register, method))
            return u.IsJump ? from + (u.Offset(true) * Valuations) : null;
        int value = (from >> register) & 1;
        (bool reply, int next) = Service.Register.Answer(value, method).GetValueOrDefault();
        return from + (u.Offset(reply) * Valuations) + ((next - value) << register);
    }

    private static bool IsOn(string channel, string action) =>
        action.StartsWith(channel + ".", StringComparison.Ordinal);

    /// <summary>Setting a register always replies true, so a positive test of it is the basic instruction. A basic get is a jump.</summary>
    private bool IsRedundant(Instruction u) =>
        Request(u) is var (_, method)
        && (method == "get" ? NeedsSetAndGet && !u.Kind.IsTest : Math.Abs(u.Offset(false)) == 2);
}
