using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>A law about the image that a map gives each piece of code.</summary>
internal abstract class MapLaw(CodeMap map) : Law
{
    protected const int LongestCase = 8;

    protected CodeMap Map => map;

    protected static Assignment Tried(Code code) => new("X", Computed.Value(code));

    protected abstract Truth Outcome(Code code);

    /// <summary>The outcome of code that Z3 finds, given unknown code and its image.</summary>
    protected Truth? FromModel(bool isProgram, Func<Proposal, Code?> find)
    {
        var theory = new Theory();
        Unknown<SymbolicCode, Code> unknown = Unknowns.Code(theory, isProgram);
        try
        {
            var proposal = new Proposal(
                unknown.Symbolic,
                SymbolicMap.Of(map).Apply(unknown.Symbolic),
                theory,
                new Refutation(theory, [unknown.Size], integers: []),
                solution => unknown.Read(solution, theory.NamesOfActions())
            );
            if (find(proposal) is not { } code)
                return null;
            return Outcome(Tidying.Tidied(code, simpler => Outcome(simpler) is Truth.Fails));
        }
        catch (Exception error) when (error is UndecidedException or InputException)
        {
            // The map is out of Z3's reach, or the image of its code is past a limit.
            return null;
        }
    }

    /// <summary>What the law names, and beside that one action and the counters up to one past the length.</summary>
    protected Instruction[] Alphabet(IEnumerable<string> alsoNamed, int length)
    {
        string[] named = [.. map.NamedActions.Union(alsoNamed)];
        IEnumerable<Instruction> acting = NamedActions.AndOneMore(named).SelectMany(Instruction.AllActing);
        IEnumerable<Instruction> ending = Instruction.Alphabet(actions: 0, maxJump: 0);
        IEnumerable<Instruction> jumps = Instruction.Alphabet(actions: 0, maxJump: length + 1);
        return [.. ending.Union(acting).Union(jumps).Union(map.Special.Keys)];
    }

    protected sealed record Proposal(
        SymbolicCode Code,
        SymbolicCode Image,
        Theory Theory,
        Refutation Refutation,
        Func<Solution, Code> Read
    );
}

/// <summary>The image of a C-program is one.</summary>
internal sealed class KeepingProgramsLaw(CodeMap map) : MapLaw(map)
{
    protected override IReadOnlyList<Obligation> Obligations(Prover prover) => BlockLaws.KeepsPrograms(Map);

    protected override IEnumerable<Truth> Cases(CancellationToken cancellation)
    {
        for (int length = 1; length <= LongestCase; length++)
        {
            foreach (Code program in CodeEnumeration.Exactly(Alphabet([], length), length, programsOnly: true))
                yield return Outcome(program);
        }
    }

    protected override Truth Outcome(Code code) => RequireProgram(Tried(code), Map.Apply(code));

    protected override Truth? FromModel(CancellationToken cancellation) =>
        FromModel(isProgram: true, z3 =>
            z3.Refutation.Against(z3.Image.IsProgram, Assumptions.None, z3.Read, cancellation)
        );
}

/// <summary>
/// The image's thread is the code's thread under the bijection β. An instruction that control reaches neither in the
/// code nor in the image cannot matter, so the search for a counterexample does not vary it.
/// </summary>
internal sealed class CommutingLaw(CodeMap map, StructuralBijection beta) : MapLaw(map)
{
    protected override IReadOnlyList<Obligation> Obligations(Prover prover) => BlockLaws.Commutes(Map, beta, prover);

    protected override IEnumerable<Truth> Cases(CancellationToken cancellation)
    {
        for (int length = 1; length <= LongestCase; length++)
        {
            // The enumeration asks what is reached in the code that it gave last, whose image is made only once.
            List<int> reached = [];
            foreach (
                Code code in CodeEnumeration.UpToUnreached(Alphabet(beta.NamedActions, length), length, _ => reached)
            )
            {
                Code image = Map.Apply(code);
                reached = Reached(code, image);
                yield return Outcome(code, image);
            }
        }
    }

    protected override Truth Outcome(Code code) => Outcome(code, Map.Apply(code));

    protected override Truth? FromModel(CancellationToken cancellation)
    {
        Code? Find(Proposal z3)
        {
            SymbolicThread expected = SymbolicMap.Of(beta, z3.Theory).Apply(SymbolicThread.Of(z3.Code, start: 1));
            var actual = SymbolicThread.Of(z3.Image, Map.IsAnti ? z3.Image.Length : 1);
            return z3.Refutation.Against(expected, actual, Assumptions.None, z3.Read, cancellation);
        }

        return FromModel(isProgram: false, Find);
    }

    /// <summary>The positions that control reaches from the start, in the order of a depth-first search.</summary>
    private static IEnumerable<int> Reachable(Code code, int start)
    {
        var seen = new bool[code.Length + 1];
        var pending = new Stack<int>([start]);
        while (pending.TryPop(out int j))
        {
            if (!code.Has(j) || seen[j])
                continue;
            seen[j] = true;
            yield return j;
            pending.Push(j + code[j].Offset(true));
            pending.Push(j + code[j].Offset(false));
        }
    }

    private Truth Outcome(Code code, Code image) =>
        Compare(Tried(code), beta.Apply(code.LeftToRight()), image.At(Start(image)));

    private int Start(Code image) => Map.IsAnti ? image.Length : 1;

    /// <summary>
    /// The positions that control reaches in the code, and those whose blocks it reaches in the image.
    /// </summary>
    private List<int> Reached(Code code, Code image)
    {
        // Without one width, each instruction moves the blocks behind it, and so they all matter.
        if (Map.Width is not { } width)
            return [.. Enumerable.Range(1, code.Length)];

        int start = Start(image);
        int SourceOf(int position) => 1 + (Math.Abs(position - start) / width);
        return [.. Reachable(code, 1), .. Reachable(image, start).Select(SourceOf)];
    }
}
