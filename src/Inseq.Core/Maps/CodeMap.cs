namespace Inseq.Core;

/// <summary>
/// A homomorphism or anti-homomorphism on C, given by its value on each instruction: a general clause for each of
/// the ten kinds, and finitely many special ones. The set of actions is taken to be infinite.
/// </summary>
public sealed class CodeMap : IEquatable<CodeMap>
{
    private readonly Template[][] general;
    private readonly Dictionary<Instruction, Code> special;

    internal CodeMap(
        bool isAnti,
        Func<InstructionKind, IEnumerable<Template>> general,
        IEnumerable<(Instruction From, Code To)>? special = null
    )
    {
        IsAnti = isAnti;
        this.general = [.. InstructionKinds.All.Select(kind => general(kind).ToArray())];
        this.special = (special ?? [])
            .Where(clause => !clause.To.Instructions.SequenceEqual(GeneralImage(clause.From)))
            .ToDictionary(clause => clause.From, clause => clause.To);
    }

    /// <summary>Whether it maps X;Y to the image of Y followed by that of X.</summary>
    public bool IsAnti { get; }

    /// <summary>
    /// Whether it is an antimap that no map agrees with on all code. Unlike <see cref="IsAnti"/>, which tells how it
    /// was written, this is the same for equal maps.
    /// </summary>
    public bool ReversesOrder => IsAnti && !ImagesCommute();

    /// <summary>The clauses for single instructions that differ from the general ones.</summary>
    internal IReadOnlyDictionary<Instruction, Code> Special => special;

    /// <summary>The length of every instruction's image, if they are all the same.</summary>
    internal int? Width =>
        general.Select(image => image.Length).Concat(special.Values.Select(image => image.Length)).Distinct().ToArray()
            is [var only]
            ? only
            : null;

    /// <summary>The actions that the clauses name.</summary>
    internal IEnumerable<string> NamedActions =>
        general
            .SelectMany(image => image)
            .Select(template => template.Action)
            .OfType<string>()
            .Concat(
                special
                    .SelectMany(clause => clause.Value.Instructions.Append(clause.Key))
                    .Where(u => u.Acts)
                    .Select(u => u.Action)
            )
            .Distinct()
            .Order(StringComparer.Ordinal);

    /// <summary>Reads the clauses of a map or, with <paramref name="isAnti"/>, an antimap.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static CodeMap Parse(string clauses, bool isAnti = false) =>
        MapNotation.ReadMap(new Scanner(new Source(clauses)), isAnti);

    /// <summary>The image of a piece of code.</summary>
    public Code Apply(Code code) => new((IsAnti ? code.Instructions.Reverse() : code.Instructions).SelectMany(Image));

    /// <summary>This map applied after the other: f ∘ g.</summary>
    public CodeMap After(CodeMap inner)
    {
        // The general clauses compose symbolically. That is wrong only where a special clause of either map can match.
        IEnumerable<Template> Outer(Template t) =>
            t.IsOpen
                ? General(t.Kind)
                    .Select(u =>
                        u.IsOpen && u.Kind.IsJump
                            ? u with
                            {
                                Counter = new Linear(u.Counter.Constant) + (u.Counter.First * t.Counter),
                            }
                            : u
                    )
                : Image(t.Fill("", 0)).Select(Template.Of);
        IEnumerable<Instruction> Reaching(Instruction u) =>
            u.Acts
                ? Instruction.AllActing(u.Action)
                : from t in inner.general.SelectMany(image => image)
                where t.Kind.IsJump && t.IsOpen
                let k = (u.Counter - t.Counter.Constant) / t.Counter.First
                where k is >= 1 and <= Limits.Counter
                from distance in new[] { k, -k }
                select Instruction.Jump(distance);

        foreach (Template[] image in inner.general)
            Limits.Require(
                (long)image.Length * general.Max(outer => outer.Length),
                Limits.States,
                "the width of a map"
            );
        return new CodeMap(
            IsAnti != inner.IsAnti,
            kind => (IsAnti ? inner.General(kind).Reverse() : inner.General(kind)).SelectMany(Outer),
            inner
                .special.Keys.Union(special.Keys.SelectMany(Reaching))
                .Select(u => (u, Apply(inner.Apply(new Code([u])))))
        );
    }

    /// <summary>The inverse; null unless the map permutes the instructions, as every (anti-)automorphism does.</summary>
    public CodeMap? Inverse()
    {
        // The kinds with infinitely many instructions must be permuted as wholes. Everything else is a finite table.
        InstructionKind[] families = [.. InstructionKinds.All.Where(kind => Template.Any(kind).IsOpen)];
        if (
            Width != 1
            || !families.Select(kind => General(kind)[0]).ToHashSet().SetEquals(families.Select(Template.Any))
        )
            return null;
        Instruction[] loners = [Instruction.Terminate, Instruction.Abort];
        ILookup<Instruction, Instruction> sources = special.Keys.Concat(loners).ToLookup(u => Image(u).Single());
        var inverse = new CodeMap(
            IsAnti,
            kind =>
                [
                    families.Contains(kind)
                        ? Template.Any(families.First(from => General(from)[0].Kind == kind))
                        : Template.Of(sources[Template.Any(kind).Fill("", 0)].FirstOrDefault()),
                ],
            sources.ExceptBy(loners, group => group.Key).Select(group => (group.Key, new Code([group.First()])))
        );
        return inverse.After(this).Equals(PaperMaps.Identity) && After(inverse).Equals(PaperMaps.Identity)
            ? inverse
            : null;
    }

    /// <summary>Whether the maps agree on all code.</summary>
    public bool Equals(CodeMap? other) =>
        other is not null
        && ReversesOrder == other.ReversesOrder
        && general.Zip(other.general).All(images => images.First.AsSpan().SequenceEqual(images.Second))
        && special.Count == other.special.Count
        && special.All(clause => clause.Value.Equals(other.special.GetValueOrDefault(clause.Key)));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CodeMap);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        special.Aggregate(ReversesOrder.GetHashCode(), (hash, clause) =>
            hash ^ HashCode.Combine(clause.Key, clause.Value)
        );

    /// <summary>The map as a literal of the claim language.</summary>
    public override string ToString() => MapNotation.Write(this);

    internal IReadOnlyList<Template> General(InstructionKind kind) => general[(int)kind];

    internal IEnumerable<Instruction> Image(Instruction u) =>
        special.TryGetValue(u, out Code? image) ? image.Instructions : GeneralImage(u);

    private static bool Commute(IEnumerable<Instruction> left, IEnumerable<Instruction> right) =>
        left.Concat(right).SequenceEqual(right.Concat(left));

    /// <summary>
    /// Whether f(u);f(v) = f(v);f(u) for all instructions u and v, which is when the order of the images makes no
    /// difference. Two non-empty words commute exactly if they are powers of one word. So it is enough to compare
    /// each image with that of <c>!</c>, and a clause with infinitely many instructions in its images fails.
    /// </summary>
    private bool ImagesCommute()
    {
        if (general.Any(image => image.Any(template => template.IsOpen)))
            return false;
        Instruction[] reference = [.. Image(Instruction.Terminate)];
        return general.All(image => Commute(reference, image.Select(template => template.Fill("", 0))))
            && special.Values.All(image => Commute(reference, image.Instructions));
    }

    private IEnumerable<Instruction> GeneralImage(Instruction u) =>
        General(u.Kind).Select(template => template.Fill(u.Action, u.Counter));
}
