namespace Inseq.Claims;

/// <summary>How the keywords and operators of the claim language are written.</summary>
internal static class Spelling
{
    /// <summary>
    /// The words that cannot be names. Others, such as <c>count</c>, are keywords only by their place.
    /// </summary>
    public static bool IsReserved(string word) =>
        word is "import" or "let" or "claim" or "expect"
        || word is "forall" or "exists" or "sample" or "in"
        || word is "implies" or "or" or "and" or "not"
        || word is "if" or "then" or "else";

    /// <summary>The words that have a meaning only in a temporal formula. Elsewhere they are ordinary names.</summary>
    public static bool IsTemporal(string word) =>
        word is "ltl" or "does" or "holds" or "replies" or "doing" or "aborted" or "terminated" or "deadlock"
        || IsPathOperator(word);

    public static bool IsPathOperator(string word) => word is "AG" or "AF" or "AX" or "EG" or "EF" or "EX";

    /// <summary>The error for such a word where no formula is being read.</summary>
    public static string OutsideFormula(string word) =>
        $"'{word}' belongs in a temporal formula after |=, and brackets may be missing: "
        + "and, or and implies end the formula unless they stand in brackets, as in P |= AG (f or g)";

    public static string Of(BinaryOperator binary) =>
        binary switch
        {
            BinaryOperator.Add => "+",
            BinaryOperator.Subtract => "-",
            BinaryOperator.Multiply => "*",
            BinaryOperator.Divide => "/",
            BinaryOperator.Power => "^",
            BinaryOperator.Range => "..",
            BinaryOperator.Concatenate => "++",
            BinaryOperator.Equal => "==",
            BinaryOperator.Unequal => "!=",
            BinaryOperator.Less => "<",
            BinaryOperator.AtMost => "<=",
            BinaryOperator.Greater => ">",
            BinaryOperator.AtLeast => ">=",
            _ => throw new ArgumentOutOfRangeException(nameof(binary)),
        };

    /// <summary>The comparison that a mathematical sign stands for, if any.</summary>
    public static BinaryOperator? ComparisonOf(char sign) =>
        sign switch
        {
            '≤' or '⊑' => BinaryOperator.AtMost,
            '≥' => BinaryOperator.AtLeast,
            '≠' => BinaryOperator.Unequal,
            _ => null,
        };

    public static Quantifier? QuantifierOf(string word) =>
        word switch
        {
            "forall" => Quantifier.ForAll,
            "exists" => Quantifier.Exists,
            "count" => Quantifier.Count,
            "distinct" => Quantifier.Distinct,
            "concat" => Quantifier.Concat,
            "sum" => Quantifier.Sum,
            "max" => Quantifier.Max,
            "min" => Quantifier.Min,
            "tally" => Quantifier.Tally,
            _ => null,
        };

    public static LiteralKind? LiteralKindOf(string word) =>
        word switch
        {
            "code" => LiteralKind.Code,
            "pglb" => LiteralKind.Pglb,
            "pga" => LiteralKind.Pga,
            "thread" => LiteralKind.Thread,
            "map" => LiteralKind.Map,
            "antimap" => LiteralKind.Antimap,
            "layout" => LiteralKind.Layout,
            "service" => LiteralKind.Service,
            _ => null,
        };
}
