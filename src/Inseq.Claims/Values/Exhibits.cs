using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>
/// The exhibits of a value, at most as many as a report shows. Few values end up in a refutation, so each exhibit is
/// kept as the way to make it. The default has none.
/// </summary>
internal readonly struct Exhibits
{
    private const int Shown = 6;

    private readonly Recipe? recipe;

    /// <summary>Those that a claim shows if it holds. They are kept apart, lest the others crowd them out.</summary>
    private readonly Recipe? witnesses;

    private Exhibits(Recipe? recipe, Recipe? witnesses = null)
    {
        this.recipe = recipe;
        this.witnesses = witnesses;
    }

    /// <summary>The witnesses alone.</summary>
    public Exhibits Witnesses => new(witnesses, witnesses);

    /// <summary>Whether there is a trace among them, which may take as long as the check did.</summary>
    public bool HasTrace => recipe?.HasTrace == true;

    public static Exhibits Of(Func<Exhibit> make) => new(new Single(make));

    /// <summary>A run along which a formula fails.</summary>
    public static Exhibits OfCounterexample(Func<Exhibit> make) => new(new Trace(make));

    /// <summary>A run that bears out a formula. It may turn out that there is none to show.</summary>
    public static Exhibits OfWitness(Func<Exhibit?> make)
    {
        var trace = new Trace(make);
        return new Exhibits(trace, trace);
    }

    /// <summary>The two sides of a comparison.</summary>
    public static Exhibits OfSides(Value left, Value right) => new(new Sides(left, right));

    /// <summary>The run of a thread on the given replies.</summary>
    public static Exhibits OfRun(string caption, RegularThread thread, IReadOnlyList<bool> replies) =>
        Of(() => Exhibit.Of(caption, Run.Of(thread, replies)));

    public Exhibits Then(Exhibits later) => new(Joined(recipe, later.recipe), Joined(witnesses, later.witnesses));

    public Exhibit[] Make() => [.. recipe?.Make() ?? []];

    private static Recipe? Joined(Recipe? earlier, Recipe? later)
    {
        if (earlier is null)
            return later;
        if (later is null || earlier.Count == Shown)
            return earlier;
        return new Both(earlier, later.First(Shown - earlier.Count));
    }

    private abstract class Recipe
    {
        public virtual int Count => 1;

        public virtual bool HasTrace => false;

        public abstract IEnumerable<Exhibit> Make();

        /// <summary>The recipe for at most so many exhibits, of which there must be one at least.</summary>
        public virtual Recipe First(int count) => this;
    }

    private sealed class Single(Func<Exhibit> make) : Recipe
    {
        public override IEnumerable<Exhibit> Make() => [make()];
    }

    private sealed class Trace(Func<Exhibit?> make) : Recipe
    {
        public override bool HasTrace => true;

        public override IEnumerable<Exhibit> Make()
        {
            try
            {
                return make() is { } exhibit ? [exhibit] : [];
            }
            catch (Exception stop) when (Effort.IsStop(stop))
            {
                return [Exhibit.NoTrace(Effort.WhyStopped(stop))];
            }
        }
    }

    /// <summary>Every comparison in every case makes one of these, so it is one object and no closure.</summary>
    private sealed class Sides(Value left, Value right) : Recipe
    {
        public override IEnumerable<Exhibit> Make() =>
            [new Exhibit($"the left side is {ValueText.Brief(left)}, and the right is {ValueText.Brief(right)}", [])];
    }

    private sealed class Both(Recipe earlier, Recipe later) : Recipe
    {
        public override int Count { get; } = earlier.Count + later.Count;

        public override bool HasTrace => earlier.HasTrace || later.HasTrace;

        public override IEnumerable<Exhibit> Make() => earlier.Make().Concat(later.Make());

        public override Recipe First(int count)
        {
            if (count >= Count)
                return this;
            if (count <= earlier.Count)
                return earlier.First(count);
            return new Both(earlier, later.First(count - earlier.Count));
        }
    }
}
