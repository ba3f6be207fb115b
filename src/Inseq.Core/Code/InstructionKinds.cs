using static Inseq.Core.InstructionKind;

namespace Inseq.Core;

/// <summary>What each kind of instruction looks like, and where it sends control.</summary>
internal static class InstructionKinds
{
    public static IReadOnlyList<InstructionKind> All { get; } =
    [.. Enumerable.Range(0, 10).Select(kind => (InstructionKind)kind)];

    public static IReadOnlyList<InstructionKind> Acting { get; } = [.. All.Where(kind => kind.Acts)];

    /// <summary>The basic or test instruction that moves by these offsets.</summary>
    public static InstructionKind Moving(int onTrue, int onFalse) =>
        Acting.First(kind => kind.Offset(true) == onTrue && kind.Offset(false) == onFalse);

    extension(InstructionKind kind)
    {
        public bool Acts => kind is >= ForwardBasic and <= BackwardNegativeTest;

        public bool IsJump => kind >= ForwardJump;

        public bool IsTest => kind.Offset(true) != kind.Offset(false);

        public bool IsBackward => kind.Offset(true) < 0;

        /// <summary>The same instruction in the other direction.</summary>
        public InstructionKind Reversed =>
            kind switch
            {
                ForwardJump => BackwardJump,
                BackwardJump => ForwardJump,
                Abort or Terminate => kind,
                _ => Moving(-kind.Offset(true), -kind.Offset(false)),
            };

        /// <summary>The same instruction with + and - exchanged.</summary>
        public InstructionKind Flipped => kind.Acts ? Moving(kind.Offset(false), kind.Offset(true)) : kind;

        /// <summary>What stands before the action or counter.</summary>
        public string Prefix =>
            kind switch
            {
                ForwardBasic => "/",
                ForwardPositiveTest => "+/",
                ForwardNegativeTest => "-/",
                ForwardJump => "/#",
                BackwardBasic => @"\",
                BackwardPositiveTest => @"+\",
                BackwardNegativeTest => @"-\",
                BackwardJump => @"\#",
                Terminate => "!",
                _ => "#",
            };

        /// <summary>Table 1. For a jump, this is the direction.</summary>
        public int Offset(bool reply) =>
            kind switch
            {
                ForwardBasic or ForwardJump => 1,
                ForwardPositiveTest => reply ? 1 : 2,
                ForwardNegativeTest => reply ? 2 : 1,
                BackwardBasic or BackwardJump => -1,
                BackwardPositiveTest => reply ? -1 : -2,
                BackwardNegativeTest => reply ? -2 : -1,
                _ => 0,
            };
    }
}
