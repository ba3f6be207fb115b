namespace Inseq.Core;

/// <summary>The ten kinds of C-instruction (Section 3).</summary>
public enum InstructionKind : byte
{
    /// <summary><c>#</c></summary>
    Abort,

    /// <summary><c>!</c></summary>
    Terminate,

    /// <summary><c>/a</c></summary>
    ForwardBasic,

    /// <summary><c>+/a</c></summary>
    ForwardPositiveTest,

    /// <summary><c>-/a</c></summary>
    ForwardNegativeTest,

    /// <summary><c>\a</c></summary>
    BackwardBasic,

    /// <summary><c>+\a</c></summary>
    BackwardPositiveTest,

    /// <summary><c>-\a</c></summary>
    BackwardNegativeTest,

    /// <summary><c>/#k</c></summary>
    ForwardJump,

    /// <summary><c>\#k</c></summary>
    BackwardJump,
}

/// <summary>A C-instruction.</summary>
public readonly record struct Instruction
{
    private readonly string? action;

    private Instruction(InstructionKind kind, string? action, int counter) =>
        (Kind, this.action, Counter) = (kind, action, counter);

    /// <summary>The termination instruction, <c>!</c>.</summary>
    public static Instruction Terminate => new(InstructionKind.Terminate, null, 0);

    /// <summary>The abort instruction, <c>#</c>.</summary>
    public static Instruction Abort => default;

    /// <summary>Which of the ten kinds this is.</summary>
    public InstructionKind Kind { get; }

    /// <summary>The action of a basic or test instruction; empty for the others.</summary>
    public string Action => action ?? "";

    /// <summary>The counter of a jump; 0 for the others.</summary>
    public int Counter { get; }

    internal bool Acts => Kind.Acts;

    internal bool IsJump => Kind.IsJump;

    /// <summary>A basic or test instruction.</summary>
    public static Instruction Acting(InstructionKind kind, string action) =>
        kind.Acts
            ? new(kind, ActionName.Checked(action), 0)
            : throw new ArgumentOutOfRangeException(nameof(kind), "Only basic and test instructions have an action.");

    /// <summary>A jump over the given distance, backward if it is negative. A distance of 0 aborts.</summary>
    public static Instruction Jump(long distance) =>
        distance == 0
            ? Abort
            : new(
                distance > 0 ? InstructionKind.ForwardJump : InstructionKind.BackwardJump,
                null,
                Limits.Require(Math.Abs(distance), Limits.Counter, "a jump's counter")
            );

    /// <summary>The instruction in the <c>code</c> notation.</summary>
    public override string ToString() =>
        Acts ? Kind.Prefix + ActionName.Spell(Action)
        : IsJump ? $"{Kind.Prefix}{Counter}"
        : Kind.Prefix;

    /// <summary>How far control moves on the reply, as in Table 1. A jump ignores the reply; <c>!</c> and <c>#</c> give 0.</summary>
    internal int Offset(bool reply) => Kind.Offset(reply) * (IsJump ? Counter : 1);

    /// <summary>Whether control stays inside code of the given length when this instruction stands at position j.</summary>
    internal bool StaysWithin(int length, int j) =>
        j + Math.Min(Offset(true), Offset(false)) >= 1 && j + Math.Max(Offset(true), Offset(false)) <= length;

    /// <summary>The six basic and test instructions of an action.</summary>
    internal static IEnumerable<Instruction> AllActing(string action) =>
        InstructionKinds.Acting.Select(kind => Acting(kind, action));

    /// <summary>The instructions over the given actions and counters, simplest first.</summary>
    internal static List<Instruction> Alphabet(int actions, int maxJump) =>
        [
            Terminate,
            Abort,
            .. Enumerable.Range(0, actions).Select(ActionName.Standard).SelectMany(AllActing),
            .. Enumerable.Range(1, maxJump).SelectMany(k => new[] { Jump(k), Jump(-k) }),
        ];
}
