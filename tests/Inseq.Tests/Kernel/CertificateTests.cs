using System.Text.Json.Nodes;
using FsCheck.Fluent;
using Inseq.Kernel;

namespace Inseq.Tests;

internal sealed class CertificateTests : Workspace
{
    private static readonly string Hard = HardFamily.Of(2, 14).ToString();

    private static readonly Dictionary<string, string[]> Commands = new()
    {
        ["shortest"] = ["shortest", Hard],
        ["code"] = ["shortest", Arbitrary.Example],
        ["equal"] = ["equal", @"/a;/b;+/c;\#3;!", "P = a o b o (a o b o (P <| c |> S) <| c |> S)"],
        ["different"] = ["equal", "P = D <| a |> (D <| b |> (S <| c |> D))", "P = D <| a |> (D <| b |> c o D)"],
        ["none"] = ["jumps", "4", "5"],
        ["witness"] = ["jumps", "2", "2", "--length", "7", "--actions", "3"],
        ["one"] = ["jumps", "1", "2"],
        ["largest"] = ["jumps", "3"],
    };

    private static Verification Verify(JsonNode certificate) => Verifier.Verify(certificate.ToJsonString());

    /// <summary>Paths go by names and indices; first, middle and last stand for those indices. No value removes the element.</summary>
    private static JsonNode Damaged(JsonNode certificate, string path, string value)
    {
        static int Index(JsonNode array, string step) =>
            step switch
            {
                "first" => 0,
                "middle" => array.AsArray().Count / 2,
                "last" => array.AsArray().Count - 1,
                _ => int.Parse(step, null),
            };

        var copy = certificate.DeepClone();
        string[] steps = path.Split('.');
        var parent = steps[..^1]
            .Aggregate(copy, (node, step) => node is JsonArray ? node[Index(node, step)] : node[step]);
        if (parent is not JsonArray array)
            parent[steps[^1]] = JsonNode.Parse(value ?? "null");
        else if (value is null)
            array.RemoveAt(Index(array, steps[^1]));
        else
            array[Index(array, steps[^1])] = JsonNode.Parse(value);
        return copy;
    }

    private JsonNode Certify(params string[] command)
    {
        Assert.That(Inseq([.. command, "--certificate", In("c.json")]).Error, Is.Empty);
        return JsonNode.Parse(File.ReadAllText(In("c.json")));
    }

    [Test]
    public void The_kernel_references_nothing_but_the_framework() =>
        Assert.That(
            typeof(Verifier).Assembly.GetReferencedAssemblies().Select(name => name.Name),
            Is.All.StartWith("System")
        );

    [TestCase("shortest", "length 33, and no C-program is shorter")]
    [TestCase("code", "length 6, and no C-program is shorter")]
    [TestCase("equal", "the threads are equal")]
    [TestCase("different", "the threads differ")]
    [TestCase("none", "no code in C_4 has the a-5-property")]
    [TestCase("witness", "has the a-2-property")]
    [TestCase("largest", "the largest n for which code in C_3 has the a-n-property is 2")]
    public void A_good_certificate_is_valid(string kind, string reason) =>
        Assert.That(
            Verify(Certify(Commands[kind])),
            Has.Property("Valid").True.And.Property("Reason").Contains(reason)
        );

    [TestCase("code", "format", "2", "the format is not 1")]
    [TestCase("code", "schema", "2", "the schema is not 1")]
    [TestCase("code", "command", "\"psi\"", "the command is not")]
    [TestCase("code", "command", "7", "command is not text")]
    [TestCase("code", "length", "5", "the length is not that of the program")]
    [TestCase("code", "length", "6.5", "length is not a whole number")]
    [TestCase("code", "lowerBound", "7", "lower bound of 6, not 7")]
    [TestCase("code", "lowerBound", "5", "optimal does not say")]
    [TestCase("code", "optimal", "false", "optimal does not say")]
    [TestCase("code", "optimal", "1", "optimal is not true or false")]
    [TestCase("code", "evidence", null, "lower bound of 5, not 6")]
    [TestCase("code", "evidence", "[]", "evidence is not an object")]
    [TestCase("code", "program", @"""/b;+/b;\\c;+/d;!;\\#5""", "the program has another thread")]
    [TestCase("code", "program", @"""/a;+/b;\\c;-/d;!;\\#5""", "the program has another thread")]
    [TestCase("code", "program", @"""/a;+/b;\\c;+/d;!;\\#4""", "the program has another thread")]
    [TestCase("code", "program", @"""/a;+/b;\\c;+/d;!;\\#6""", "control can leave")]
    [TestCase("code", "program", @"""/a;+/b;\\c;+/d;!;\\#5;+/a;!""", "control can leave")]
    [TestCase("code", "program", @"""/a;+/b;;+/d""", "instruction 3 of program is malformed")]
    [TestCase("code", "question.code", "\"/a;!\"", "the question's code has another thread")]
    [TestCase("code", "question.start", "2", "the question's code has another thread")]
    [TestCase("code", "question.states", "[]", "one state or more")]
    [TestCase("code", "question.states.last", "\"X\"", "is not S, D or an action")]
    [TestCase("code", "question.states.2.action", "\"a\"", "not minimal")]
    [TestCase("shortest", "question.states.first.action", "\"a\"", "not minimal")]
    [TestCase("shortest", "question.states.first.false", "0", "another thread")]
    [TestCase("shortest", "question.states.middle.action", "\"z\"", "another thread")]
    [TestCase("shortest", "question.states.middle.true", "14", "is not a whole number from 0 to 13")]
    [TestCase("shortest", "question.states.last.true", "0", "another thread")]
    [TestCase("shortest", "evidence.tours", "[]", "names no slot that is left")]
    [TestCase("shortest", "evidence.order", "[]", "the order leaves out")]
    [TestCase("equal", "equal", "false", "replies is not an array")]
    [TestCase("equal", "replies", "[]", "no separating replies")]
    [TestCase("equal", "question.left.start", "2", "does not relate the roots")]
    [TestCase("equal", "question.right.states.2.action", "\"z\"", "start differently")]
    [TestCase("equal", "evidence.bisimulation.first", null, "does not relate the roots")]
    [TestCase("equal", "evidence.bisimulation.middle", null, "are not related")]
    [TestCase("equal", "evidence.bisimulation.last", null, "are not related")]
    [TestCase("equal", "evidence.bisimulation.last", "[1]", "is not a pair")]
    [TestCase("equal", "evidence.bisimulation.last.0", "6", "from 0 to 5")]
    [TestCase("different", "equal", "true", "no separating replies")]
    [TestCase("different", "replies", "[]", "agree where the replies end")]
    [TestCase("different", "replies.first", "true", "do not both act alike before replies[1]")]
    [TestCase("different", "replies.middle", "true", "do not both act alike before replies[2]")]
    [TestCase("different", "replies.last", "false", "agree where the replies end")]
    [TestCase("different", "replies", "[false, false, true, true]", "do not both act alike before replies[3]")]
    [TestCase("none", "n", "4", "n is not that of the question")]
    [TestCase("none", "exists", "true", "code is not text")]
    [TestCase("none", "code", "\"!\"", "comes with a witness")]
    [TestCase("none", "start", "1", "comes with a witness")]
    [TestCase("none", "question.n", null, "without a depth")]
    [TestCase("none", "question.k", "5", "the invariant lacks")]
    [TestCase("none", "evidence.depth", "6", "depth is not a whole number from 1 to 5")]
    [TestCase("none", "evidence.invariant.first", null, "lacks the empty crossing")]
    [TestCase("none", "evidence.invariant.middle", null, "the invariant lacks [")]
    [TestCase("none", "evidence.invariant.last", null, "the invariant lacks [")]
    [TestCase("none", "evidence.invariant.last", "[0]", "holds the finished crossing")]
    [TestCase("none", "evidence.invariant.last", "[5]", "from -4 to 4")]
    [TestCase("witness", "question.k", "1", "a jump of more than 1")]
    [TestCase("witness", "question.length", "6", "longer than the question allows")]
    [TestCase("witness", "question.actions", "2", "more actions than the question allows")]
    [TestCase("witness", "start", "1", "after 0 replies the code does not always do a")]
    [TestCase("witness", "start", "2", "after 1 replies the code does not always do a")]
    [TestCase("witness", "start", "8", "from 1 to 7")]
    [TestCase("witness", "code", @"""#;+\\a;+/a;\\#2;+/a;/c;/d""", "two series of 2 replies lead to the same thread")]
    [TestCase("witness", "code", @"""/b;+\\a;+/a;\\#2;+/a;/c;/a""", "after 2 replies the code can still do a")]
    [TestCase(
        "shortest",
        "question.states.last.false",
        "14",
        "question.states[13].false is not a whole number from 0 to 13"
    )]
    [TestCase("equal", "evidence.bisimulation.last.1", "8", "[1] is not a whole number from 0 to 7")]
    [TestCase("witness", "code", @"""/b;+\\a;+/a;\\#2;+/c;/c;/d""", "after 1 replies the code does not always do a")]
    [TestCase("one", "question.k", "2", "the invariant lacks")]
    [TestCase("largest", "n", "1", "can still do a")]
    [TestCase("largest", "question.k", "4", "the invariant lacks")]
    [TestCase("largest", "evidence", null, "evidence is not an object")]
    public void A_damaged_certificate_gets_its_rejection(string kind, string path, string value, string reason) =>
        Assert.That(
            Verify(Damaged(Certify(Commands[kind]), path, value)),
            Has.Property("Valid").False.And.Property("Reason").Contains(reason)
        );

    [Test]
    public void Damaged_evidence_for_a_bound_gets_its_rejection([Values("first", "middle", "last")] string at)
    {
        var good = Certify(Commands["shortest"]);
        string Rejection(string path, string value) =>
            Verify(Damaged(good, path, value)) is (false, var reason) ? reason : "valid";

        Assert.That(Rejection($"evidence.order.{at}", null), Does.Contain("the order leaves out"));
        Assert.That(Rejection($"evidence.order.{at}", "\"x999\""), Does.Contain("names no slot"));
        Assert.That(Rejection($"evidence.tours.{at}.anchor", "0"), Does.Contain("meets the root"));
        Assert.That(Rejection($"evidence.tours.{at}.anchor", "999"), Does.Contain("anchor is not a whole number"));
        Assert.That(
            Rejection($"evidence.tours.{at}.true", "[999]"),
            Does.Match("sets a variable|odd letter|has no gap|meets the root|not anchored")
        );
        Assert.That(
            Rejection($"evidence.tours.{at}", good["evidence"]["tours"][1].ToJsonString()),
            Does.Contain("listed twice")
        );
    }

    [TestCase("{\"format\": 2, \"format\": 1}")]
    [TestCase("{\"\\ud800\": 1}")]
    public void A_doubled_or_broken_name_is_not_JSON(string text) =>
        Assert.That(() => Verifier.Verify(text), Throws.InstanceOf<System.Text.Json.JsonException>());

    [Test]
    public void A_state_that_the_root_does_not_reach_cannot_raise_the_bound()
    {
        var certificate = Certify(Commands["shortest"]);
        certificate["question"]["states"].AsArray().Add("S");
        Assert.That(Verify(certificate).Reason, Is.EqualTo("the program has another thread"));
    }

    [Test]
    public void The_kernel_computes_exactly_the_engines_bound()
    {
        var random = new Random(1);
        var wide = Unfolding.From(0, s => s < 30 ? Move<int>.Act(s + 1, "a", s + 30)
            : s < 59 ? Move<int>.Act(59, $"b{s}", 60)
            : s == 59 ? Move<int>.S
            : Move<int>.Act(60, "c", 59));
        foreach (
            var thread in Enumerable
                .Range(0, 400)
                .Select(i => Samples.Tangled(random, 3 + (i % 40)))
                .Concat([wide, Samples.DenseTests(random, 120), Samples.RandomMinimal(random, 1000), Samples.Z(5)])
        )
        {
            var certificate = Certify("shortest", thread.ToString(), "--jobs", "1");
            int bound = (int)certificate["lowerBound"];
            Assert.That(Verify(certificate).Valid, thread.ToString());
            Assert.That(
                Verify(Damaged(certificate, "lowerBound", $"{bound + 1}")).Reason,
                Is.EqualTo($"the evidence gives a lower bound of {bound}, not {bound + 1}")
            );
        }
    }

    /// <summary>A forger offers every tour that the kernel accepts, and drops slots at will.</summary>
    [Test]
    public void No_tours_and_no_order_give_a_bound_above_the_shortest_length()
    {
        var (random, accepted, sharp) = (new Random(2), 0, 0);
        for (int i = 0; i < 150; i++)
        {
            var thread = Samples.Tangled(random, 5);
            var certificate = Damaged(Certify("shortest", thread.ToString()), "lowerBound", "999");
            var (windows, tours, found) = (new Windows(thread), new JsonArray(), new List<Tour>());
            string Reason(JsonArray order) =>
                Verify(
                    Damaged(
                        certificate,
                        "evidence",
                        $"{{\"tours\":{tours.ToJsonString()},\"order\":{order.ToJsonString()}}}"
                    )
                ).Reason;

            for (int draw = 0; draw < 40; draw++)
            {
                bool[] values =
                [
                    .. Enumerable
                        .Range(0, windows.VariableCount)
                        .Select(v => v < thread.StateCount && random.Next(2) == 0),
                ];
                windows.ToWord(values, found, 100);
                int[] ones =
                [
                    .. Enumerable
                        .Range(0, values.Length)
                        .Where(v =>
                            values[v]
                            && (found.Count == 0 || found[^1].Conditions.Any(condition => condition.Variable == v))
                        ),
                ];
                tours.Add(
                    new JsonObject
                    {
                        ["anchor"] =
                            draw % 2 == 0 && found.Count > 0 ? found[^1].Anchor : random.Next(windows.VariableCount),
                        ["true"] = new JsonArray([.. ones.Select(v => (JsonNode)v)]),
                    }
                );
                if (Reason([]).Contains("tour", StringComparison.Ordinal))
                    tours.RemoveAt(tours.Count - 1);
            }

            var order = new JsonArray();
            while (Reason(order).Split("the order leaves out ") is [_, var slot])
                order.Add((i % 3 == 0 && random.Next(4) == 0 ? "-" : "") + slot);
            int bound = int.Parse(Reason(order).Split(' ', ',')[7], null),
                shortest = WordSearch.Shortest(thread).Length;
            Assert.That(bound, Is.LessThanOrEqualTo(shortest), thread.ToString());
            (accepted, sharp) = (accepted + tours.Count, sharp + (bound == shortest ? 1 : 0));
        }

        Assert.That(Math.Min(accepted, sharp), Is.GreaterThan(50));
    }

    [Test]
    public void Every_answer_of_equal_is_certified() =>
        Arbitrary
            .Code(1, 5, 3)
            .Two()
            .Zip(Gen.Choose(0, 5))
            .Check(drawn =>
            {
                var ((x, y), from) = drawn;
                var certificate = Certify("equal", $"{x};", $"{y};", "--from", $"{from}");
                Assert.That(
                    (Verify(certificate).Valid, (bool)certificate["equal"]),
                    Is.EqualTo((true, x.At(from).Equals(y.At(from))))
                );
            });

    [Test]
    public void The_kernel_reads_any_name() =>
        Arbitrary
            .Thread(6, Arbitrary.AwkwardNames)
            .Check(thread => Assert.That(Verify(Certify("shortest", thread.ToString())).Valid), 100);

    [Test]
    public void The_kernels_minimality_agrees_with_refinement() =>
        Arbitrary
            .Thread(12, "a")
            .Check(thread =>
            {
                var states = Certify("equal", thread.ToString(), "!")["question"]["left"]["states"].ToJsonString();
                string reason = Verify(
                    Damaged(Certify("shortest", thread.ToString()), "question.states", states)
                ).Reason;
                Assert.That(
                    reason == "the thread is not minimal",
                    Is.EqualTo(thread.Minimal().StateCount < thread.StateCount)
                );
            });

    [Test]
    public void Each_k_has_a_certificate_for_its_largest_depth([Range(0, 5)] int k) =>
        Assert.That(Verify(Certify("jumps", $"{k}")).Reason, Does.EndWith($" is {JumpBound.LargestDepth(k)}"));

    /// <summary>The two sweeps share no code, and the invariant is the least one, so each crossing in it is needed.</summary>
    [Test]
    public void No_crossing_can_be_left_out_of_an_invariant()
    {
        var certificate = Certify(Commands["none"]);
        Assert.That(
            Enumerable.Range(0, 41).Select(i => Verify(Damaged(certificate, $"evidence.invariant.{i}", null)).Valid),
            Is.All.False
        );
    }
}
