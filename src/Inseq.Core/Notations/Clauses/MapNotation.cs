namespace Inseq.Core;

/// <summary>The notation of maps and layouts.</summary>
internal static class MapNotation
{
    public static CodeMap ReadMap(Scanner scanner, bool isAnti) => new MapReader(scanner).Read(isAnti);

    public static Layout ReadLayout(Scanner scanner) => new LayoutReader(scanner).Read();

    /// <summary>The general clauses that change something, the special ones, and <c>_ -> _</c> for the rest.</summary>
    public static string Write(CodeMap map)
    {
        var clauses = new List<string>();
        bool keepsOthers = false;
        foreach (InstructionKind kind in InstructionKinds.All)
        {
            Template pattern = Template.Any(kind);
            if (map.General(kind).SequenceEqual([pattern]))
                keepsOthers = true;
            else
                clauses.Add(Clause(pattern, map.General(kind)));
        }
        foreach ((Instruction from, Code to) in map.Special)
            clauses.Add(Clause(Template.Of(from), to.Instructions.Select(Template.Of)));
        if (keepsOthers)
            clauses.Add("_ -> _");

        string keyword = map.IsAnti ? "antimap" : "map";
        return $"{keyword} {{ {string.Join(", ", clauses)} }}";
    }

    private static string Clause(Template pattern, IEnumerable<Template> image) =>
        $"{pattern.Show()} -> {string.Join("; ", image.Select(template => template.Show()))}";
}
