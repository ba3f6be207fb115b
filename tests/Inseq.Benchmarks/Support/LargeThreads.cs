using Inseq.Core;

namespace Inseq.Benchmarks;

/// <summary>Threads of millions of states, built without being minimised.</summary>
internal static class LargeThreads
{
    public const int Million = 1_000_000;

    /// <summary>Uniformly random equations over three actions, of which the root reaches about n.</summary>
    public static RegularThread Random(int n)
    {
        var random = new Random(1);
        int size = (int)(n * Samples.EquationsPerReachedState);
        return Built(size, _ => new Equation(random.Next(3), random.Next(size), random.Next(size)));
    }

    /// <summary>n − 1 times a, and then b for ever. Its states come apart one at a time.</summary>
    public static RegularThread Chain(int n)
    {
        Equation Link(int state)
        {
            if (state == n - 1)
                return new Equation(Action: 1, state, state);
            return new Equation(Action: 0, state + 1, state + 1);
        }

        return Built(n, Link);
    }

    /// <summary>A cycle that spells the start of the Fibonacci word: the worst case for Hopcroft's algorithm.</summary>
    public static RegularThread FibonacciCycle(int n)
    {
        string before = "a";
        string word = "ab";
        while (word.Length < n)
        {
            string next = word + before;
            before = word;
            word = next;
        }

        return Built(n, state => new Equation(word[state] - 'a', (state + 1) % n, (state + 1) % n));
    }

    private static RegularThread Built(int size, Func<int, Equation> equationOf)
    {
        var builder = new ThreadBuilder(size);
        for (int state = 0; state < size; state++)
        {
            Equation equation = equationOf(state);
            builder.SetAction(builder.Add(), ActionName.Standard(equation.Action), equation.OnTrue, equation.OnFalse);
        }

        return builder.Build(0);
    }

    private readonly record struct Equation(int Action, int OnTrue, int OnFalse);
}
