namespace Inseq.Tests;

internal sealed class ExtractionTests
{
    [TestCase("!", "P0 = S")]
    [TestCase("#", "P0 = D")]
    [TestCase(@"/a;/a;\#2", "P0 = a o P0")]
    [TestCase(@"/#2;/a;\#2", "P0 = D")]
    [TestCase(@"/a;\a", "P0 = a o P0")]
    [TestCase("/a;/#1000000000", "P0 = a o P1; P1 = D")]
    [TestCase("+/a;!", "P0 = P1 <| a |> P2; P1 = S; P2 = D")]
    [TestCase("-/a;!;#", "P0 = P1 <| a |> P2; P1 = D; P2 = S")]
    [TestCase(@"/#3;!;/b;+\a", "P0 = P1 <| a |> P2; P1 = b o P0; P2 = S")]
    [TestCase(@"/#3;!;/b;-\a", "P0 = P1 <| a |> P2; P1 = S; P2 = b o P0")]
    public void Code_has_its_thread(string code, string thread) =>
        Assert.That(Code.Parse(code).LeftToRight().Minimal().ToString(), Is.EqualTo(thread));

    [Test]
    public void Extraction_agrees_with_the_plain_semantics_from_every_position()
    {
        Arbitrary.Code().Check(AgreesFromEveryPosition);

        static void AgreesFromEveryPosition(Code code)
        {
            for (int j = -1; j <= code.Length + 1; j++)
            {
                bool[] difference = Separation.ShortestRun(code.At(j), PlainSemantics.Thread(code, j));
                Assert.That(difference, Is.Null, $"{code} at {j}");
            }
        }
    }

    [Test]
    public void A_state_remembers_its_instruction()
    {
        Arbitrary.Code().Check(StatesMatchInstructions);

        static void StatesMatchInstructions(Code code)
        {
            RegularThread thread = code.LeftToRight();
            foreach (int s in thread.Vertices.Where(s => !thread.IsDeadlock(s)))
                Assert.That(code[thread.Position(s).Value].Action, Is.EqualTo(thread.Action(s) ?? ""));
            Assert.That(thread.Vertices.Count(s => thread.Position(s) is null), Is.LessThanOrEqualTo(1));
        }
    }

    [TestCase("/#1;", 1)]
    [TestCase("/a;", 1_000_001)]
    public void A_million_instructions_need_no_stack(string instruction, int states)
    {
        Code code = Code.Parse(string.Concat(Enumerable.Repeat(instruction, 1_000_000)) + "!");
        Assert.That(code.LeftToRight().Minimal().StateCount, Is.EqualTo(states));
    }

    [TestCase("!", true)]
    [TestCase("/a", false)]
    [TestCase("+/a;!", false)]
    [TestCase(@"!;-\a", false)]
    [TestCase(@"+/a;!;\#2", true)]
    [TestCase(@"+/a;!;\#3", false)]
    [TestCase("!;/#1", false)]
    public void A_program_keeps_control_inside(string code, bool isProgram) =>
        Assert.That(Code.Parse(code).IsProgram, Is.EqualTo(isProgram));
}
