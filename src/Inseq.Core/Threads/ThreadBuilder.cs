using static Inseq.Core.RegularThread;

namespace Inseq.Core;

/// <summary>Collects linear equations in any order, and numbers those that the root reaches.</summary>
internal sealed class ThreadBuilder(int capacity = 8)
{
    private readonly NamePool actions = new();
    private Equation[] equations = new Equation[Math.Max(capacity, 1)];
    private bool hasPositions;

    public int Count { get; private set; }

    /// <summary>Adds a state, which is D until it is set.</summary>
    public int Add(int position = 0)
    {
        if (Count == equations.Length)
        {
            Limits.Require(Count + 1, Limits.States, "the number of states");
            Array.Resize(ref equations, Math.Min(2 * Count, Limits.States));
        }
        hasPositions |= position > 0;
        equations[Count].Position = position;
        return Count++;
    }

    public int Position(int state) => equations[state].Position;

    public int Label(ReadOnlySpan<char> action) => FirstActionLabel + actions.IndexOf(action);

    public void SetTerminated(int state) => equations[state].Label = TerminatedLabel;

    public void SetAction(int state, string action, int onTrue, int onFalse) =>
        Set(state, Label(action), onTrue, onFalse);

    public void Set(int state, int label, int onTrue, int onFalse)
    {
        ref Equation equation = ref equations[state];
        (equation.Label, equation.OnTrue, equation.OnFalse) = (label, onTrue, onFalse);
    }

    /// <summary>Gives one state the right-hand side of another.</summary>
    public void Copy(int from, int to) => equations[to] = equations[from];

    /// <summary>Adds a thread's states, and returns the index of its root.</summary>
    public int Include(RegularThread thread)
    {
        int root = Count;
        for (int s = 0; s < thread.StateCount; s++)
        {
            int label = thread.Action(s) is { } action ? Label(action) : thread.Labels[s];
            Set(Add(), label, root + thread.Next(s, true), root + thread.Next(s, false));
        }
        return root;
    }

    public RegularThread Build(int root)
    {
        var number = new int[Count]; // one more than the new index, so that 0 is unvisited
        var order = new int[Count];
        var labels = new int[Count];
        var successors = new int[2 * Count];
        var relabelled = new int[actions.Names.Count];
        var used = new List<string>();
        int reached = 0;

        int Visit(int state)
        {
            if (number[state] == 0)
            {
                order[reached] = state;
                number[state] = ++reached;
            }
            return number[state] - 1;
        }

        Visit(root);
        for (int s = 0; s < reached; s++)
        {
            Equation equation = equations[order[s]];
            int action = equation.Label - FirstActionLabel;
            if (action >= 0 && relabelled[action] == 0)
            {
                relabelled[action] = FirstActionLabel + used.Count;
                used.Add(actions.Names[action]);
            }
            labels[s] = action >= 0 ? relabelled[action] : equation.Label;
            successors[2 * s] = action >= 0 ? Visit(equation.OnTrue) : s;
            successors[(2 * s) + 1] = action >= 0 ? Visit(equation.OnFalse) : s;
        }

        Array.Resize(ref labels, reached);
        Array.Resize(ref successors, 2 * reached);
        return new RegularThread(
            labels,
            successors,
            [.. used],
            hasPositions ? Array.ConvertAll(order[..reached], Position) : null
        );
    }

    private struct Equation
    {
        public int Label,
            OnTrue,
            OnFalse,
            Position;
    }
}
