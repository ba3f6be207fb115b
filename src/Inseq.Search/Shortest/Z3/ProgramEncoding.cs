using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>A propositional question whose solutions are programs of a given length.</summary>
internal interface IProgramEncoding
{
    Cnf Cnf { get; }

    Code Decode(Predicate<int> holds);
}

/// <summary>
/// Is there a program of this length for the minimal thread? Each position that control reaches is labelled with its
/// state, and holds an instruction that agrees with the labels around it. Two symmetries are broken. A jump has no
/// variable for its counter, since any like label within reach will do. And no jump leads to a jump the other way, which
/// it could skip; so every chain of jumps ends.
/// </summary>
internal sealed class ProgramEncoding : IProgramEncoding
{
    private readonly RegularThread thread;
    private readonly InstructionSet set;
    private readonly int length;
    private readonly int[][] labels;
    private readonly Dictionary<InstructionKind, int>[] kinds;

    /// <summary>If shorter programs are known not to exist, no position is idle; otherwise idle ones are allowed.</summary>
    public ProgramEncoding(RegularThread minimal, InstructionSet set, int length, bool noneShorter)
    {
        (thread, this.set, this.length) = (minimal, set, length);
        labels = [.. Positions.Select(_ => Cnf.Variables(thread.StateCount))];
        kinds =
        [
            .. Positions.Select(_ =>
                InstructionKinds
                    .All.Where(kind => (kind.Acts || kind.IsJump) && set.Allows(kind))
                    .ToDictionary(kind => kind, _ => Cnf.Variable())
            ),
        ];
        Cnf.Add(Label(1, 0));
        foreach (int j in Positions)
        {
            Cnf.AtMostOne(labels[j - 1]);
            Cnf.AtMostOne(kinds[j - 1].Values);
            if (noneShorter)
                Cnf.Add(labels[j - 1]);
        }

        foreach (int s in thread.Vertices)
        {
            if (thread.Acts(s))
                Act(s);
            else if (thread.IsDeadlock(s) && !set.Allows(InstructionKind.Abort))
                Loop(s);
        }
    }

    public Cnf Cnf { get; } = new();

    private IEnumerable<int> Positions => Enumerable.Range(1, length);

    public Code Decode(Predicate<int> holds) =>
        new(
            Positions.Select(j =>
            {
                int s = Array.FindIndex(labels[j - 1], holds);
                if (s < 0 || thread.IsTerminated(s))
                    return Instruction.Terminate;
                if (thread.Action(s) is not { } action)
                    return set.Allows(InstructionKind.Abort)
                        ? Instruction.Abort
                        : Instruction.Jump(Near(j).First(q => holds(Label(q, s))) - j);
                InstructionKind kind = kinds[j - 1].First(entry => holds(entry.Value)).Key;
                return kind.Acts
                    ? Instruction.Acting(kind, action)
                    : Instruction.Jump(
                        Reach(j, kind).Last(q => holds(Label(q, s)) && !holds(Is(q, kind.Reversed))) - j
                    );
            })
        );

    private int Label(int j, int s) => j >= 1 && j <= length ? labels[j - 1][s] : Cnf.False;

    private int Is(int j, InstructionKind kind) => kinds[j - 1].GetValueOrDefault(kind, Cnf.False);

    private IEnumerable<int> Reach(int j, InstructionKind jump) =>
        Enumerable
            .Range(1, Math.Min(set.MaxJump ?? length, jump.IsBackward ? j - 1 : length - j))
            .Select(k => j + (k * jump.Offset(true)));

    private IEnumerable<int> Near(int j) =>
        Reach(j, InstructionKind.ForwardJump).Concat(Reach(j, InstructionKind.BackwardJump));

    private void Act(int s)
    {
        InstructionKind[] jumps = [InstructionKind.ForwardJump, InstructionKind.BackwardJump];
        InstructionKind[] fitting =
        [
            .. InstructionKinds.Acting.Where(kind =>
                set.Allows(kind) && (kind.IsTest == thread.IsTest(s) || set.Kinds == InstructionKindSet.Minus)
            ),
        ];
        int[] homes = Cnf.Variables(length);
        Cnf.Add(homes);
        foreach (int j in Positions)
        {
            Cnf.Add([-Label(j, s), homes[j - 1], .. jumps.Select(jump => Is(j, jump))]);
            Cnf.Add(-homes[j - 1], Label(j, s));
            Cnf.Add([-homes[j - 1], .. fitting.Select(kind => Is(j, kind))]);
            foreach (InstructionKind kind in fitting)
            {
                Cnf.Add(-Label(j, s), -Is(j, kind), Label(j + kind.Offset(true), thread.Next(s, true)));
                Cnf.Add(-Label(j, s), -Is(j, kind), Label(j + kind.Offset(false), thread.Next(s, false)));
            }
        }

        // With unbounded counters one instruction for a state is enough, and the jumps go straight to it.
        if (set.MaxJump is null)
            Cnf.AtMostOne(homes);
        foreach (InstructionKind jump in jumps)
        {
            int[] targets = set.MaxJump is null ? homes : Cnf.Variables(length);
            foreach (int j in Positions)
            {
                Cnf.Add(-targets[j - 1], Label(j, s));
                Cnf.Add(-targets[j - 1], -Is(j, jump.Reversed));
                Cnf.Add([-Label(j, s), -Is(j, jump), .. Reach(j, jump).Select(q => targets[q - 1])]);
            }
        }
    }

    /// <summary>Without the abort instruction, D is a loop of jumps.</summary>
    private void Loop(int deadlock)
    {
        foreach (int j in Positions)
            Cnf.Add([-Label(j, deadlock), .. Near(j).Select(q => Label(q, deadlock))]);
    }
}
