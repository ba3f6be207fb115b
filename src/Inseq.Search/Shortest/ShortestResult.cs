using Inseq.Core;

namespace Inseq.Search;

/// <summary>What is known about the shortest program for a thread.</summary>
public sealed record ShortestResult
{
    internal ShortestResult(RegularThread thread, Code? program, int lowerBound) =>
        (Thread, Program, LowerBound) = (thread, program, lowerBound);

    /// <summary>The minimal thread.</summary>
    public RegularThread Thread { get; }

    /// <summary>The shortest program that was found, which has been replayed; null if none was.</summary>
    public Code? Program { get; internal init; }

    /// <summary>No program is shorter than this.</summary>
    public int LowerBound { get; internal init; }

    /// <summary>Whether the program is proved shortest.</summary>
    public bool IsOptimal => Program?.Length == LowerBound;

    /// <summary>Whether it is proved that the instruction set has no program for the thread, at any length.</summary>
    public bool IsImpossible { get; internal init; }

    /// <summary>Why there is no program, or why the bounds have not met; empty if the program is proved shortest.</summary>
    public string Reason { get; internal init; } = "";

    /// <summary>The registers to compose in.</summary>
    public IReadOnlyList<string> Registers { get; internal init; } = [];

    /// <summary>
    /// What <see cref="LowerBound"/>, or <see cref="IsImpossible"/>, relies on beyond plain computation: lemmas from
    /// <see cref="ShortestGrounds"/>, and <see cref="Ground.Z3"/>. The program rests on nothing, as it is replayed.
    /// </summary>
    public IReadOnlyList<Ground> RestsOn { get; internal init; } = [];

    /// <summary>The evidence for a lower bound of <see cref="TrailEngine"/> above the number of states.</summary>
    internal LowerBoundProof? Proof { get; init; }

    /// <summary>For each position of a program without registers, the state that it stands for; null if control never gets there.</summary>
    public int?[] StatesAtPositions()
    {
        var states = new int?[Program?.Length ?? 0];
        var pending = new Stack<(int Position, int State)>(Registers.Count == 0 ? [(1, 0)] : []);
        while (Program is not null && pending.TryPop(out (int Position, int State) at))
        {
            if (states[at.Position - 1] is not null)
                continue;
            states[at.Position - 1] = at.State;
            Instruction u = Program[at.Position];
            pending.Push((at.Position + u.Offset(true), u.Acts ? Thread.Next(at.State, true) : at.State));
            pending.Push((at.Position + u.Offset(false), u.Acts ? Thread.Next(at.State, false) : at.State));
        }

        return states;
    }
}
