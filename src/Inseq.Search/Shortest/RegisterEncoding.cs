using System.Numerics;
using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>
/// Is there a program of at most this length that gives the minimal thread once its Boolean registers are composed in?
/// Each configuration that is reached, a position with the registers' values, is labelled with its state. Jumps and
/// requests to a register keep the label and lower a rank, unless the label is D; so they cannot go on forever.
/// </summary>
internal sealed class RegisterEncoding : IProgramEncoding
{
    private static readonly string[] Methods = ["get", "set:T", "set:F"];

    private readonly RegularThread thread;
    private readonly Dictionary<string, (int Register, string Method)> requests;
    private readonly Dictionary<Instruction, int>[] instructions;
    private readonly int[][] labels, ranks;
    private readonly int valuations, deadlock;

    public RegisterEncoding(RegularThread minimal, InstructionSet set, IReadOnlyList<string> channels, int length)
    {
        if (channels.Count > 12)
            throw new UndecidedException($"the question for Z3 would have {channels.Count} registers, and 12 is the limit");
        (thread, valuations) = (minimal, 1 << channels.Count);
        deadlock = thread.Vertices.FirstOrDefault(thread.IsDeadlock, -1);
        requests = channels.SelectMany((channel, register) => Methods.Select(method => (Action: $"{channel}.{method}", register, method)))
            .ToDictionary(request => request.Action, request => (request.register, request.method));

        // Setting a register always replies true, so of the tests that do it, only those that skip are of use beside the basic instructions.
        bool IsOfUse(Instruction u) => set.Allows(u) && !(u.Acts && requests.TryGetValue(u.Action, out (int, string Method) request)
            && request.Method != "get" && set.Kinds != InstructionKindSet.Minus && Math.Abs(u.Offset(false)) == 2);
        IEnumerable<Instruction> acting = thread.Actions.Concat(requests.Keys).SelectMany(a => InstructionKinds.Acting.Select(kind => Instruction.Acting(kind, a)));
        Instruction[] alphabet = [.. Instruction.Alphabet(0, length - 1).Concat(acting).Where(IsOfUse)];
        instructions = [.. Enumerable.Range(1, length).Select(j => CodeEnumeration.Choices(alphabet, j, length, programsOnly: true).ToDictionary(u => u, _ => Cnf.Variable()))];
        labels = [.. Enumerable.Range(0, length * valuations).Select(_ => Cnf.Variables(thread.StateCount))];
        ranks = [.. labels.Select(_ => Cnf.Variables(BitOperations.Log2((uint)labels.Length) + 1))];

        Cnf.Add(labels[0][0]);
        foreach (Dictionary<Instruction, int> choices in instructions)
        {
            Cnf.Add([.. choices.Values]);
            Cnf.AtMostOne(choices.Values);
        }

        for (int configuration = 0; configuration < labels.Length; configuration++)
            Step(configuration);
    }

    public Cnf Cnf { get; } = new();

    /// <summary>The names b1, b2, …, without those that the thread's own actions use.</summary>
    public static string[] Channels(RegularThread thread, int count) =>
    [
        .. Enumerable.Range(1, int.MaxValue - 1).Select(i => $"b{i}")
            .Where(channel => !thread.Actions.Any(action => action.StartsWith(channel + ".", StringComparison.Ordinal))).Take(count),
    ];

    public Code Decode(Predicate<int> holds) => new(instructions.Select(choices => choices.First(choice => holds(choice.Value)).Key));

    private void Step(int from)
    {
        Cnf.AtMostOne(labels[from]);
        var hiddenSteps = new Dictionary<int, int>();
        foreach ((Instruction u, int chosen) in instructions[from / valuations])
        {
            if (HiddenStep(from, u) is { } to)
            {
                if (!hiddenSteps.TryGetValue(to, out int step))
                    hiddenSteps[to] = step = Hide(from, to);
                Cnf.Add(-chosen, step);
                continue;
            }

            foreach (int s in thread.Vertices)
            {
                if (u.Acts ? thread.Action(s) != u.Action : u == Instruction.Terminate ? !thread.IsTerminated(s) : s != deadlock)
                    Cnf.Add(-chosen, -labels[from][s]);
                else
                    Array.ForEach([.. thread.OutEdges(s)], edge => Cnf.Add(-chosen, -labels[from][s], labels[from + (u.Offset(edge.Reply) * valuations)][edge.Target]));
            }
        }
    }

    private int? HiddenStep(int from, Instruction u)
    {
        if (u.IsJump)
            return from + (u.Offset(true) * valuations);
        if (!requests.TryGetValue(u.Action, out (int Register, string Method) request))
            return null;
        int value = (from >> request.Register) & 1;
        (bool reply, int next) = Service.Register.Answer(value, request.Method).GetValueOrDefault();
        return from + (u.Offset(reply) * valuations) + ((next - value) << request.Register);
    }

    /// <summary>A literal that makes a hidden step lead from one configuration to the other.</summary>
    private int Hide(int from, int to)
    {
        int step = Cnf.Variable(), lower = Cnf.False;
        foreach ((int high, int low) in ranks[from].Zip(ranks[to]))
        {
            // Going up from the least bit: the rank falls if it does at this bit, or stays here and falls below.
            int falls = Cnf.Variable();
            Cnf.Add(-falls, high, -low);
            Cnf.Add(-falls, high, lower);
            Cnf.Add(-falls, -low, lower);
            lower = falls;
        }

        foreach (int s in thread.Vertices)
        {
            Cnf.Add(-step, -labels[from][s], labels[to][s]);
            Cnf.Add(-step, -labels[from][s], s == deadlock ? Cnf.True : lower);
        }

        return step;
    }
}
