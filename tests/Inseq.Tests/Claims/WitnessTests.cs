using Inseq.Claims;

namespace Inseq.Tests;

/// <summary>Which traces a claim gets, and what is left of it when one cannot be made.</summary>
internal sealed class WitnessTests
{
    private const string Retry = "let P = thread { Try = (done o S) <| send |> Try }\n";

    private static readonly CheckOptions Wanted = new() { MakesWitnesses = true };

    [TestCase("P |= EF terminated", 1)]
    [TestCase("interleave(P, P) |= EF terminated", 1)]
    [TestCase("P |= AG EF terminated", 0)]
    [TestCase("interleave(P, P) |= AG not deadlock", 0)]
    [TestCase("(P |= EF terminated) and (P |= EG not terminated)", 2)]
    [TestCase("1 < 2 and 1 < 2 and 1 < 2 and 1 < 2 and 1 < 2 and 1 < 2 and (P |= EF terminated)", 1)]
    [TestCase("exists Q in [D, P]: Q |= EF terminated", 1)]
    [TestCase("not (P |= AF terminated) and not (P == S)", 0)]
    public void A_claim_that_holds_shows_its_witnesses_and_nothing_else(string statement, int witnesses)
    {
        string claim = $"{Retry}claim \"c\": {statement}";
        ClaimResult result = OneClaim.Check(claim, Wanted);
        Assert.That(result.IsMet, Is.True);
        Assert.That(result.Exhibits, Has.Count.EqualTo(witnesses));
        Assert.That(result.Exhibits.Select(exhibit => exhibit.Caption), Is.All.EqualTo("it holds along this run"));
        Assert.That(result.Exhibits.Select(exhibit => exhibit.Trace), Is.All.Not.Null);
        Assert.That(OneClaim.Check(claim).Exhibits, Is.Empty);
    }

    [Test]
    public void A_claim_that_holds_against_expectation_always_has_its_witness() =>
        Assert.That(
            OneClaim.Check($"{Retry}claim \"c\" expect refuted: P |= EF terminated").Exhibits.Single().Lines,
            Is.EqualTo(["1. Try    send  true", "2. Try_2  done  true", "then it terminates"])
        );

    [TestCase("{0} |= AG not deadlock")]
    [TestCase("{0} |= ltl(G not deadlock)")]
    [TestCase("interleave({0}, S) |= AG not deadlock")]
    [TestCase("use({0}, s, stack) |= AG not deadlock")]
    public void The_careless_worker_is_seen_to_acquire_twice(string statement)
    {
        string import = $"import {ActionName.Quote(Path.Combine(Workspace.Root, "models", "lock.inseq"))}\n";
        string claim = statement.Replace("{0}", "use(careless_worker, m, mutex)", StringComparison.Ordinal);
        Exhibit exhibit = OneClaim.Check($"{import}claim \"c\": {claim}").Exhibits.Single();
        string[] requests = [.. exhibit.Lines.Where(line => line.Contains("(hidden)"))];
        Assert.That(requests, Has.Length.EqualTo(2));
        Assert.That(requests[0], Does.Match("m.acquire +true .* m: free → held"));
        Assert.That(requests[1], Does.Match("m.acquire +refused .* has no method acquire while m = held"));
    }

    [Test]
    public void A_trace_that_cannot_be_made_leaves_a_line_and_the_other_exhibits()
    {
        (Exception Stop, string Reason)[] cases =
        [
            (new OperationCanceledException(), "stopped by the time limit or an interrupt"),
            (new InsufficientMemoryException(), "out of memory"),
            (new UndecidedException("it is too long"), "it is too long"),
        ];
        foreach ((Exception stop, string reason) in cases)
        {
            Exhibits both = Exhibits
                .OfCounterexample(() => throw stop)
                .Then(Exhibits.Of(() => new Exhibit("next", [])));
            Assert.That(
                both.Make().Select(exhibit => exhibit.Caption),
                Is.EqualTo([$"the verdict stands, but there is no trace: {reason}", "next"])
            );
        }
    }
}
