namespace Inseq.Core;

/// <summary>The sizes past which input is refused, rather than left to exhaust the stack or the heap.</summary>
internal static class Limits
{
    public const int States = 20_000_000;
    public const int Instructions = 60_000_000;

    /// <summary>Small enough that a position plus a counter always fits an <see cref="int"/>.</summary>
    public const int Counter = 1_000_000_000;

    public const int Nesting = 500;
    public const int FileBytes = 1_000_000_000;

    public static string Exceeded(string what, long limit) => $"{what} is past the limit of {Wording.Number(limit)}";

    public static int Require(long value, int limit, string what) =>
        value <= limit ? (int)value : throw new InputException(Exceeded(what, limit));
}
