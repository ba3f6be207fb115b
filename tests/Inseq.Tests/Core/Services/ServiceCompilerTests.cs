namespace Inseq.Tests;

/// <summary>Holds the compiled table of a service with variables against an interpreter of its clauses.</summary>
internal sealed class ServiceCompilerTests
{
    [Test]
    public void The_table_answers_as_the_clauses_do() => Compare(services: 200);

    [Test]
    [Category("Long")]
    public void Many_tables_answer_as_their_clauses_do() => Compare(services: 20_000);

    [Test]
    [Category("Long")]
    public void A_counter_may_go_up_to_a_million()
    {
        var counter = Service.Parse("var n in 0..1000000, inc when n < 1000000 -> true; n := n + 1, zero -> n == 0");
        Assert.That(counter.StateCount, Is.EqualTo(1_000_001));
        Assert.That(counter.ValueOf(1_000_000, 0), Is.EqualTo(1_000_000));
        Assert.That(counter.Answer(1_000_000, "inc"), Is.Null);
    }

    [Category("Long")]
    [TestCase("var n in 0..9999999, inc -> true; n := n + 1", "number of states is past the limit of 1,048,576")]
    [TestCase("var n in 0..9999, set:v for v in 0..9999 -> true; n := v", "states times methods is past the limit")]
    [TestCase("is:u:v for u in 0..99999 for v in 0..99999 -> true", "is past the limit of 100,000")]
    [TestCase("is:u:v for u in 0..999999999 for v in 1..0 -> true", "is past the limit of 100,000")]
    public void A_service_that_is_too_large_names_the_limit(string text, string cause) =>
        Assert.That(Assert.Throws<InputException>(() => Service.Parse(text)).Cause, Does.Contain(cause));

    private static void Compare(int services)
    {
        int refused = 0;
        var replies = new HashSet<string>();
        for (int seed = 0; seed < services; seed++)
        {
            var plain = new PlainService(seed);
            List<string> expected = Steps(plain);
            if (expected.Exists(step => step.Contains("fault", StringComparison.Ordinal)))
            {
                var error = Assert.Throws<InputException>(() => Service.Parse(plain.Text), plain.Text);
                Assert.That(error.Cause, Does.StartWith("in the state x = "), plain.Text);
                refused++;
                continue;
            }

            var service = Service.Parse(plain.Text);
            Assert.That(Steps(service), Is.EqualTo(Sorted(expected)), plain.Text);
            Assert.That(Steps(ServiceTests.ReadBack(service)), Is.EqualTo(Steps(service)), plain.Text);
            replies.UnionWith(expected.Select(step => step.Split(' ')[2]));
        }

        Assert.That(refused, Is.InRange(services / 10, services / 2));
        Assert.That(replies, Is.EquivalentTo(["true", "false", "wait", "lack"]));
    }

    /// <summary>A line for each reachable state and method.</summary>
    private static List<string> Steps(PlainService plain)
    {
        var steps = new List<string>();
        List<int[]> states = [plain.Start];
        for (int i = 0; i < states.Count; i++)
        {
            foreach (string method in PlainService.Methods)
            {
                (string reply, int[] after) = plain.Ask(states[i], method);
                steps.Add(Step(states[i], method, reply, after));
                if (!states.Exists(state => state.SequenceEqual(after)))
                    states.Add(after);
            }
        }
        return steps;
    }

    private static string Steps(Service service)
    {
        int[] Values(int state) => [.. service.Variables.Select((_, variable) => service.ValueOf(state, variable))];

        string StepOf(int state, string method)
        {
            if (service.Answer(state, method) is { } answer)
                return Step(Values(state), method, Wording.Reply(answer.Reply), Values(answer.Next));
            return Step(Values(state), method, service.Waits(state, method) ? "wait" : "lack", Values(state));
        }

        IEnumerable<int> states = Enumerable.Range(0, service.StateCount);
        return Sorted([.. states.SelectMany(state => PlainService.Methods.Select(method => StepOf(state, method)))]);
    }

    /// <summary>The first step tells the initial state. The order of the others does not matter.</summary>
    private static string Sorted(List<string> steps) =>
        string.Join('\n', steps.Order(StringComparer.Ordinal).Prepend(steps[0]));

    private static string Step(int[] before, string method, string reply, int[] after) =>
        $"{string.Join(',', before)} {method} {reply} {string.Join(',', after)}";
}
