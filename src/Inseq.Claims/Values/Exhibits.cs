using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// The exhibits of a value, at most as many as a report shows. Few values end up in a refutation, so each exhibit is
/// kept as the way to make it. The default has none.
/// </summary>
internal readonly struct Exhibits
{
    private const int Shown = 6;

    private readonly Recipe? recipe;

    private Exhibits(Recipe recipe) => this.recipe = recipe;

    public static Exhibits Of(Func<Exhibit> make) => new(new Single(make));

    /// <summary>What bears out a statement that holds.</summary>
    public static Exhibits OfWitness(Func<Exhibit> make) => Of(make);

    /// <summary>The two sides of a comparison.</summary>
    public static Exhibits OfSides(Value left, Value right) => new(new Sides(left, right));

    /// <summary>The run of a thread on the given replies.</summary>
    public static Exhibits OfRun(string caption, RegularThread thread, IReadOnlyList<bool> replies) =>
        Of(() => Exhibit.Of(caption, Run.Of(thread, replies)));

    public Exhibits Then(Exhibits later)
    {
        if (recipe is null)
            return later;
        if (later.recipe is null || recipe.Count == Shown)
            return this;
        return new Exhibits(new Both(recipe, later.recipe.First(Shown - recipe.Count)));
    }

    public Exhibit[] Make() => [.. recipe?.Make() ?? []];

    private abstract class Recipe
    {
        public virtual int Count => 1;

        public abstract IEnumerable<Exhibit> Make();

        /// <summary>The recipe for at most so many exhibits, of which there must be one at least.</summary>
        public virtual Recipe First(int count) => this;
    }

    private sealed class Single(Func<Exhibit> make) : Recipe
    {
        public override IEnumerable<Exhibit> Make() => [make()];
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
