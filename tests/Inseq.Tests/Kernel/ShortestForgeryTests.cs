using System.Text.Json.Nodes;

namespace Inseq.Tests;

/// <summary>A forger offers every tour that the kernel accepts, and drops slots at will.</summary>
internal sealed class ShortestForgeryTests : KernelFixture
{
    [Test]
    public void No_tours_and_no_order_give_a_bound_above_the_shortest_length()
    {
        var random = new Random(2);
        int acceptedTours = 0;
        int sharpBounds = 0;
        for (int i = 0; i < 150; i++)
        {
            var thread = Samples.Tangled(random, 5);
            var certificate = Damaged(Certify("shortest", thread.ToString()), "lowerBound", "999");
            certificate["evidence"] = new JsonObject { ["tours"] = new JsonArray(), ["order"] = new JsonArray() };
            acceptedTours += OfferTours(certificate, thread, random);
            CompleteOrder(certificate, random, mayDrop: i % 3 == 0);

            int bound = ShownBound(certificate);
            int shortest = WordSearch.Shortest(thread).Length;
            Assert.That(bound, Is.LessThanOrEqualTo(shortest), thread.ToString());
            if (bound == shortest)
                sharpBounds++;
        }

        Assert.That(acceptedTours, Is.GreaterThan(50));
        Assert.That(sharpBounds, Is.GreaterThan(50));
    }

    /// <summary>Offers true tours and random ones in turn, and says how many the kernel let stand.</summary>
    private static int OfferTours(JsonNode certificate, RegularThread thread, Random random)
    {
        var tours = certificate["evidence"]["tours"].AsArray();
        var windows = new Windows(thread);
        var found = new List<Tour>();
        for (int draw = 0; draw < 40; draw++)
        {
            var values = new bool[windows.VariableCount];
            for (int state = 0; state < thread.StateCount; state++)
                values[state] = random.Next(2) == 0;
            windows.ToWord(values, found, 100);

            Tour latest = found.LastOrDefault();
            var trueVariables = Enumerable.Range(0, values.Length).Where(variable => values[variable]);
            if (latest is not null)
                trueVariables = trueVariables.Intersect(latest.Conditions.Select(condition => condition.Variable));
            int anchor = draw % 2 == 0 && latest is not null ? latest.Anchor : random.Next(values.Length);

            var listed = new JsonArray([.. trueVariables.Select(variable => (JsonNode)variable)]);
            tours.Add(new JsonObject { ["anchor"] = anchor, ["true"] = listed });
            if (Verify(certificate).Reason.Contains("tour", StringComparison.Ordinal))
                tours.RemoveAt(tours.Count - 1);
        }

        return tours.Count;
    }

    /// <summary>Appends whichever slot the kernel misses, until it misses none.</summary>
    private static void CompleteOrder(JsonNode certificate, Random random, bool mayDrop)
    {
        var order = certificate["evidence"]["order"].AsArray();
        while (Verify(certificate).Reason.Split("the order leaves out ") is [_, string slot])
        {
            if (mayDrop && random.Next(4) == 0)
                order.Add("-" + slot);
            else
                order.Add(slot);
        }
    }

    private static int ShownBound(JsonNode certificate)
    {
        const string Opening = "the evidence gives a lower bound of ";
        string reason = Verify(certificate).Reason;
        Assert.That(reason, Does.StartWith(Opening));
        return int.Parse(reason[Opening.Length..].Split(',')[0], null);
    }
}
