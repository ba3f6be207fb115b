using System.Text.Json.Nodes;

namespace Inseq.Tests;

internal sealed class JumpsCertificateTests : KernelFixture
{
    [Test]
    public void A_good_witness_is_valid() => AssertValid(WithWitness(), "has the a-2-property");

    [Test]
    public void A_good_invariant_is_valid() => AssertValid(WithInvariant(), "no code in C_4 has the a-5-property");

    [Test]
    public void A_good_largest_n_is_valid() =>
        AssertValid(Certify("jumps", "3"), "the largest n for which code in C_3 has the a-n-property is 2");

    [TestCase("question.k", "1", "a jump of more than 1")]
    [TestCase("question.length", "6", "longer than the question allows")]
    [TestCase("question.actions", "2", "more actions than the question allows")]
    [TestCase("start", "1", "after 0 replies the code does not always do a")]
    [TestCase("start", "2", "after 1 replies the code does not always do a")]
    [TestCase("start", "8", "from 1 to 7")]
    [TestCase("code", @"""#;+\\a;+/a;\\#2;+/a;/c;/d""", "two series of 2 replies lead to the same thread")]
    [TestCase("code", @"""/b;+\\a;+/a;\\#2;+/a;/c;/a""", "after 2 replies the code can still do a")]
    [TestCase("code", @"""/b;+\\a;+/a;\\#2;+/c;/c;/d""", "after 1 replies the code does not always do a")]
    public void A_damaged_witness_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(WithWitness(), path, value), reason);

    [TestCase("n", "4", "n is not that of the question")]
    [TestCase("exists", "true", "code is not text")]
    [TestCase("code", "\"!\"", "comes with a witness")]
    [TestCase("start", "1", "comes with a witness")]
    [TestCase("question.n", null, "without a depth")]
    [TestCase("question.k", "5", "the invariant lacks")]
    [TestCase("evidence.depth", "6", "depth is not a whole number from 1 to 5")]
    [TestCase("evidence.invariant.first", null, "lacks the empty crossing")]
    [TestCase("evidence.invariant.middle", null, "the invariant lacks [")]
    [TestCase("evidence.invariant.last", null, "the invariant lacks [")]
    [TestCase("evidence.invariant.last", "[0]", "holds the finished crossing")]
    [TestCase("evidence.invariant.last", "[5]", "from -4 to 4")]
    public void A_damaged_invariant_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(WithInvariant(), path, value), reason);

    [TestCase("n", "1", "can still do a")]
    [TestCase("question.k", "4", "the invariant lacks")]
    [TestCase("evidence", null, "evidence is not an object")]
    public void A_damaged_largest_n_gets_its_rejection(string path, string value, string reason) =>
        AssertRejected(Damaged(Certify("jumps", "3"), path, value), reason);

    [Test]
    public void The_invariant_for_jumps_of_one_does_not_serve_for_jumps_of_two() =>
        AssertRejected(Damaged(Certify("jumps", "1", "2"), "question.k", "2"), "the invariant lacks");

    [Test]
    public void Each_k_has_a_certificate_for_its_largest_depth([Range(0, 5)] int k) =>
        Assert.That(Verify(Certify("jumps", $"{k}")).Reason, Does.EndWith($" is {JumpBound.LargestDepth(k)}"));

    /// <summary>The two sweeps share no code, and the invariant is the least one, so each crossing is needed.</summary>
    [Test]
    public void No_crossing_can_be_left_out_of_an_invariant()
    {
        const int Crossings = 41;
        var certificate = WithInvariant();
        for (int i = 0; i < Crossings; i++)
            AssertRejected(Damaged(certificate, $"evidence.invariant.{i}", null), "the invariant lacks");
    }

    private JsonNode WithWitness() => Certify("jumps", "2", "2", "--length", "7", "--actions", "3");

    private JsonNode WithInvariant() => Certify("jumps", "4", "5");
}
