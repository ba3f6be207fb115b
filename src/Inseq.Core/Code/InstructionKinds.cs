using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static Inseq.Core.InstructionKind;

namespace Inseq.Core;

/// <summary>What each kind of instruction looks like, and where it sends control.</summary>
[Experimental(Plumbing.Id)]
public static class InstructionKinds
{
    /// <summary>The ten kinds, in the order of their values.</summary>
    public static IReadOnlyList<InstructionKind> All { get; } =
    [
        Abort,
        Terminate,
        ForwardBasic,
        ForwardPositiveTest,
        ForwardNegativeTest,
        BackwardBasic,
        BackwardPositiveTest,
        BackwardNegativeTest,
        ForwardJump,
        BackwardJump,
    ];

    /// <summary>The six kinds of basic and test instruction.</summary>
    public static IReadOnlyList<InstructionKind> Acting { get; } = [.. All.Where(kind => kind.Acts)];

    extension(InstructionKind kind)
    {
        /// <summary>Whether this is a basic or test instruction.</summary>
        public bool Acts => kind is >= ForwardBasic and <= BackwardNegativeTest;

        /// <summary>Whether this is a jump, in either direction.</summary>
        public bool IsJump => kind is ForwardJump or BackwardJump;

        /// <summary>Whether the reply decides where control goes.</summary>
        public bool IsTest => kind.Offset(true) != kind.Offset(false);

        /// <summary>Whether control goes to the left.</summary>
        public bool IsBackward => kind.Offset(true) < 0;

        /// <summary>The same instruction in the other direction.</summary>
        public InstructionKind Reversed =>
            kind switch
            {
                ForwardBasic => BackwardBasic,
                ForwardPositiveTest => BackwardPositiveTest,
                ForwardNegativeTest => BackwardNegativeTest,
                ForwardJump => BackwardJump,
                BackwardBasic => ForwardBasic,
                BackwardPositiveTest => ForwardPositiveTest,
                BackwardNegativeTest => ForwardNegativeTest,
                BackwardJump => ForwardJump,
                _ => kind,
            };

        /// <summary>The same instruction with + and - exchanged.</summary>
        public InstructionKind Flipped =>
            kind switch
            {
                ForwardPositiveTest => ForwardNegativeTest,
                ForwardNegativeTest => ForwardPositiveTest,
                BackwardPositiveTest => BackwardNegativeTest,
                BackwardNegativeTest => BackwardPositiveTest,
                _ => kind,
            };

        /// <summary>What stands before the action or counter.</summary>
        internal string Prefix =>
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

        /// <summary>How far control moves on the reply (Table 1). For a jump this is the direction, 1 or -1.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)] // Extraction asks this of every instruction.
        public int Offset(bool reply) =>
            kind switch
            {
                // A test skips the next instruction when the reply is not the one that its sign asks for.
                ForwardPositiveTest when !reply => 2,
                ForwardNegativeTest when reply => 2,
                BackwardPositiveTest when !reply => -2,
                BackwardNegativeTest when reply => -2,

                ForwardBasic or ForwardPositiveTest or ForwardNegativeTest or ForwardJump => 1,
                BackwardBasic or BackwardPositiveTest or BackwardNegativeTest or BackwardJump => -1,
                _ => 0,
            };
    }
}
