using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>Clauses which say that the threads at any two leaves differ, for code with few actions.</summary>
/// <remarks>
/// <para>
/// Level d has a variable for every two positions, which may hold only if their threads differ within d actions. If
/// one of the two is a jump, its target must differ from the other on the same level. If they show the same, then they
/// must act, and after some reply their successors must differ on level d − 1. Otherwise they differ at once. This is
/// well founded since no jump leads to a jump the other way, so that jumps form no loop.
/// </para>
/// <para>
/// Code of length L has at most L + 1 states, so by Appendix B of the paper, L levels are enough. That makes O(k·L³)
/// clauses.
/// </para>
/// </remarks>
internal sealed class LeafSeparation
{
    private readonly Cnf cnf;
    private readonly UnknownCode code;

    /// <summary>For each position and each thing that it may show, a literal that holds if it does.</summary>
    private readonly Dictionary<Instruction, int>[] shows;

    // For each position and each successor after this reply, a literal that holds if the position acts and goes there.
    private readonly Dictionary<int, int>[] successorsOnTrue;
    private readonly Dictionary<int, int>[] successorsOnFalse;

    /// <summary>Holds if the two positions show the same.</summary>
    private readonly PairVariables showAlike;

    private LeafSeparation(Cnf cnf, UnknownCode code)
    {
        this.cnf = cnf;
        this.code = code;
        shows = [.. code.Positions.Select(j => Feature(j, instruction => !instruction.IsJump, Shown))];
        successorsOnTrue = [.. code.Positions.Select(j => Successors(j, reply: true))];
        successorsOnFalse = [.. code.Positions.Select(j => Successors(j, reply: false))];
        showAlike = new PairVariables(cnf, code.Length);
    }

    /// <summary>Adds the clauses. For each position, a literal tells whether it is a leaf.</summary>
    public static void Require(Cnf cnf, UnknownCode code, int[] isLeaf) =>
        new LeafSeparation(cnf, code).Require(isLeaf);

    /// <summary>What an observer sees first: !, #, or an action, for which its basic instruction stands.</summary>
    private static Instruction Shown(Instruction instruction)
    {
        if (instruction.Acts)
            return Instruction.Acting(InstructionKind.ForwardBasic, instruction.Action);
        return instruction;
    }

    private void Require(int[] isLeaf)
    {
        foreach ((int p, int q) in Pairs())
        {
            foreach ((Instruction shown, int showsIt) in shows[p])
                cnf.Add(-showsIt, -Shows(q, shown), showAlike[p, q]);
        }

        // Within no actions, nothing differs.
        PairVariables differ = PairVariables.AllFalse;
        for (int level = 1; level <= code.Length; level++)
            differ = NextLevel(differ);

        foreach ((int p, int q) in Pairs())
            cnf.Add(-isLeaf[p], -isLeaf[q], differ[p, q]);
    }

    private PairVariables NextLevel(PairVariables differSooner)
    {
        var differ = new PairVariables(cnf, code.Length);
        foreach ((int p, int q) in Pairs())
        {
            FollowJumps(p, q, differ);
            FollowJumps(q, p, differ);

            int differOnTrue = cnf.Variable();
            int differOnFalse = cnf.Variable();
            cnf.Add(-differ[p, q], -showAlike[p, q], differOnTrue, differOnFalse);
            FollowReply(p, q, differOnTrue, successorsOnTrue, differSooner);
            FollowReply(p, q, differOnFalse, successorsOnFalse, differSooner);
        }

        return differ;
    }

    private void FollowJumps(int j, int other, PairVariables differ)
    {
        foreach ((Instruction instruction, int chosen) in code.ChoicesAt(j))
        {
            if (instruction.IsJump)
                cnf.Add(-differ[j, other], -chosen, differ[code.Target(j, instruction, reply: true), other]);
        }
    }

    /// <summary>To differ after a reply, the positions must act, and their successors must differ sooner.</summary>
    private void FollowReply(
        int p,
        int q,
        int differAfterReply,
        Dictionary<int, int>[] successors,
        PairVariables differSooner
    )
    {
        cnf.Add(-differAfterReply, -Shows(p, Instruction.Terminate));
        cnf.Add(-differAfterReply, -Shows(p, Instruction.Abort));
        foreach ((int afterP, int pGoesThere) in successors[p])
        {
            foreach ((int afterQ, int qGoesThere) in successors[q])
                cnf.Add(-differAfterReply, -pGoesThere, -qGoesThere, differSooner[afterP, afterQ]);
        }
    }

    private int Shows(int j, Instruction shown) => shows[j].GetValueOrDefault(shown, Cnf.False);

    private IEnumerable<(int P, int Q)> Pairs()
    {
        for (int p = 0; p < code.Length; p++)
        {
            for (int q = p + 1; q <= code.Length; q++)
                yield return (p, q);
        }
    }

    private Dictionary<int, int> Successors(int j, bool reply) =>
        Feature(j, instruction => instruction.Acts, instruction => code.Target(j, instruction, reply));

    /// <summary>For each value of a feature, a literal that holds when the instruction at j has that value.</summary>
    private Dictionary<T, int> Feature<T>(int j, Func<Instruction, bool> hasFeature, Func<Instruction, T> valueOf)
        where T : notnull
    {
        Dictionary<Instruction, int> choices = code.ChoicesAt(j);
        IEnumerable<IGrouping<T, Instruction>> byValue = choices.Keys.Where(hasFeature).GroupBy(valueOf);
        Dictionary<T, int> literals = [];
        foreach (IGrouping<T, Instruction> group in byValue)
        {
            int hasValue = cnf.Variable();
            literals[group.Key] = hasValue;
            foreach (Instruction instruction in group)
                cnf.Add(-choices[instruction], hasValue);
        }

        return literals;
    }
}
