using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>Stories of random walks, held against the plain semantics and the use operator.</summary>
internal sealed class TraceStoryTests
{
    private static readonly string[] Actions =
    [
        .. "a b a r.get r.set:T r.set:F r.get r.flip b1.get b1.set:T b2.get b2.set:T s.push:1 s.pop".Split(' '),
    ];

    private static readonly Service Flipper = Service.Parse("x get -> true y, y get -> false x, x flip -> true y");

    [TestCase(300)]
    [TestCase(20_000, Category = "Long")]
    public void A_story_agrees_with_its_trace_and_its_changes_add_up(int cases)
    {
        var failures = new HashSet<RequestFailure?>();
        var statuses = new HashSet<SystemStatus>();
        for (int seed = 0; seed < cases; seed++)
        {
            SystemTrace trace = Walk(SystemOfUsers(seed), new Random(seed));
            TraceStory story = trace.Story();
            AssertSameSteps(trace, story);
            AssertSameEnd(trace, story.End);
            AssertChangesAddUp(story);
            failures.UnionWith(story.End.Processes.Select(process => process.Failure));
            statuses.Add(story.End.Status);
        }

        Assert.That(failures, Is.SupersetOf(new RequestFailure?[] { RequestFailure.Refused, RequestFailure.Endless }));
        Assert.That(statuses, Is.EquivalentTo(Enum.GetValues<SystemStatus>()));
    }

    [Test]
    public void The_use_operator_remembers_the_first_thread_and_the_services_in_order()
    {
        var first = RegularThread.Parse("P = r.get o b2.get o q.get o b1.get o a o P");
        UseHistory history = first.Use("r", Flipper).UseNumberedRegisters().UseRegisters(["q"]).History;
        Assert.That(first.History, Is.Null);
        Assert.That(history.First, Is.SameAs(first));
        Assert.That(history.Services().Select(used => used.Channel), Is.EqualTo(["r", "b2", "b1", "q"]));
    }

    /// <summary>Each process has used up to three services, often on one channel, before the system's come.</summary>
    private static ThreadSystem SystemOfUsers(int seed)
    {
        var systems = new RandomSystems(seed);
        var random = new Random(~seed);
        RegularThread Used(RegularThread thread) =>
            random.Next(5) switch
            {
                0 => thread.Use("r", Service.Register),
                1 => thread.Use("r", Flipper),
                2 => thread.UseNumberedRegisters(),
                _ => thread,
            };
        RegularThread User() => Used(Used(Used(systems.Thread(Actions, mostStates: 8))));

        if (seed % 3 == 0)
            return ThreadSystem.Of(new StackComposition(User(), "s", random.Next(3)));
        ThreadProcess[] processes = [ThreadProcess.Of("P", User()), ThreadProcess.Of("Q", User())];
        return ThreadSystem.Interleave(processes).Use("r", Service.Register).UseStack("s", 0);
    }

    private static SystemTrace Walk(ThreadSystem system, Random random)
    {
        var plain = new PlainSystem(system);
        SystemState state = plain.Initial;
        var steps = new List<SystemStep>();
        while (steps.Count < 12)
        {
            steps.Add(random.GetItems(plain.Steps(state), 1)[0]);
            state = plain.After(state, steps[^1]);
        }
        return SystemTrace.Replay(system, new SystemPath(steps));
    }

    private static void AssertSameSteps(SystemTrace trace, TraceStory story)
    {
        IEnumerable<string> expected = trace
            .Path.Steps.Where(step => !step.IsIdle)
            .Select((step, i) => $"{step.Process} {trace.Plain.ActionOf(trace.States[i], step.Process)} {step.Reply}");
        IEnumerable<TraceAction> told = story.Steps.Select(step => step.Action);
        Assert.That(
            told.Select(each => $"{each.Process} {each.Action} {each.Result.Word}"),
            Is.EqualTo(expected).IgnoreCase
        );
    }

    private static void AssertSameEnd(SystemTrace trace, TraceEnd end)
    {
        bool Holds(Condition condition) => trace.Plain.Holds(condition, trace.States[^1], SystemStep.Idle);
        Assert.That(end.Status == SystemStatus.Terminated, Is.EqualTo(Holds(new Condition.Terminated())));
        Assert.That(end.Status == SystemStatus.Deadlock, Is.EqualTo(Holds(new Condition.Deadlock())));
    }

    /// <summary>Each change starts where the one before it ended, and the last gives the value at the end.</summary>
    private static void AssertChangesAddUp(TraceStory story)
    {
        var values = new Dictionary<(int? Owner, string Name), string>();
        foreach (TraceRow.Act row in Rows(story))
        {
            int? owner = row.Number is null ? row.Action.Process : null;
            foreach (ServiceChange change in (row.Action.Result as ActionResult.Answered)?.Changes ?? [])
            {
                Assert.That(change.From, Is.EqualTo(values.GetValueOrDefault((owner, change.Name), change.From)));
                values[(owner, change.Name)] = change.To;
            }
        }

        foreach (ServiceValue value in story.End.Services)
        {
            if (values.TryGetValue((value.Owner, value.Name), out string last))
                Assert.That(value.Value, Is.EqualTo(last));
            else
                Assert.That(value.IsAsAtStart);
        }
    }

    private static IEnumerable<TraceRow.Act> Rows(TraceStory story)
    {
        static IEnumerable<TraceRow.Act> Hidden(HiddenRow row) =>
            row.First.Select(each => new TraceRow.Act(null, each));
        IEnumerable<TraceRow.Act> later = story.Steps.SelectMany(step =>
            Hidden(step.Hidden).Prepend(new TraceRow.Act(step.Number, step.Action))
        );
        return Hidden(story.HiddenAtStart).Concat(later);
    }
}
