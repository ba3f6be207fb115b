namespace Inseq.Core;

/// <summary>The maps of Sections 6 to 8.</summary>
public static class PaperMaps
{
    /// <summary>What h and its positive variant have in common.</summary>
    private const string SharedClauses = """
        +/a -> +/a; /#2; /#4
        +\a -> +/a; \#4; \#8
        /#k -> /#(3*k); #; #
        \#k -> \#(3*k); #; #
        !   -> !; #; #
        #   -> #; #; #
        """;

    private const string ClausesOfH = """
        /a  -> /a; /#2; #
        -/a -> -/a; /#2; /#4
        \a  -> /a; \#4; #
        -\a -> -/a; \#4; \#8
        """;

    private const string ClausesOfHPositive = """
        /a  -> +/a; /#2; /#1
        -/a -> +/a; /#5; /#1
        \a  -> +/a; \#4; \#5
        -\a -> +/a; \#7; \#5
        """;

    /// <summary>The identity.</summary>
    public static CodeMap Identity { get; } = new(isAnti: false, kind => [Template.Any(kind)]);

    /// <summary>rev, which reverses the code and every instruction's direction.</summary>
    public static CodeMap Rev { get; } = new(isAnti: true, kind => [Template.Any(kind.Reversed)]);

    /// <summary>h, whose images have no backward basic or test instruction.</summary>
    public static CodeMap H { get; } = CodeMap.Parse($"{SharedClauses}\n{ClausesOfH}");

    /// <summary>
    /// The variant of h that acts by positive forward tests alone. Its last clause is mended: the printed one is that
    /// of <c>+\a</c>.
    /// </summary>
    public static CodeMap HPositive { get; } = CodeMap.Parse($"{SharedClauses}\n{ClausesOfHPositive}");

    /// <summary>g = rev ∘ h, whose images have no forward basic or test instruction.</summary>
    public static CodeMap G { get; } = Rev.After(H);

    /// <summary>swap_(a,b), which exchanges two actions.</summary>
    public static CodeMap Swap(string a, string b) => StructuralBijection.Swap(a, b).Automorphism();

    /// <summary>flip_a, which exchanges + and - in the tests of an action.</summary>
    public static CodeMap Flip(string a) => StructuralBijection.Flip(a).Automorphism();
}
