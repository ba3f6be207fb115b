namespace Inseq.Tests;

internal sealed class AnEncodingTests
{
    /// <summary>In a shape, this marks the place of a leaf.</summary>
    private static readonly Instruction Hole = Instruction.Terminate;

    [Test]
    public void The_encoding_agrees_with_enumeration(
        [Range(0, 2)] int k,
        [Range(1, 3)] int length,
        [Values(0, 1, null)] int? others,
        [Range(1, 2)] int n
    )
    {
        List<Instruction> alphabet = Instruction.Alphabet(1 + (others ?? 1), k);
        bool exists = CodeEnumeration.Exactly(alphabet, length, programsOnly: false).Any(code => HasDepth(code, n));
        var question = new JumpQuestion(k, n)
        {
            Length = length,
            OtherActions = others,
            Engine = Engine.Z3,
        };
        Assert.That(JumpBound.Decide(question).Exists, Is.EqualTo(exists));
    }

    /// <summary>
    /// Depth 2 takes three tests, and a negative test is a positive one with its subtrees exchanged, so this
    /// enumeration misses nothing.
    /// </summary>
    [TestCase(0, 7)]
    [TestCase(1, 7)]
    public void With_few_actions_the_encoding_agrees_with_enumeration_at_depth_two(int others, int length)
    {
        Instruction[] leafAlphabet = [.. Instruction.Alphabet(1 + others, 2).Where(u => u.Action != "a")];
        IEnumerable<Code> candidates =
            from shape in ShapesOfDepthTwo(length)
            from leaves in CodeEnumeration.Exactly(leafAlphabet, 3, programsOnly: false)
            select Fill(shape, leaves.Instructions);
        bool exists = candidates.Any(code => HasDepth(code, 2));

        JumpResult result = JumpBound.Decide(new(2, 2) { Length = length, OtherActions = others });
        Assert.That(result.Exists, Is.EqualTo(exists).And.EqualTo(others > 0));
    }

    [TestCase(6, false)]
    [TestCase(7, true)]
    public void The_exported_question_is_satisfiable_if_the_answer_is_yes(int length, bool exists) =>
        Assert.That(JumpBound.Encode(new(2, 2) { Length = length }).TrySolve(out _, default), Is.EqualTo(exists));

    [TestCase(2, null)]
    [TestCase(2, 0)]
    [TestCase(31, 7)]
    public void An_exported_question_needs_a_length_and_a_small_depth(int n, int? length) =>
        Assert.That(() => JumpBound.Encode(new(2, n) { Length = length }), Throws.InstanceOf<InputException>());

    private static bool HasDepth(Code code, int n) => AnProperty.Depths(code, "a").Contains(n);

    /// <summary>Three tests and a jump, which have depth 2 if each hole gets an action of its own.</summary>
    private static IEnumerable<Code> ShapesOfDepthTwo(int length)
    {
        Instruction[] tests = [TreeInstructions.BackwardTest, TreeInstructions.ForwardTest];
        Instruction[] alphabet = [.. tests, Hole, Instruction.Jump(2), Instruction.Jump(-2)];
        Instruction[] ownActions = [.. Enumerable.Range(0, length).Select(TreeInstructions.Leaf)];
        return CodeEnumeration
            .Exactly(alphabet, length, programsOnly: false)
            .Where(shape => shape.Instructions.Count(u => u.Acts) == 3 && shape.Instructions.Count(u => u.IsJump) == 1)
            .Where(shape => HasDepth(Fill(shape, ownActions), 2));
    }

    private static Code Fill(Code shape, IEnumerable<Instruction> leaves)
    {
        var unused = new Queue<Instruction>(leaves);
        Instruction[] filled = [.. shape.Instructions];
        for (int i = 0; i < filled.Length; i++)
        {
            if (filled[i] == Hole)
                filled[i] = unused.Dequeue();
        }

        return new Code(filled);
    }
}
