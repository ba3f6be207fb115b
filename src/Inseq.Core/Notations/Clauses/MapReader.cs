namespace Inseq.Core;

/// <summary>
/// Reads the clauses of a map: general ones such as <c>/#k -> /#(3*k); #; #</c>, special ones such as
/// <c>/b -> !</c>, and <c>_ -> _</c>, which keeps the kinds that have no general clause.
/// </summary>
internal sealed class MapReader(Scanner scanner)
{
    private readonly Dictionary<InstructionKind, Template[]> general = [];
    private readonly Dictionary<Instruction, Code> special = [];
    private bool keepsOthers;

    public CodeMap Read(bool isAnti)
    {
        int start = scanner.Here;
        ClauseList.Read(scanner, ReadClause);
        if (!keepsOthers)
            RequireEveryKind(start);
        return new CodeMap(isAnti, GeneralImage, special.Select(clause => (clause.Key, clause.Value)));
    }

    private static ClauseScope ScopeAfter(Template pattern)
    {
        if (!pattern.IsOpen)
            return ClauseScope.Closed;
        if (pattern.Kind.IsJump)
            return ClauseScope.AnyJump;
        return ClauseScope.AnyAction;
    }

    /// <summary>Whether a counter is below 1 for some k ≥ 1.</summary>
    private static bool FallsBelowOne(Template template) =>
        template.Kind.IsJump && (template.Counter.First < 0 || template.Counter.At(1) < 1);

    private static bool IsGeneral(Template pattern) => pattern == Template.Any(pattern.Kind);

    private void ReadClause()
    {
        int start = scanner.Here;
        if (scanner.AcceptWord("_"))
        {
            ClauseList.ExpectArrow(scanner);
            scanner.Expect("_");
            keepsOthers = true;
            return;
        }

        Template pattern = ReadPattern();
        Template[] image = new TemplateReader(scanner, ScopeAfter(pattern)).ReadImage();
        if (image.Any(FallsBelowOne))
        {
            throw scanner.Source.Error(
                start,
                "a counter in this clause must be at least 1 for every k, even for one that has a clause of its own"
            );
        }
        if (!TryAdd(pattern, image))
            throw scanner.Source.Error(start, $"there is already a clause for {pattern.Show()}");
    }

    private Template ReadPattern()
    {
        int start = scanner.Here;
        Template pattern = new TemplateReader(scanner, ClauseScope.Pattern).Read();
        if (pattern.Kind.IsJump && !IsGeneral(pattern) && (pattern.IsOpen || pattern.Counter.Constant < 1))
            throw scanner.Source.Error(start, "on the left, a jump's counter is k or a positive number");
        return pattern;
    }

    private bool TryAdd(Template pattern, Template[] image)
    {
        if (IsGeneral(pattern))
            return general.TryAdd(pattern.Kind, image);
        var code = new Code(image.Select(template => template.ToInstruction()));
        return special.TryAdd(pattern.ToInstruction(), code);
    }

    private void RequireEveryKind(int start)
    {
        InstructionKind[] missing = [.. InstructionKinds.All.Except(general.Keys)];
        if (missing.Length == 0)
            return;
        string patterns = string.Join(", ", missing.Select(kind => Template.Any(kind).Show()));
        throw scanner.Source.Error(
            start,
            $"the map has no clause for {patterns}; add _ -> _ to leave such instructions as they are"
        );
    }

    private Template[] GeneralImage(InstructionKind kind) => general.GetValueOrDefault(kind) ?? [Template.Any(kind)];
}
