namespace Inseq.Core;

/// <summary>
/// A structural bijection on threads (Section 7): it permutes the actions, and exchanges the replies of some. It names
/// finitely many actions and permutes those. All others keep their names, and are either all flipped or all kept.
/// </summary>
public sealed class StructuralBijection
{
    private readonly SortedDictionary<string, ActionImage> images;

    internal StructuralBijection(Dictionary<string, ActionImage> images, bool flipsOthers = false)
    {
        this.images = new SortedDictionary<string, ActionImage>(images, StringComparer.Ordinal);
        FlipsOthers = flipsOthers;
    }

    /// <summary>The bijection that changes nothing.</summary>
    public static StructuralBijection Identity { get; } = new([]);

    /// <summary>Whether the actions that are not named have their replies exchanged.</summary>
    public bool FlipsOthers { get; }

    /// <summary>The actions that have an image of their own, in ordinal order.</summary>
    public IEnumerable<string> NamedActions => images.Keys;

    /// <summary>The exchange of two actions.</summary>
    public static StructuralBijection Swap(string a, string b) =>
        new(new() { [a] = new ActionImage(b, Flipped: false), [b] = new ActionImage(a, Flipped: false) });

    /// <summary>The exchange of an action's replies.</summary>
    public static StructuralBijection Flip(string a) => new(new() { [a] = new ActionImage(a, Flipped: true) });

    /// <summary>
    /// The bijection associated with a TEC-automorphism or TEC-anti-automorphism; null for any other map. By Theorems 5
    /// and 6 and Corollary 2, the images of the positive forward tests leave one candidate.
    /// </summary>
    public static StructuralBijection? Of(CodeMap map)
    {
        if (map.Inverse() is null)
            return null;
        CodeMap alpha = map;
        if (map.IsAnti)
            alpha = PaperMaps.Rev.After(map);

        var images = new Dictionary<string, ActionImage>();
        foreach (string action in alpha.NamedActions)
        {
            Instruction test = Instruction.Acting(InstructionKind.ForwardPositiveTest, action);
            Instruction image = alpha.Image(test).Single();
            if (!image.Acts)
                return null;
            images[action] = new ActionImage(image.Action, image.Kind == InstructionKind.ForwardNegativeTest);
        }

        Template otherTests = alpha.General(InstructionKind.ForwardPositiveTest)[0];
        var candidate = new StructuralBijection(images, otherTests.Kind == InstructionKind.ForwardNegativeTest);
        if (!candidate.Automorphism().Equals(alpha))
            return null;
        return candidate;
    }

    /// <summary>All 2^k · k! bijections of the first k actions, one at a time. The identity comes first.</summary>
    public static IEnumerable<StructuralBijection> All(int k)
    {
        string[] actions = [.. Enumerable.Range(0, k).Select(ActionName.Standard)];
        return Completions(actions, chosen: []);
    }

    /// <summary>What becomes of an action.</summary>
    public ActionImage Image(string action) => images.GetValueOrDefault(action, new ActionImage(action, FlipsOthers));

    /// <summary>The image of a thread.</summary>
    public RegularThread Apply(RegularThread thread) => Unfolding.From(0, state => ImageOfState(thread, state));

    /// <summary>The associated TEC-automorphism on C.</summary>
    public CodeMap Automorphism()
    {
        var special = new List<(Instruction From, Code To)>();
        foreach ((string action, ActionImage image) in images)
        {
            foreach (InstructionKind kind in InstructionKinds.Acting)
            {
                Instruction to = Instruction.Acting(FlippedIf(image.Flipped, kind), image.Action);
                special.Add((Instruction.Acting(kind, action), new Code([to])));
            }
        }
        return new CodeMap(isAnti: false, kind => [Template.Any(FlippedIf(FlipsOthers, kind))], special);
    }

    /// <summary>
    /// The generators of the normal form, in the order of <see cref="ToString"/>: the flip of every action if it is
    /// needed, then flips, then swaps. The last one is applied first, and the identity has none.
    /// </summary>
    public IReadOnlyList<StructuralBijection> Factors()
    {
        NormalForm normalForm = NormalForm();
        var factors = new List<StructuralBijection>();
        if (FlipsOthers)
            factors.Add(new StructuralBijection([], flipsOthers: true));
        factors.AddRange(normalForm.Flips.Select(Flip));
        factors.AddRange(normalForm.Swaps.Select(swap => Swap(swap.A, swap.B)));
        return factors;
    }

    /// <summary>The normal form: flips after swaps, composed from right to left.</summary>
    public override string ToString()
    {
        NormalForm normalForm = NormalForm();
        var factors = new List<string>();
        if (FlipsOthers)
            factors.Add("flip(every action)");
        foreach (string a in normalForm.Flips)
            factors.Add($"flip({ActionName.Spell(a)})");
        foreach ((string a, string b) in normalForm.Swaps)
            factors.Add($"swap({ActionName.Spell(a)}, {ActionName.Spell(b)})");

        if (factors.Count == 0)
            return "identity";
        return string.Join(" o ", factors);
    }

    internal NormalForm NormalForm() => new(Flips(), Swaps());

    private static InstructionKind FlippedIf(bool flipped, InstructionKind kind) => flipped ? kind.Flipped : kind;

    /// <summary>The bijections that give the first few actions the chosen images.</summary>
    private static IEnumerable<StructuralBijection> Completions(string[] actions, ActionImage[] chosen)
    {
        if (chosen.Length == actions.Length)
        {
            yield return new StructuralBijection(actions.Zip(chosen).ToDictionary());
            yield break;
        }
        foreach (ActionImage next in FreeImages(actions, chosen))
        {
            foreach (StructuralBijection bijection in Completions(actions, [.. chosen, next]))
                yield return bijection;
        }
    }

    private static IEnumerable<ActionImage> FreeImages(string[] actions, ActionImage[] chosen)
    {
        foreach (string action in actions.Except(chosen.Select(image => image.Action)))
        {
            yield return new ActionImage(action, Flipped: false);
            yield return new ActionImage(action, Flipped: true);
        }
    }

    private Move<int> ImageOfState(RegularThread thread, int state)
    {
        var move = Move<int>.Of(thread, state, next => next);
        if (move.Action is null)
            return move;

        ActionImage image = Image(move.Action);
        int onTrue = thread.Next(state, !image.Flipped);
        int onFalse = thread.Next(state, image.Flipped);
        return Move<int>.Act(onTrue, image.Action, onFalse) with { Position = move.Position, Name = move.Name };
    }

    /// <summary>The flips come after the swaps, so they name the images.</summary>
    private List<string> Flips()
    {
        IEnumerable<ActionImage> unlikeOthers = images.Values.Where(image => image.Flipped != FlipsOthers);
        return [.. unlikeOthers.Select(image => image.Action).Order(StringComparer.Ordinal)];
    }

    /// <summary>A cycle a → b → c → a is swap(a, b) ∘ swap(b, c).</summary>
    private List<(string A, string B)> Swaps()
    {
        var swaps = new List<(string A, string B)>();
        var seen = new HashSet<string>();
        foreach (string first in images.Keys)
        {
            seen.Add(first);
            string action = first;
            while (!seen.Contains(images[action].Action))
            {
                string next = images[action].Action;
                swaps.Add((action, next));
                seen.Add(next);
                action = next;
            }
        }
        return swaps;
    }
}
