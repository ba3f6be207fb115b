namespace Inseq.Core;

/// <summary>
/// Inverts a map that permutes the instructions. Eight kinds are infinite families, such as all <c>+/a</c> or all
/// <c>/#k</c>, and the general clauses must permute those as wholes. What is left is a finite table: the special
/// clauses, <c>!</c> and <c>#</c>. Reading both backwards gives the only candidate, and composing it with the map in
/// both orders decides whether it is the inverse. The cost is linear in the number of clauses.
/// </summary>
internal static class MapInversion
{
    private static readonly InstructionKind[] Families = [.. InstructionKinds.All.Where(IsFamily)];

    /// <summary>Null if the map has no inverse.</summary>
    public static CodeMap? Invert(CodeMap map)
    {
        if (map.Width != 1 || !PermutesFamilies(map))
            return null;

        CodeMap candidate = ReadBackwards(map);
        if (candidate.After(map).Equals(PaperMaps.Identity) && map.After(candidate).Equals(PaperMaps.Identity))
            return candidate;
        return null;
    }

    private static bool IsFamily(InstructionKind kind) => kind.Acts || kind.IsJump;

    private static bool PermutesFamilies(CodeMap map)
    {
        HashSet<Template> images = [.. Families.Select(kind => map.General(kind)[0])];
        return images.SetEquals(Families.Select(Template.Any));
    }

    private static CodeMap ReadBackwards(CodeMap map)
    {
        var sources = new Dictionary<Instruction, Instruction>();
        foreach (Instruction source in map.Special.Keys.Concat([Instruction.Terminate, Instruction.Abort]))
            sources.TryAdd(map.Image(source).Single(), source);

        var special = new List<(Instruction From, Code To)>();
        foreach ((Instruction image, Instruction source) in sources)
        {
            if (IsFamily(image.Kind))
                special.Add((image, new Code([source])));
        }
        return new CodeMap(map.IsAnti, kind => [GeneralSource(map, kind, sources)], special);
    }

    private static Template GeneralSource(
        CodeMap map,
        InstructionKind kind,
        Dictionary<Instruction, Instruction> sources
    )
    {
        if (IsFamily(kind))
            return Template.Any(Families.First(family => map.General(family)[0].Kind == kind));

        // If nothing maps to this instruction, any source will do: the candidate fails either way.
        Instruction image = Template.Any(kind).ToInstruction();
        return Template.Of(sources.GetValueOrDefault(image, Instruction.Abort));
    }
}
