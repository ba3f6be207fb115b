using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>The stack of Appendix C, with the methods <c>push:x</c>, <c>topeq:x</c> and <c>pop</c>.</summary>
/// <remarks>
/// It has endlessly many states, so they are numbered as they occur. A stack is its top symbol and the number of the
/// stack below that. Invariant: equal contents have one number. So each method takes constant time, and so does
/// comparing two stacks.
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class StackService
{
    /// <summary>The number of the empty stack.</summary>
    public const int Empty = 0;

    /// <summary>The empty stack lies on itself, and no symbol equals its top.</summary>
    private readonly List<Cell> cells = [new Cell(Below: Empty, Top: "", Height: 0)];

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

    /// <summary>The number of symbols on the stack.</summary>
    public int Height(int stack) => cells[stack].Height;

    /// <summary>The symbols on the stack, from the top down.</summary>
    public IEnumerable<string> Symbols(int stack)
    {
        for (; stack != Empty; stack = cells[stack].Below)
            yield return cells[stack].Top;
    }

    /// <summary>The stack that holds this one's top symbol alone. That of the empty stack is empty.</summary>
    public int TopAlone(int stack)
    {
        if (stack == Empty)
            return Empty;
        return Push(Empty, cells[stack].Top);
    }

    private static string? SymbolAfter(string prefix, string method)
    {
        if (method.Length == prefix.Length || !method.StartsWith(prefix, StringComparison.Ordinal))
            return null;
        return method[prefix.Length..];
    }

    private int Push(int stack, string symbol)
    {
        var cell = new Cell(stack, symbol, Height(stack) + 1);
        if (numbers.TryAdd(cell, cells.Count))
            cells.Add(cell);
        return numbers[cell];
    }

    private readonly record struct Cell(int Below, string Top, int Height);
}
