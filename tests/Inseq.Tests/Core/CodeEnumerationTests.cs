namespace Inseq.Tests;

internal sealed class CodeEnumerationTests
{
    [Test]
    public void The_last_position_varies_fastest()
    {
        IEnumerable<Code> codes = CodeEnumeration.Exactly(Instruction.Alphabet(0, 0), 2, programsOnly: false);
        Assert.That(string.Join(' ', codes), Is.EqualTo("!;! !;# #;! #;#"));
    }

    [Test]
    public void Leaving_unreached_positions_alone_loses_no_thread()
    {
        List<Instruction> alphabet = Instruction.Alphabet(1, 3);
        Code[] few = [.. CodeEnumeration.UpToUnreached(alphabet, 4, Reached)];
        Code[] all = [.. CodeEnumeration.Exactly(alphabet, 4, programsOnly: false)];

        Assert.That(ThreadsOf(few).SetEquals(ThreadsOf(all)));
        Assert.That(few.Length, Is.LessThan(all.Length / 3));
    }

    private static HashSet<RegularThread> ThreadsOf(Code[] codes) => [.. codes.Select(code => code.LeftToRight())];

    private static IEnumerable<int> Reached(Code code)
    {
        var positions = new List<int>();
        Unfolding.From(1, RecordedStep);
        return positions.Where(code.Has);

        Move<int> RecordedStep(int j)
        {
            positions.Add(j);
            return PlainSemantics.Step(code, j);
        }
    }
}
