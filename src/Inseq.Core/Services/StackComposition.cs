namespace Inseq.Core;

/// <summary>
/// A thread that uses the stack of Appendix C, which starts with the given number of ones. It need not be regular,
/// so only its approximations can be computed.
/// </summary>
internal sealed record StackComposition(RegularThread Thread, string Channel, int Ones)
{
    /// <summary>Requests that push forever never repeat a configuration, so they can only be given up on.</summary>
    public const int HiddenStepBudget = 1_000_000;

    /// <exception cref="UndecidedException">The budget ran out between two actions.</exception>
    public RegularThread Pi(int n, int budget = HiddenStepBudget, CancellationToken cancellation = default)
    {
        var stacks = new Stacks();
        int start = Enumerable.Range(0, Ones).Aggregate(0, (stack, _) => stacks.Push(stack, "1")),
            hidden = 0;
        return Unfolding.From<((int, int) At, int Depth)>(
            ((0, start), n),
            next =>
            {
                if (next.Depth == 0)
                    return default;
                Move<(int, int)> move = UseOperator.Step(Thread, Channel, next.At, stacks.Answer);
                hidden = move.IsSilent ? hidden + 1 : 0;
                return hidden > budget
                    ? throw new UndecidedException(
                        $"the thread made {Wording.Count(budget, "request")} to the stack without an action"
                    )
                    : move.Select(at => (at, move.IsSilent ? next.Depth : next.Depth - 1));
            },
            cancellation
        );
    }

    /// <summary>Numbers the contents of a stack, with 0 for the empty one.</summary>
    private sealed class Stacks
    {
        private readonly List<(int Below, string Top)> cells = [(0, "")];
        private readonly Dictionary<(int Below, string Top), int> numbers = [];

        public int Push(int stack, string symbol)
        {
            if (numbers.TryAdd((stack, symbol), cells.Count))
                cells.Add((stack, symbol));
            return numbers[(stack, symbol)];
        }

        public (bool Reply, int Next)? Answer(int stack, string method) =>
            method.Split(':', 2) switch
            {
                ["push", not "" and var symbol] => (true, Push(stack, symbol)),
                ["topeq", not "" and var symbol] => (cells[stack].Top == symbol, stack),
                ["pop"] => (stack != 0, cells[stack].Below),
                _ => null,
            };
    }
}
