using Inseq.Core;

namespace Inseq.Claims;

/// <summary><c>integers</c>, in the order 0, 1, -1, 2, -2, ….</summary>
internal sealed class IntegerDomain : EndlessDomain
{
    public override bool HasActions => false;

    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions)
    {
        yield return Computed.Number(0);
        for (int size = 1; size < int.MaxValue; size++)
        {
            yield return Computed.Number(size);
            yield return Computed.Number(-size);
        }
    }
}

/// <summary><c>every_code</c> and <c>every_program</c>.</summary>
internal sealed class EveryCodeDomain(bool programsOnly) : EndlessDomain
{
    private const int MaxJump = 4;

    public bool ProgramsOnly => programsOnly;

    /// <summary>Programs are fewer, so the same work reaches one instruction further.</summary>
    private int MaxLength => programsOnly ? 5 : 4;

    /// <summary>
    /// Short code over the given actions, shortest first. Within a length, the code with one action comes before the
    /// mixed code, of which there is so much more.
    /// </summary>
    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions)
    {
        for (int length = 1; length <= MaxLength; length++)
        {
            foreach (Code code in OfLength(length, actions))
                yield return Computed.Value(code);
        }
    }

    private static int ActionsIn(Code code) =>
        code.Instructions.Where(instruction => instruction.Acts).DistinctBy(acting => acting.Action).Count();

    private IEnumerable<Code> OfLength(int length, IReadOnlyList<string> actions)
    {
        IEnumerable<Code> probes = Over([actions[0]], length);
        if (actions.Count == 1)
            return probes;
        foreach (string action in actions.Skip(1))
            probes = probes.Concat(Over([action], length).Where(code => ActionsIn(code) == 1));
        return probes.Concat(Over(actions, length).Where(code => ActionsIn(code) > 1));
    }

    private IEnumerable<Code> Over(IEnumerable<string> actions, int length)
    {
        Instruction[] alphabet =
        [
            .. Instruction.Alphabet(actions: 0, maxJump: 0),
            .. actions.SelectMany(Instruction.AllActing),
            .. Instruction.Alphabet(actions: 0, MaxJump).Where(instruction => instruction.IsJump),
        ];
        return CodeEnumeration.Exactly(alphabet, length, programsOnly);
    }
}
