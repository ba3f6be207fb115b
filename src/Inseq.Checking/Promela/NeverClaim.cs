namespace Inseq.Checking;

/// <summary>An automaton for the runs that break a formula, as a never claim.</summary>
/// <remarks>
/// A never claim has accepting states and no marks. So a state of the claim also counts the marks that it has seen in
/// turn, and accepts when it has seen them all.
/// </remarks>
internal sealed class NeverClaim(PromelaModel model, BuchiAutomaton automaton)
{
    public List<string> Lines(string name)
    {
        List<string> lines = [$"never {name} {{"];
        bool readsSteps = automaton.Conditions.SelectMany(each => each.Atoms).OfType<Condition.Replies>().Any();
        int delay = readsSteps ? 1 : 0;
        if (readsSteps)
            lines.Add($"  !{model.History.HasWaited(delay)}; /* A reply is known only after its step. */");
        string[] letters = [.. automaton.Conditions.Select(c => model.History.Ago(model.Conditions.Text(c), delay))];

        List<Place> places = [new Place(State: 0, Seen: 0)];
        HashSet<Place> known = [.. places];
        for (int done = 0; done < places.Count; done++)
        {
            Place place = places[done];
            lines.AddRange([$"{Label(place)}:", "  if"]);
            foreach (BuchiEdge edge in automaton.Edges[place.State])
            {
                Place target = After(place, edge);
                if (known.Add(target))
                    places.Add(target);
                lines.Add($"  :: {Guard(edge, letters)} -> goto {Label(target)}");
            }
            if (automaton.Edges[place.State].IsEmpty)
                lines.Add($"  :: {PromelaBool.False}");
            lines.Add("  fi;");
        }
        return [.. lines, "}"];
    }

    private static bool Has(ulong set, int member) => ((set >> member) & 1) != 0;

    private static string Guard(BuchiEdge edge, string[] letters)
    {
        IEnumerable<string> holding = letters.Where((_, i) => Has(edge.Holding, i));
        IEnumerable<string> failing = letters.Where((_, i) => Has(edge.Failing, i));
        return PromelaBool.All([.. holding, .. failing.Select(PromelaBool.Not)]);
    }

    private bool Accepts(Place place) => place.Seen == automaton.MarkCount;

    private string Label(Place place) => $"{(Accepts(place) ? "accept" : "state")}_{place.State}_{place.Seen}";

    private Place After(Place place, BuchiEdge edge)
    {
        int seen = Accepts(place) ? 0 : place.Seen;
        while (seen < automaton.MarkCount && Has(edge.Marks, seen))
            seen++;
        return new Place(edge.Target, seen);
    }

    private readonly record struct Place(int State, int Seen);
}
