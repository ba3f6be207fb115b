namespace Inseq.Core;

/// <summary>The stack of Appendix C, with the methods <c>push:x</c>, <c>topeq:x</c> and <c>pop</c>.</summary>
/// <remarks>
/// It has endlessly many states, so they are numbered as they occur. A stack is its top symbol and the number of the
/// stack below that. Invariant: equal contents have one number. So each method takes constant time, and so does
/// comparing two stacks.
/// </remarks>
internal sealed class StackService
{
    private const int Empty = 0;

    /// <summary>The empty stack lies on itself, and no symbol equals its top.</summary>
    private readonly List<Cell> cells = [new Cell(Below: Empty, Top: "")];

    private readonly Dictionary<Cell, int> numbers = [];

    /// <summary>The stack that holds the symbol 1 that many times.</summary>
    public int Ones(int count)
    {
        int stack = Empty;
        for (int i = 0; i < count; i++)
            stack = Push(stack, "1");
        return stack;
    }

    /// <summary>The reply to a method and the stack after it; null for any other method.</summary>
    public (bool Reply, int Next)? Answer(int stack, string method)
    {
        if (method == "pop")
            return (Reply: stack != Empty, Next: cells[stack].Below);
        if (SymbolAfter("push:", method) is { } pushed)
            return (Reply: true, Next: Push(stack, pushed));
        if (SymbolAfter("topeq:", method) is { } expected)
            return (Reply: cells[stack].Top == expected, Next: stack);
        return null;
    }

    private static string? SymbolAfter(string prefix, string method)
    {
        if (method.Length == prefix.Length || !method.StartsWith(prefix, StringComparison.Ordinal))
            return null;
        return method[prefix.Length..];
    }

    private int Push(int stack, string symbol)
    {
        var cell = new Cell(stack, symbol);
        if (numbers.TryAdd(cell, cells.Count))
            cells.Add(cell);
        return numbers[cell];
    }

    private readonly record struct Cell(int Below, string Top);
}
