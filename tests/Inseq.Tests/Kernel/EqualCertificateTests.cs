using System.Text.Json.Nodes;
using FsCheck.Fluent;

namespace Inseq.Tests;

internal sealed class EqualCertificateTests : KernelFixture
{
    [Test]
    public void A_good_bisimulation_is_valid() => AssertValid(OfEqualThreads(), "the threads are equal");

    [Test]
    public void A_good_run_is_valid() => AssertValid(OfDifferentThreads(), "the threads differ");

    [TestCase("equal", "false", "replies is not an array")]
    [TestCase("replies", "[]", "no separating replies")]
    [TestCase("question.left.start", "2", "does not relate the roots")]
    [TestCase("question.right.states.2.action", "\"z\"", "start differently")]
    [TestCase("evidence.bisimulation.first", null, "does not relate the roots")]
    [TestCase("evidence.bisimulation.middle", null, "are not related")]
    [TestCase("evidence.bisimulation.last", null, "are not related")]
    [TestCase("evidence.bisimulation.last", "[1]", "is not a pair")]
    [TestCase("evidence.bisimulation.last.0", "6", "from 0 to 5")]
    [TestCase("evidence.bisimulation.last.1", "8", "[1] is not a whole number from 0 to 7")]
    public void A_damaged_bisimulation_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(OfEqualThreads(), path, value), reason);

    [TestCase("equal", "true", "no separating replies")]
    [TestCase("replies", "[]", "agree where the replies end")]
    [TestCase("replies.first", "true", "do not both act alike before replies[1]")]
    [TestCase("replies.middle", "true", "do not both act alike before replies[2]")]
    [TestCase("replies.last", "false", "agree where the replies end")]
    [TestCase("replies", "[false, false, true, true]", "do not both act alike before replies[3]")]
    public void A_damaged_run_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(OfDifferentThreads(), path, value), reason);

    [Test]
    public void Every_answer_of_equal_is_certified()
    {
        var questions = Arbitrary.Code(1, 5, 3).Two().Zip(Gen.Choose(0, 5));
        questions.Check(question =>
        {
            var ((left, right), start) = question;
            var certificate = Certify("equal", $"{left};", $"{right};", "--from", $"{start}");
            Assert.That(Verify(certificate).Valid);
            Assert.That((bool)certificate["equal"], Is.EqualTo(left.At(start).Equals(right.At(start))));
        });
    }

    private JsonNode OfEqualThreads() =>
        Certify("equal", @"/a;/b;+/c;\#3;!", "P = a o b o (a o b o (P <| c |> S) <| c |> S)");

    private JsonNode OfDifferentThreads() =>
        Certify("equal", "P = D <| a |> (D <| b |> (S <| c |> D))", "P = D <| a |> (D <| b |> c o D)");
}
