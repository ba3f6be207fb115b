namespace Inseq.Core;

/// <summary>The clauses of maps and layouts, one to a line or with commas between them.</summary>
internal static class MapNotation
{
    public static CodeMap ReadMap(Scanner scanner, bool isAnti)
    {
        int start = scanner.Here;
        var general = new Dictionary<InstructionKind, Template[]>();
        var special = new Dictionary<Instruction, Code>();
        bool keepsOthers = false;
        Clauses(scanner, () =>
        {
            int at = scanner.Here;
            if (scanner.AcceptWord("_"))
            {
                ExpectArrow(scanner);
                scanner.Expect("_");
                keepsOthers = true;
                return;
            }
            Template pattern = ReadTemplate(scanner, hasAction: true, ["k"]);
            bool isGeneral = pattern == Template.Any(pattern.Kind);
            if (!isGeneral && pattern.Kind.IsJump && (pattern.IsOpen || pattern.Counter.Constant < 1))
                throw scanner.Source.Error(at, "on the left, a jump's counter is k or a positive number");
            Template[] image = ReadImage(
                scanner,
                isGeneral && pattern.Kind.Acts,
                isGeneral && pattern.Kind.IsJump ? ["k"] : []
            );
            if (
                image.Any(template =>
                    template.Kind.IsJump && (template.Counter.First < 0 || template.Counter.At(1) < 1)
                )
            )
                throw scanner.Source.Error(
                    at,
                    "a counter in this clause must be at least 1 for every k, even for one that has a clause of its own"
                );
            if (
                !(
                    isGeneral
                        ? general.TryAdd(pattern.Kind, image)
                        : special.TryAdd(pattern.Fill("", 0), new Code(image.Select(t => t.Fill("", 0))))
                )
            )
                throw scanner.Source.Error(at, $"there is already a clause for {pattern.Show()}");
        });

        string[] missing = [.. InstructionKinds.All.Except(general.Keys).Select(kind => Template.Any(kind).Show())];
        return missing.Length > 0 && !keepsOthers
            ? throw scanner.Source.Error(
                start,
                $"the map has no clause for {string.Join(", ", missing)}; add _ -> _ to leave such instructions as they are"
            )
            : new CodeMap(
                isAnti,
                kind => general.GetValueOrDefault(kind) ?? [Template.Any(kind)],
                special.Select(clause => (clause.Key, clause.Value))
            );
    }

    public static Layout ReadLayout(Scanner scanner)
    {
        int start = scanner.Here;
        var blocks = new Dictionary<string, Template[]>();
        Clauses(scanner, () =>
        {
            int at = scanner.Here;
            string state = scanner.BareName().ToString();
            if (state is not ("S" or "D" or "a") || scanner.IsSplicedSince(at) || blocks.ContainsKey(state))
                throw scanner.Source.Error(at, "a layout has one clause each for S, D and a");
            blocks[state] = ReadImage(scanner, state == "a", state == "a" ? ["t", "f"] : []);
        });
        return blocks.Count == 3 && blocks.Values.All(block => block.Length == blocks["a"].Length)
            ? new Layout(blocks["S"], blocks["D"], blocks["a"])
            : throw scanner.Source.Error(start, "a layout has clauses for S, D and a, all of the same length");
    }

    public static string Write(CodeMap map)
    {
        static string Clause(Template from, IEnumerable<Template> to) =>
            $"{from.Show()} -> {string.Join("; ", to.Select(t => t.Show()))}";

        InstructionKind[] changed =
        [
            .. InstructionKinds.All.Where(kind => !map.General(kind).SequenceEqual([Template.Any(kind)])),
        ];
        IEnumerable<string> clauses = changed
            .Select(kind => Clause(Template.Any(kind), map.General(kind)))
            .Concat(
                map.Special.Select(clause =>
                    Clause(Template.Of(clause.Key), clause.Value.Instructions.Select(Template.Of))
                )
            )
            .Concat(changed.Length < InstructionKinds.All.Count ? ["_ -> _"] : []);
        return $"{(map.IsAnti ? "antimap" : "map")} {{ {string.Join(", ", clauses)} }}";
    }

    public static void Clauses(Scanner scanner, Action read)
    {
        do
        {
            _ = scanner.Here;
            scanner.LinesMatter = true;
            read();
            if (!scanner.Accept('\n') && !scanner.Accept(','))
                scanner.ExpectEnd("the end of the clause");
            scanner.LinesMatter = false;
        } while (!scanner.AtEnd);
    }

    public static void ExpectArrow(Scanner scanner)
    {
        if (!scanner.Accept('↦') && !scanner.Accept('→'))
            scanner.Expect("->");
    }

    private static Template[] ReadImage(Scanner scanner, bool hasAction, string[] variables)
    {
        ExpectArrow(scanner);
        var image = new List<Template>();
        do image.Add(ReadTemplate(scanner, hasAction, variables));
        while (scanner.Accept(';') && !scanner.AtEnd && scanner.Next is not ('\n' or ','));
        return [.. image];
    }

    private static Template ReadTemplate(Scanner scanner, bool hasAction, string[] variables)
    {
        InstructionKind kind = CodeNotation.ReadKind(scanner, out _);
        if (kind.IsJump || (kind == InstructionKind.Abort && variables.Any(scanner.Sees)))
        {
            Linear counter = ReadProduct(scanner, variables);
            return counter == default && !kind.IsBackward
                ? default
                : new Template(kind.IsJump ? kind : InstructionKind.ForwardJump, null, counter);
        }
        if (!kind.Acts)
            return new Template(kind);

        int at = scanner.Here;
        string action = scanner.Action().ToString();
        return action != "a" || scanner.At(at) == '"' || scanner.IsSplicedSince(at) ? new Template(kind, action)
            : hasAction ? new Template(kind)
            : throw scanner.Source.Error(
                at,
                "a stands for the action on the left, and this clause has none; write \"a\" for the action of that name"
            );
    }

    private static Linear ReadSum(Scanner scanner, string[] variables)
    {
        Linear sum = scanner.Next == '-' ? default : ReadProduct(scanner, variables);
        while (scanner.Next is '+' or '-' && scanner.At(scanner.Offset++) is var sign)
            sum += (sign == '+' ? 1 : -1) * ReadProduct(scanner, variables);
        return sum;
    }

    /// <summary>Factors with or without a star between them, as in 3*k and 3k.</summary>
    private static Linear ReadProduct(Scanner scanner, string[] variables)
    {
        var product = new Linear(1);
        do
        {
            int at = scanner.Here,
                variable = Array.FindIndex(variables, scanner.AcceptWord);
            Linear factor =
                variable >= 0 ? new Linear(0, 1 - variable, variable)
                : scanner.Accept('(') ? scanner.Bracketed(() => ReadSum(scanner, variables))
                : scanner.SeesNumber ? new Linear(scanner.SignedNumber("a jump's counter", Limits.Counter))
                : throw scanner.Expected(string.Join(" or ", variables.Prepend("a number")));
            product =
                product.IsConstant ? product.Constant * factor
                : factor.IsConstant ? factor.Constant * product
                : throw scanner.Source.Error(at, "a counter must be linear, so two variables cannot be multiplied");
        } while (scanner.Accept('*') || variables.Any(scanner.Sees));
        return product;
    }
}
