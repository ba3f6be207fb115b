namespace Inseq.Tests;

internal sealed class StackCompositionTests
{
    [Test]
    public void Requests_on_different_runs_do_not_share_a_budget()
    {
        // No run makes more than one request. Those of U and V both lead to W, which is known by then.
        const string equations = """
            P = A <| a |> B
            A = a o W
            B = U <| a |> V
            U = s.pop o W
            V = s.topeq:1 o W
            W = S
            """;
        var composition = new StackComposition(RegularThread.Parse(equations), "s", Ones: 0);
        Assert.That(composition.Pi(3, budget: 1), Is.EqualTo(RegularThread.Parse("P = a o a o S")));
    }

    [Test]
    public void The_budget_is_for_the_requests_between_two_actions()
    {
        var composition = new StackComposition(RegularThread.Parse("P = s.push:1^3 o a o P"), "s", Ones: 0);
        Assert.That(composition.Pi(4, budget: 3), Is.EqualTo(RegularThread.Parse("P = a^4 o D")));
        Assert.Throws<UndecidedException>(() => composition.Pi(4, budget: 2));
    }
}
