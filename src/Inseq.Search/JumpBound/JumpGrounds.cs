using Inseq.Core;

namespace Inseq.Search;

/// <summary>What a <see cref="JumpResult"/> may rest on. Each is proved, on paper, in docs/jumps.md.</summary>
public static class JumpGrounds
{
    /// <summary>The largest n for each k, as <see cref="JumpBound.LargestDepth"/> gives it.</summary>
    public static Ground Theorem { get; } = new("the theorem on the a-n-property (docs/jumps.md)");

    /// <summary>At most k − 3 edges pass over a test. Both sweeps rely on it.</summary>
    public static Ground LemmaA { get; } = new("Lemma A on the edges over a test (docs/jumps.md)");

    /// <summary>The property needs 2ⁿ − 1 tests, and 5·2ⁿ⁻¹ − 3 instructions.</summary>
    public static Ground LemmaD { get; } = new("Lemma D on the number of cells (docs/jumps.md)");

    /// <summary>The form of code to which the sweep over cells and the question for Z3 confine themselves.</summary>
    public static Ground LemmaE { get; } = new("Lemma E on the form of shortest code (docs/jumps.md)");
}
