using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// The exhibits of a value, at most as many as a report shows. Few values end up in a refutation, so each exhibit is
/// kept as the way to make it. The default has none.
/// </summary>
internal readonly struct Exhibits
{
    private const int Shown = 6;
    private const int CharactersOfASide = 300;

    private readonly Func<Exhibit>[]? makers;

    private Exhibits(Func<Exhibit>[] makers) => this.makers = makers;

    public static Exhibits Of(params Func<Exhibit>[] makers) => new(makers);

    /// <summary>The two sides of a comparison.</summary>
    public static Exhibits OfSides(Value left, Value right) =>
        Of(() => new Exhibit($"the left side is {Brief(left)}, and the right is {Brief(right)}", []));

    /// <summary>The run of a thread on the given replies.</summary>
    public static Exhibits OfRun(string caption, RegularThread thread, IReadOnlyList<bool> replies) =>
        Of(() => Exhibit.Of(caption, Run.Of(thread, replies)));

    public Exhibits Then(Exhibits later)
    {
        if (makers is null)
            return later;
        if (later.makers is null || makers.Length == Shown)
            return this;
        int taken = Math.Min(later.makers.Length, Shown - makers.Length);
        return new Exhibits([.. makers, .. later.makers.AsSpan(0, taken)]);
    }

    public Exhibit[] Make() => Array.ConvertAll(makers ?? [], make => make());

    private static string Brief(Value value)
    {
        string text = ValueText.Of(value);
        if (text.Length <= CharactersOfASide)
            return text;
        return text[..CharactersOfASide] + "…";
    }
}
