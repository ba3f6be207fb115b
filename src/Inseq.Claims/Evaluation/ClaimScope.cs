using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The loops that one claim has entered, with their cases so far.</summary>
internal sealed class ClaimScope(int seed)
{
    /// <summary>
    /// The key is a loop's place, so that all instances of a function share the tallies of its loops.
    /// </summary>
    private readonly OrderedDictionary<Place, Tally> tallies = [];

    /// <summary>How often a quantifier has been exhausted so far. It serves as a clock.</summary>
    public long Clock { get; private set; }

    /// <summary>The loops that have gone through cases, in the order in which they were first entered.</summary>
    public IEnumerable<Tally> Enumerated => tallies.Values.Where(tally => tally.WasEnumerated);

    /// <summary>Starts a run through the cases of a loop.</summary>
    public Tally Enter(BoundLoop loop)
    {
        Tally tally = TallyOf(loop);
        tally.WasEnumerated = true;
        return tally;
    }

    /// <summary>Starts a run through the members of a domain that a built-in has got at that place.</summary>
    public Tally Enter(Place argument, string domain)
    {
        tallies.TryAdd(argument, new Tally(argument, domain, seed: null) { WasEnumerated = true });
        return tallies[argument];
    }

    /// <summary>Records that a quantifier has found no deciding case. Without any case, that says nothing.</summary>
    public void Exhausted(Tally tally)
    {
        Clock++;
        tally.LastExhausted = Clock;
    }

    /// <summary>Records a loop that was proved for all its cases at once, and whether it had any.</summary>
    public void Proved(BoundLoop loop, bool hasCases)
    {
        Tally tally = TallyOf(loop);
        Exhausted(tally);
        tally.IsExcused |= hasCases;
    }

    /// <summary>An evaluation has stopped early. The loops that it ran might have had cases later on.</summary>
    /// <param name="start">The value of <see cref="Clock"/> when it began.</param>
    public void StopEarly(long start)
    {
        for (int i = 0; i < tallies.Count; i++)
        {
            Tally tally = tallies.GetAt(i).Value;
            tally.IsExcused |= tally.LastExhausted > start;
        }
    }

    /// <summary>A quantifier may be empty now and then. If it always is, the claim is not what was meant.</summary>
    /// <exception cref="InputException">One always was.</exception>
    public void RequireCases()
    {
        if (tallies.Values.FirstOrDefault(tally => tally.IsVacuous) is { } empty)
            throw empty.Place.Error($"there is no case at all for {empty.Ranges}, so the claim says nothing");
    }

    /// <summary>Takes over what was counted in another scope, just as if it had been counted here, and now.</summary>
    public void Add(ClaimScope later)
    {
        foreach (Tally part in later.tallies.Values)
        {
            tallies.TryAdd(part.Place, part.Blank());
            Tally whole = tallies[part.Place];
            whole.Count += part.Count;
            whole.WasEnumerated |= part.WasEnumerated;
            whole.IsExcused |= part.IsExcused;
            if (part.LastExhausted is not null)
                Exhausted(whole);
        }
    }

    private Tally TallyOf(BoundLoop loop)
    {
        if (!tallies.TryGetValue(loop.Place, out Tally? tally))
        {
            tally = new Tally(loop.Place, loop.RangesText, loop is BoundSample ? seed : null);
            tallies.Add(loop.Place, tally);
        }

        return tally;
    }
}
