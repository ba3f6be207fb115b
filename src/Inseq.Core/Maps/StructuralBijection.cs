namespace Inseq.Core;

/// <summary>A structural bijection on threads (Section 7): it permutes the actions, and exchanges the replies of some.</summary>
public sealed class StructuralBijection
{
    private readonly SortedDictionary<string, (string Action, bool Flipped)> images = new(StringComparer.Ordinal);

    internal StructuralBijection(IEnumerable<(string From, string To, bool Flipped)> images, bool flipsOthers = false)
    {
        FlipsOthers = flipsOthers;
        foreach ((string from, string to, bool flipped) in images)
            this.images[from] = (to, flipped);
    }

    internal static StructuralBijection Identity { get; } = new([]);

    /// <summary>Whether the actions that are not named have their replies exchanged.</summary>
    internal bool FlipsOthers { get; }

    internal IEnumerable<string> NamedActions => images.Keys;

    /// <summary>The exchange of two actions.</summary>
    public static StructuralBijection Swap(string a, string b) => new([(a, b, false), (b, a, false)]);

    /// <summary>The exchange of an action's replies.</summary>
    public static StructuralBijection Flip(string a) => new([(a, a, true)]);

    /// <summary>
    /// The bijection associated with a TEC-automorphism or TEC-anti-automorphism; null for any other map. By Theorems 5
    /// and 6 and Corollary 2, the images of the positive forward tests leave one candidate.
    /// </summary>
    public static StructuralBijection? Of(CodeMap map)
    {
        if (map.Inverse() is null)
            return null;
        CodeMap alpha = map.IsAnti ? PaperMaps.Rev.After(map) : map;
        (string From, Instruction To)[] tests =
        [
            .. alpha.NamedActions.Select(a =>
                (a, alpha.Image(Instruction.Acting(InstructionKind.ForwardPositiveTest, a)).Single())
            ),
        ];
        if (tests.Any(test => !test.To.Acts))
            return null;
        var candidate = new StructuralBijection(
            tests.Select(test => (test.From, test.To.Action, test.To.Kind == InstructionKind.ForwardNegativeTest)),
            alpha.General(InstructionKind.ForwardPositiveTest)[0].Kind == InstructionKind.ForwardNegativeTest
        );
        return candidate.Automorphism().Equals(alpha) ? candidate : null;
    }

    /// <summary>The image of a thread.</summary>
    public RegularThread Apply(RegularThread thread) => Unfolding.From(0, state =>
        {
            var move = Move<int>.Of(thread, state, next => next);
            return move.Action is not null && Image(move.Action) is var (action, flipped)
                ? Move<int>.Act(thread.Next(state, !flipped), action, thread.Next(state, flipped)) with
                {
                    Position = move.Position,
                }
                : move;
        });

    /// <summary>The associated TEC-automorphism on C.</summary>
    public CodeMap Automorphism() =>
        new(
            isAnti: false,
            kind => [Template.Any(FlipsOthers ? kind.Flipped : kind)],
            from image in images
            from kind in InstructionKinds.Acting
            select (
                Instruction.Acting(kind, image.Key),
                new Code([Instruction.Acting(image.Value.Flipped ? kind.Flipped : kind, image.Value.Action)])
            )
        );

    /// <summary>The normal form: flips after swaps, composed from right to left.</summary>
    public override string ToString()
    {
        (IReadOnlyList<string> flips, IReadOnlyList<(string A, string B)> swaps) = NormalForm();
        string[] factors =
        [
            .. FlipsOthers ? ["flip(every action)"] : Array.Empty<string>(),
            .. flips.Select(a => $"flip({ActionName.Spell(a)})"),
            .. swaps.Select(swap => $"swap({ActionName.Spell(swap.A)}, {ActionName.Spell(swap.B)})"),
        ];
        return factors.Length == 0 ? "identity" : string.Join(" o ", factors);
    }

    /// <summary>All 2^k · k! bijections of the first k actions.</summary>
    internal static IEnumerable<StructuralBijection> All(int k)
    {
        IEnumerable<(string, string To, bool)[]> prefixes =
        [
            [],
        ];
        string[] actions = [.. Enumerable.Range(0, k).Select(ActionName.Standard)];
        foreach (string action in actions)
        {
            prefixes = prefixes.SelectMany(prefix =>
                actions
                    .Except(prefix.Select(image => image.To))
                    .SelectMany(to =>
                        new (string, string, bool)[][]
                        {
                            [.. prefix, (action, to, false)],
                            [.. prefix, (action, to, true)],
                        }
                    )
            );
        }
        return prefixes.Select(images => new StructuralBijection(images));
    }

    internal (string Action, bool Flipped) Image(string action) =>
        images.GetValueOrDefault(action, (action, FlipsOthers));

    /// <summary>The flips, beyond <see cref="FlipsOthers"/>, and the swaps, in the order in which they are written.</summary>
    internal (IReadOnlyList<string> Flips, IReadOnlyList<(string A, string B)> Swaps) NormalForm()
    {
        // A cycle a → b → c → a is swap(a, b) ∘ swap(b, c).
        var swaps = new List<(string, string)>();
        var seen = new HashSet<string>();
        foreach (string first in images.Keys.Where(seen.Add))
        {
            for (string a = first; seen.Add(images[a].Action); a = images[a].Action)
                swaps.Add((a, images[a].Action));
        }
        return (
            [
                .. images
                    .Values.Where(image => image.Flipped != FlipsOthers)
                    .Select(image => image.Action)
                    .Order(StringComparer.Ordinal),
            ],
            swaps
        );
    }
}
