using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Something that shows why a claim is refuted: a caption and its lines, and what a picture of it would draw.</summary>
internal sealed record Exhibit(string Caption, IReadOnlyList<string> Lines)
{
    private const int StepsAtEachEnd = 10,
        Equations = 30,
        Characters = 300;

    /// <summary>A thread, with the steps to highlight.</summary>
    public Run? Run { get; init; }

    public Code? Code { get; init; }

    public static IEnumerable<Exhibit> Later(Func<Exhibit> make)
    {
        yield return make();
    }

    public static Exhibit Of(string caption, Run run) => new(caption, [.. run.Lines(StepsAtEachEnd)]) { Run = run };

    public static Exhibit Of(string caption, RegularThread thread) =>
        new(
            caption,
            [
                .. thread.Vertices.Take(Equations).Select(s => ThreadWriter.Equation(thread, s)),
                .. thread.StateCount > Equations
                    ? [$"… and {Wording.Count(thread.StateCount - Equations, "more equation")}"]
                    : Array.Empty<string>(),
            ]
        )
        {
            Run = new Run(thread, []),
        };

    public static IEnumerable<Exhibit> Sides(object left, object right) =>
        Later(() => new Exhibit($"the left side is {Brief(left)}, and the right is {Brief(right)}", []));

    public static IEnumerable<Exhibit> Difference(
        IReadOnlyList<bool> replies,
        (string Caption, RegularThread Thread) left,
        (string Caption, RegularThread Thread) right
    )
    {
        yield return Of(left.Caption, Run.Of(left.Thread, replies));
        yield return Of(right.Caption, Run.Of(right.Thread, replies));
    }

    /// <summary>A value in the notation that reads it back.</summary>
    public static string Show(object value) =>
        value switch
        {
            string action => ActionName.Spell(action),
            RegularThread thread => thread.Minimal().ToString(),
            Truth truth => truth.Value is { } known ? Wording.Reply(known) : "unknown",
            CodeMap map when StructuralBijection.Of(map) is { } bijection => (map.IsAnti ? "rev o " : "") + bijection,
            Service => "a service",
            Domain => "a domain",
            _ => $"{value}",
        };

    private static string Brief(object value) =>
        Show(value) is var text && text.Length > Characters ? text[..Characters] + "…" : text;
}
