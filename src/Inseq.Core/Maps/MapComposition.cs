namespace Inseq.Core;

/// <summary>
/// The clauses of outer ∘ inner. The general clauses compose symbolically: after <c>/#k -> /#(k + 1)</c>, the clause
/// <c>/#k -> /#(3*k); #</c> gives <c>/#k -> /#(3*k + 3); #</c>. That is right for an instruction unless a special
/// clause of either map matches on the way. Those instructions are finitely many, and each gets a special clause by
/// applying both maps. The cost is the size of the result, which is about the product of the maps' sizes.
/// </summary>
internal sealed class MapComposition(CodeMap outer, CodeMap inner)
{
    public CodeMap Compose()
    {
        Limits.Require((long)LongestClause(inner) * LongestClause(outer), Limits.States, "the width of a map");
        return new CodeMap(outer.IsAnti != inner.IsAnti, GeneralClause, SpecialClauses());
    }

    private static int LongestClause(CodeMap map) => InstructionKinds.All.Max(kind => map.General(kind).Count);

    /// <summary>The template with its variable k replaced by a counter.</summary>
    private static Template Substitute(Template template, Linear counter)
    {
        if (!template.Kind.IsJump || !template.IsOpen)
            return template;
        Linear substituted = new Linear(template.Counter.Constant) + (template.Counter.First * counter);
        return template with { Counter = substituted };
    }

    private IEnumerable<Template> GeneralClause(InstructionKind kind) =>
        outer.InImageOrder(inner.General(kind)).SelectMany(OuterImage);

    private IEnumerable<Template> OuterImage(Template middle)
    {
        if (middle.IsOpen)
            return outer.General(middle.Kind).Select(template => Substitute(template, middle.Counter));
        return outer.Image(middle.ToInstruction()).Select(Template.Of);
    }

    private IEnumerable<(Instruction From, Code To)> SpecialClauses()
    {
        IEnumerable<Instruction> reachingOuter = outer.Special.Keys.SelectMany(PossibleSources);
        foreach (Instruction instruction in inner.Special.Keys.Union(reachingOuter))
            yield return (instruction, outer.Apply(inner.Apply(new Code([instruction]))));
    }

    /// <summary>
    /// The instructions for which an open template of the inner map may give the target. Too many do no harm, since
    /// a map drops the special clauses that say nothing new.
    /// </summary>
    private IEnumerable<Instruction> PossibleSources(Instruction target)
    {
        if (target.Acts)
            return Instruction.AllActing(target.Action);

        var jumps = new List<Instruction>();
        foreach (Template template in inner.GeneralTemplates)
        {
            if (!template.Kind.IsJump || !template.IsOpen)
                continue;
            long k = (target.Counter - template.Counter.Constant) / template.Counter.First;
            if (k is >= 1 and <= Limits.Counter)
            {
                jumps.Add(Instruction.Jump(k));
                jumps.Add(Instruction.Jump(-k));
            }
        }
        return jumps;
    }
}
