using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>Names that are chosen to collide. Variables, definitions and actions all draw on the same few.</summary>
internal static class Names
{
    /// <summary>
    /// Maps, threads, functions, the variables of maps and layouts, some that mean nothing, and words that are keywords
    /// only in their place.
    /// </summary>
    private static readonly string[] Pool =
        "a a a b g g h rev k t f S D length at flip size x n X o for where sum tally".Split(' ');

    /// <summary>Actions that need quotes, or that a splice can also make.</summary>
    private static readonly string[] Awkward = ["b1", "x y", "a; !", "_", "1"];

    public static Gen<string> Bare { get; } = Gen.Elements(Pool);

    public static Gen<string> OfAction { get; } =
        Gen.Frequency((4, Gen.Elements("a", "b")), (5, Bare), (1, Gen.Elements(Awkward)));

    /// <summary>Whether the action occurs only where it is written, and comes from no domain and no splice.</summary>
    public static bool IsOnlyWritten(string action) => Pool.Contains(action) && !Domain.Supplies(action);

    /// <summary>A name for a new variable, which sometimes hides one that is in scope.</summary>
    public static Gen<string> Colliding(Scope scope)
    {
        string[] locals = [.. scope.Locals.Select(local => local.Name)];
        if (locals.Length == 0)
            return Bare;
        return Gen.Frequency((6, Bare), (1, Gen.Elements(locals)));
    }
}
