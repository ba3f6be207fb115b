using System.Text.Json.Nodes;

namespace Inseq.Tests;

internal sealed class ShortestCertificateTests : KernelFixture
{
    [Test]
    public void A_good_certificate_for_code_is_valid() =>
        AssertValid(ForCode(), "length 6, and no C-program is shorter");

    [Test]
    public void A_good_certificate_for_a_thread_is_valid() =>
        AssertValid(ForHardThread(), "length 33, and no C-program is shorter");

    [TestCase("length", "5", "the length is not that of the program")]
    [TestCase("length", "6.5", "length is not a whole number")]
    [TestCase("lowerBound", "7", "lower bound of 6, not 7")]
    [TestCase("lowerBound", "5", "optimal does not say")]
    [TestCase("optimal", "false", "optimal does not say")]
    [TestCase("optimal", "1", "optimal is not true or false")]
    [TestCase("evidence", null, "lower bound of 5, not 6")]
    [TestCase("evidence", "[]", "evidence is not an object")]
    [TestCase("program", @"""/b;+/b;\\c;+/d;!;\\#5""", "the program has another thread")]
    [TestCase("program", @"""/a;+/b;\\c;-/d;!;\\#5""", "the program has another thread")]
    [TestCase("program", @"""/a;+/b;\\c;+/d;!;\\#4""", "the program has another thread")]
    [TestCase("program", @"""/a;+/b;\\c;+/d;!;\\#6""", "control can leave")]
    [TestCase("program", @"""/a;+/b;\\c;+/d;!;\\#5;+/a;!""", "control can leave")]
    [TestCase("program", @"""/a;+/b;;+/d""", "instruction 3 of program is malformed")]
    [TestCase("question.code", "\"/a;!\"", "the question's code has another thread")]
    [TestCase("question.start", "2", "the question's code has another thread")]
    [TestCase("question.states", "[]", "one state or more")]
    [TestCase("question.states.last", "\"X\"", "is not S, D or an action")]
    [TestCase("question.states.2.action", "\"a\"", "not minimal")]
    public void A_damaged_certificate_for_code_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(ForCode(), path, value), reason);

    [TestCase("question.states.first.action", "\"a\"", "not minimal")]
    [TestCase("question.states.first.false", "0", "another thread")]
    [TestCase("question.states.middle.action", "\"z\"", "another thread")]
    [TestCase("question.states.middle.true", "14", "is not a whole number from 0 to 13")]
    [TestCase("question.states.last.true", "0", "another thread")]
    [TestCase("evidence.tours", "[]", "names no slot that is left")]
    [TestCase("evidence.order", "[]", "the order leaves out")]
    [TestCase("question.states.last.false", "14", "question.states[13].false is not a whole number from 0 to 13")]
    public void A_damaged_certificate_for_a_thread_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(ForHardThread(), path, value), reason);

    [Test]
    public void Damaged_evidence_for_a_bound_gets_its_rejection([Values("first", "middle", "last")] string at)
    {
        var good = ForHardThread();
        AssertRejected(Damaged(good, $"evidence.order.{at}", null), "the order leaves out");
        AssertRejected(Damaged(good, $"evidence.order.{at}", "\"x999\""), "names no slot");
        AssertRejected(Damaged(good, $"evidence.tours.{at}.anchor", "0"), "meets the root");
        AssertRejected(Damaged(good, $"evidence.tours.{at}.anchor", "999"), "anchor is not a whole number");

        string secondTour = good["evidence"]["tours"][1].ToJsonString();
        AssertRejected(Damaged(good, $"evidence.tours.{at}", secondTour), "listed twice");

        var (valid, reason) = Verify(Damaged(good, $"evidence.tours.{at}.true", "[999]"));
        Assert.That(valid, Is.False);
        Assert.That(reason, Does.Match("sets a variable|odd letter|has no gap|meets the root|not anchored"));
    }

    [Test]
    public void A_slot_has_one_spelling([Values("", "-", "t", "t00", "t+0", "t 0", "T0", "--t0")] string name)
    {
        var certificate = ForHardThread();
        var order = certificate["evidence"]["order"].AsArray();
        int index = order.GetValues<string>().ToList().IndexOf("t0");
        order[index] = name;
        AssertRejected(certificate, $"evidence.order[{index}] names no slot");
    }

    [Test]
    public void A_state_that_the_root_does_not_reach_cannot_raise_the_bound()
    {
        var certificate = ForHardThread();
        certificate["question"]["states"].AsArray().Add("S");
        Assert.That(Verify(certificate).Reason, Is.EqualTo("the program has another thread"));
    }

    [Test]
    public void The_kernel_reads_any_name()
    {
        var threads = Arbitrary.Thread(6, Arbitrary.AwkwardNames);
        threads.Check(thread => Assert.That(Verify(Certify("shortest", thread.ToString())).Valid), 100);
    }

    [Test]
    public void The_kernels_minimality_agrees_with_refinement()
    {
        var threads = Arbitrary.Thread(12, "a");
        threads.Check(thread =>
        {
            // A certificate of equal has the states as they were given.
            var states = Certify("equal", thread.ToString(), "!")["question"]["left"]["states"];
            var certificate = Damaged(Certify("shortest", thread.ToString()), "question.states", states.ToJsonString());
            bool foundEqualStates = Verify(certificate).Reason == "the thread is not minimal";
            Assert.That(foundEqualStates, Is.EqualTo(thread.Minimal().StateCount < thread.StateCount));
        });
    }

    private JsonNode ForCode() => Certify("shortest", Arbitrary.Example);

    private JsonNode ForHardThread() => Certify("shortest", HardFamily.Of(2, 14).ToString());
}
