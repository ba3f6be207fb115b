namespace Inseq.Core;

/// <summary>
/// A homomorphism or anti-homomorphism on C, given by its value on each instruction: a general clause for each of
/// the ten kinds, and finitely many special ones. The set of actions is taken to be infinite.
/// </summary>
/// <remarks>
/// No special clause repeats what the general one says. So two maps agree on all instructions exactly if they have
/// the same clauses, and equality needs no search.
/// </remarks>
public sealed class CodeMap : IEquatable<CodeMap>
{
    private readonly Template[][] general;
    private readonly Dictionary<Instruction, Code> special = [];

    internal CodeMap(
        bool isAnti,
        Func<InstructionKind, IEnumerable<Template>> general,
        IEnumerable<(Instruction From, Code To)>? special = null
    )
    {
        IsAnti = isAnti;
        this.general = [.. InstructionKinds.All.Select(kind => general(kind).ToArray())];
        foreach ((Instruction from, Code to) in special ?? [])
        {
            if (!to.Instructions.SequenceEqual(GeneralImage(from)))
                this.special.Add(from, to);
        }
    }

    /// <summary>Whether it maps X;Y to the image of Y followed by that of X.</summary>
    public bool IsAnti { get; }

    /// <summary>
    /// Whether it is an antimap that no map agrees with on all code. Unlike <see cref="IsAnti"/>, which tells how it
    /// was written, this is the same for equal maps.
    /// </summary>
    public bool ReversesOrder => IsAnti && !ImagesCommute();

    /// <summary>The clauses for single instructions that differ from the general ones.</summary>
    public IReadOnlyDictionary<Instruction, Code> Special => special;

    /// <summary>The length of every instruction's image; null unless they are all the same.</summary>
    public int? Width
    {
        get
        {
            int width = general[0].Length;
            if (general.Any(image => image.Length != width) || special.Values.Any(image => image.Length != width))
                return null;
            return width;
        }
    }

    /// <summary>The actions that the clauses name, in ordinal order. The map treats all others alike.</summary>
    public IEnumerable<string> NamedActions => field ??= FindNamedActions();

    /// <summary>The templates on the right of all general clauses.</summary>
    internal IEnumerable<Template> GeneralTemplates => general.SelectMany(image => image);

    /// <summary>Reads the clauses of a map or, with <paramref name="isAnti"/>, an antimap.</summary>
    /// <exception cref="InputException">The text is malformed.</exception>
    public static CodeMap Parse(string clauses, bool isAnti = false) =>
        MapNotation.ReadMap(new Scanner(new Source(clauses)), isAnti);

    /// <summary>The homomorphism that replaces some basic, test or jump instructions, and keeps the others.</summary>
    /// <exception cref="ArgumentException">It replaces <c>!</c> or <c>#</c>, or an instruction twice.</exception>
    public static CodeMap Substitution(IEnumerable<(Instruction From, Instruction To)> replacements)
    {
        var clauses = new List<(Instruction From, Code To)>();
        foreach ((Instruction from, Instruction to) in replacements)
        {
            if (!from.Acts && !from.IsJump)
                throw new ArgumentException($"{from} has no special clause.", nameof(replacements));
            clauses.Add((from, new Code([to])));
        }
        return new CodeMap(isAnti: false, kind => [Template.Any(kind)], clauses);
    }

    /// <summary>A TEC map as rev, flips and swaps, such as <c>rev o flip(a)</c>. Null for any other map.</summary>
    public string? TecNormalForm()
    {
        if (StructuralBijection.Of(this) is not { } bijection)
            return null;
        return IsAnti ? $"rev o {bijection}" : bijection.ToString();
    }

    /// <summary>The right side of the general clause for a kind of instruction.</summary>
    public IReadOnlyList<Template> General(InstructionKind kind) => general[(int)kind];

    /// <summary>The image of one instruction.</summary>
    public IEnumerable<Instruction> Image(Instruction instruction)
    {
        if (special.TryGetValue(instruction, out Code? image))
            return image.Instructions;
        return GeneralImage(instruction);
    }

    /// <summary>The image of a piece of code.</summary>
    public Code Apply(Code code)
    {
        long length = 0;
        for (int j = 1; j <= code.Length; j++)
            length += SpecialImage(code[j])?.Length ?? general[(int)code[j].Kind].Length;

        Instruction[] image = Code.Blank(length);
        int filled = 0;
        for (int j = 1; j <= code.Length; j++)
            filled += WriteImage(code[IsAnti ? code.Length + 1 - j : j], image.AsSpan(filled));
        return Code.Owning(image);
    }

    /// <summary>This map applied after the other: f ∘ g.</summary>
    public CodeMap After(CodeMap inner) => new MapComposition(this, inner).Compose();

    /// <summary>The inverse; null unless the map permutes the instructions, as an (anti-)automorphism does.</summary>
    public CodeMap? Inverse() => MapInversion.Invert(this);

    /// <summary>Whether the maps agree on all code. A map and an antimap may do so.</summary>
    public bool Equals(CodeMap? other) =>
        other is not null && HasTheClausesOf(other) && ReversesOrder == other.ReversesOrder;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as CodeMap);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        // Equal maps may list their special clauses in different orders.
        int hash = ReversesOrder.GetHashCode();
        foreach ((Instruction from, Code to) in special)
            hash ^= HashCode.Combine(from, to);
        return hash;
    }

    /// <summary>The map as a literal of the claim language.</summary>
    public override string ToString() => MapNotation.Write(this);

    /// <summary>The items in the order in which their images follow each other.</summary>
    internal IEnumerable<T> InImageOrder<T>(IEnumerable<T> items)
    {
        if (IsAnti)
            return items.Reverse();
        return items;
    }

    private static bool Commute(IEnumerable<Instruction> left, IEnumerable<Instruction> right) =>
        left.Concat(right).SequenceEqual(right.Concat(left));

    /// <summary>Most maps have no special clause, and then no instruction needs to be hashed.</summary>
    private Code? SpecialImage(Instruction instruction) =>
        special.Count == 0 ? null : special.GetValueOrDefault(instruction);

    /// <summary>Writes the <see cref="Image"/> at the start of the cells, and returns its length.</summary>
    private int WriteImage(Instruction instruction, Span<Instruction> cells)
    {
        if (SpecialImage(instruction) is { } image)
        {
            for (int j = 1; j <= image.Length; j++)
                cells[j - 1] = image[j];
            return image.Length;
        }

        Template[] templates = general[(int)instruction.Kind];
        for (int i = 0; i < templates.Length; i++)
            cells[i] = templates[i].Fill(instruction.Action, instruction.Counter);
        return templates.Length;
    }

    private IEnumerable<Instruction> GeneralImage(Instruction instruction) =>
        General(instruction.Kind).Select(template => template.Fill(instruction.Action, instruction.Counter));

    private bool HasTheClausesOf(CodeMap other)
    {
        for (int kind = 0; kind < general.Length; kind++)
        {
            if (!general[kind].AsSpan().SequenceEqual(other.general[kind]))
                return false;
        }
        foreach ((Instruction from, Code to) in special)
        {
            if (!to.Equals(other.special.GetValueOrDefault(from)))
                return false;
        }
        return special.Count == other.special.Count;
    }

    /// <summary>
    /// Whether f(u);f(v) = f(v);f(u) for all instructions u and v, which is when the order of the images makes no
    /// difference. Two non-empty words commute exactly if they are powers of one word. So it is enough to compare
    /// each image with that of <c>!</c>, and a clause with infinitely many instructions in its images fails.
    /// </summary>
    private bool ImagesCommute()
    {
        if (GeneralTemplates.Any(template => template.IsOpen))
            return false;

        Instruction[] reference = [.. Image(Instruction.Terminate)];
        foreach (Template[] image in general)
        {
            if (!Commute(reference, image.Select(template => template.ToInstruction())))
                return false;
        }
        return special.Values.All(image => Commute(reference, image.Instructions));
    }

    private string[] FindNamedActions()
    {
        IEnumerable<string> inTemplates = GeneralTemplates.Select(template => template.Action).OfType<string>();
        IEnumerable<Instruction> instructions = special.SelectMany(clause =>
            clause.Value.Instructions.Append(clause.Key)
        );
        IEnumerable<string> inSpecial = instructions.Where(u => u.Acts).Select(u => u.Action);
        return [.. inTemplates.Union(inSpecial).Order(StringComparer.Ordinal)];
    }
}
