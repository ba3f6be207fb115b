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

/// <summary><c>every_action</c>.</summary>
internal sealed class EveryActionDomain : EndlessDomain
{
    /// <summary>
    /// So many actions that the claim does not name are tried, as a law may need several different ones.
    /// </summary>
    private const int Unnamed = 3;

    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions)
    {
        IEnumerable<string> standard = Enumerable.Range(0, actions.Count + Unnamed).Select(ActionName.Standard);
        return actions.Union(standard).Take(actions.Count + Unnamed - 1).Select(Computed.Value);
    }
}

/// <summary><c>every_thread</c>: the regular threads.</summary>
internal sealed class EveryThreadDomain : EndlessDomain
{
    private const int MostStates = 4;

    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions)
    {
        Dictionary<string, string> names = actions
            .Index()
            .ToDictionary(each => ActionName.Standard(each.Index), each => each.Item);
        for (int states = 1; states <= MostStates; states++)
        {
            foreach (RegularThread thread in ThreadEnumeration.Exactly(actions.Count, states))
                yield return Computed.Value(Unfolding.From(0, state => Renamed(thread, state, names)));
        }
    }

    private static Move<int> Renamed(RegularThread thread, int state, Dictionary<string, string> names)
    {
        if (thread.Action(state) is { } action)
            return Move<int>.Act(thread.Next(state, true), names[action], thread.Next(state, false));
        return Move<int>.Of(thread, state, next => next);
    }
}

/// <summary><c>every_pga</c>.</summary>
internal sealed class EveryPgaDomain : EndlessDomain
{
    /// <summary>Each way to cut the instructions into a prefix and a period.</summary>
    public static IEnumerable<PgaTerm> Cuts(Code forward) =>
        Enumerable
            .Range(0, forward.Length + 1)
            .Select(period => new PgaTerm(
                forward.Instructions.SkipLast(period),
                forward.Instructions.TakeLast(period)
            ));

    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions) =>
        new EveryCodeDomain(programsOnly: false)
            .Probes(actions)
            .Select(probe => probe.As<Code>().Content)
            .Where(code => !code.Instructions.Any(instruction => instruction.Kind.IsBackward))
            .SelectMany(Cuts)
            .Select(Computed.Value);
}

/// <summary><c>every_bijection</c>: the TEC-automorphisms, over all actions.</summary>
internal sealed class EveryBijectionDomain : EndlessDomain
{
    private const int ActionsMoved = 3;

    public override IEnumerable<Ground> Grounds => [ClaimGrounds.TecMaps];

    public override IEnumerable<Value> Probes(IReadOnlyList<string> actions)
    {
        List<CodeMap> generators = [];
        string[] moved =
        [
            .. new EveryActionDomain().Probes(actions).Take(ActionsMoved).Select(action => action.As<string>().Content),
        ];
        foreach ((int index, string action) in moved.Index())
        {
            generators.Add(PaperMaps.Flip(action));
            generators.AddRange(moved[..index].Select(earlier => PaperMaps.Swap(earlier, action)));
        }

        // The list serves as the queue of a breadth-first search through the group.
        List<CodeMap> maps = [PaperMaps.Identity];
        for (int i = 0; i < maps.Count; i++)
        {
            yield return Computed.Value(maps[i]);
            maps.AddRange([.. generators.Select(generator => generator.After(maps[i])).Except(maps)]);
        }
    }
}
