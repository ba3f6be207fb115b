using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>
/// Is there a program of at most this length that gives the minimal thread once its registers are composed in? Each
/// configuration of the <see cref="RegisterMachine"/> that is reached is labelled with its state. Hidden steps keep the
/// label, and form no loop unless it is D. Ruling out the loops takes a variable for every two configurations.
/// </summary>
internal sealed class RegisterEncoding : IProgramEncoding
{
    private const int Root = 0;

    private readonly RegularThread thread;
    private readonly RegisterMachine machine;

    // The variables: by position from 0 and instruction, by configuration and state, and by two configurations.
    private readonly Dictionary<Instruction, int>[] instructions;
    private readonly int[][] labels;
    private readonly int[][] leadsTo;

    public RegisterEncoding(LengthQuestion question)
    {
        thread = question.Thread;
        machine = new RegisterMachine(question);
        IEnumerable<int> configurations = Enumerable.Range(0, machine.Configurations);
        instructions = [.. machine.Choices.Select(NewInstructionVariables)];
        labels = [.. configurations.Select(_ => Cnf.Variables(thread.StateCount))];
        leadsTo = [.. configurations.Select(_ => Cnf.Variables(machine.Configurations))];

        Cnf.Add(labels[RegisterMachine.Initial][Root]);
        foreach (Dictionary<Instruction, int> choices in instructions)
        {
            Cnf.Add([.. choices.Values]);
            Cnf.AtMostOne(choices.Values);
        }

        foreach (int configuration in configurations)
        {
            Cnf.AtMostOne(labels[configuration]);
            RequireSteps(configuration);
        }
    }

    public Cnf Cnf { get; } = new();

    public ProgramWithRegisters Decode(Predicate<int> holds)
    {
        Instruction Chosen(Dictionary<Instruction, int> choices) => choices.First(choice => holds(choice.Value)).Key;
        return machine.WithItsRegisters(new Code(instructions.Select(Chosen)));
    }

    private Dictionary<Instruction, int> NewInstructionVariables(Instruction[] choices) =>
        choices.ToDictionary(instruction => instruction, _ => Cnf.Variable());

    private void RequireSteps(int from)
    {
        // Instructions with the same hidden step share its clauses.
        var hiddenStepTo = new Dictionary<int, int>();
        foreach ((Instruction instruction, int isChosen) in instructions[from / machine.Valuations])
        {
            if (machine.HiddenStep(from, instruction) is not { } to)
            {
                RequireVisibleStep(from, instruction, isChosen);
                continue;
            }

            if (!hiddenStepTo.ContainsKey(to))
                hiddenStepTo[to] = NewHiddenStep(from, to);
            Cnf.Add(-isChosen, hiddenStepTo[to]);
        }
    }

    /// <summary>The instruction must show the configuration's state, and lead to that state's successors.</summary>
    private void RequireVisibleStep(int from, Instruction instruction, int isChosen)
    {
        foreach (int state in thread.Vertices)
        {
            if (!RegisterMachine.Shows(instruction, thread, state))
                Cnf.Add(-isChosen, -labels[from][state]);
        }

        foreach (Transition edge in thread.Edges)
        {
            if (!RegisterMachine.Shows(instruction, thread, edge.Source))
                continue;
            int to = from + (instruction.Offset(edge.Reply) * machine.Valuations);
            Cnf.Add(-isChosen, -labels[from][edge.Source], labels[to][edge.Target]);
        }
    }

    /// <summary>A literal that makes a hidden step lead from one configuration to the other.</summary>
    private int NewHiddenStep(int from, int to)
    {
        int step = Cnf.Variable();
        int mustEnd = Cnf.Variable();
        foreach (int state in thread.Vertices)
        {
            Cnf.Add(-step, -labels[from][state], labels[to][state]);
            if (!thread.IsDeadlock(state))
                Cnf.Add(-step, -labels[from][state], mustEnd);
        }

        // Whatever leads to the start of the step leads to its end too, and so must not be that end.
        for (int origin = 0; origin < labels.Length; origin++)
        {
            List<int> clause = [-mustEnd];
            if (origin != from)
                clause.Add(-leadsTo[origin][from]);
            if (origin != to)
                clause.Add(leadsTo[origin][to]);
            Cnf.Add([.. clause]);
        }

        return step;
    }
}
