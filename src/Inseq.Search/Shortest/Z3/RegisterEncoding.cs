using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>
/// Is there a program of at most this length that gives the minimal thread once its registers are composed in? Each
/// configuration that is reached is labelled with its state. Hidden steps keep the label, and form no loop unless it is D.
/// </summary>
internal sealed class RegisterEncoding : IProgramEncoding
{
    private readonly RegularThread thread;
    private readonly RegisterMachine machine;
    private readonly Dictionary<Instruction, int>[] instructions;
    private readonly int[][] labels,
        leadsTo;

    public RegisterEncoding(RegularThread minimal, RegisterMachine machine)
    {
        (thread, this.machine) = (minimal, machine);
        instructions = [.. machine.Choices.Select(choices => choices.ToDictionary(u => u, _ => Cnf.Variable()))];
        labels = [.. Enumerable.Range(0, machine.Configurations).Select(_ => Cnf.Variables(thread.StateCount))];
        leadsTo = [.. labels.Select(_ => Cnf.Variables(labels.Length))];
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

    public Code Decode(Predicate<int> holds) =>
        new(instructions.Select(choices => choices.First(choice => holds(choice.Value)).Key));

    private void Step(int from)
    {
        Cnf.AtMostOne(labels[from]);
        var hiddenSteps = new Dictionary<int, int>();
        foreach ((Instruction u, int chosen) in instructions[from / machine.Valuations])
        {
            if (machine.HiddenStep(from, u) is { } to)
            {
                if (!hiddenSteps.TryGetValue(to, out int step))
                    hiddenSteps[to] = step = Hide(from, to);
                Cnf.Add(-chosen, step);
                continue;
            }

            foreach (int s in thread.Vertices.Where(s => !RegisterMachine.Shows(u, thread, s)))
                Cnf.Add(-chosen, -labels[from][s]);
            foreach (Transition edge in thread.Edges.Where(edge => RegisterMachine.Shows(u, thread, edge.Source)))
                Cnf.Add(
                    -chosen,
                    -labels[from][edge.Source],
                    labels[from + (u.Offset(edge.Reply) * machine.Valuations)][edge.Target]
                );
        }
    }

    /// <summary>A literal that makes a hidden step lead from one configuration to the other.</summary>
    private int Hide(int from, int to)
    {
        int step = Cnf.Variable(),
            mustEnd = Cnf.Variable();
        foreach (int s in thread.Vertices)
        {
            Cnf.Add(-step, -labels[from][s], labels[to][s]);
            Cnf.Add(-step, -labels[from][s], thread.IsDeadlock(s) ? Cnf.True : mustEnd);
        }

        for (int origin = 0; origin < labels.Length; origin++)
            Cnf.Add(
                -mustEnd,
                origin == from ? Cnf.False : -leadsTo[origin][from],
                origin == to ? Cnf.False : leadsTo[origin][to]
            );
        return step;
    }
}
