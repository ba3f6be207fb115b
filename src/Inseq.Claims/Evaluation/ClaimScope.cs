using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The loops that one claim has entered, in that order, with their cases so far.</summary>
internal sealed class ClaimScope(int seed)
{
    /// <summary>
    /// A loop in a function is one loop, however many instances the function has. So the key is its place.
    /// </summary>
    private readonly OrderedDictionary<Place, Tally> tallies = [];

    public IEnumerable<Tally> Tallies => tallies.Values;

    public Tally Enter(BoundLoop loop)
    {
        if (!tallies.TryGetValue(loop.Place, out Tally? tally))
        {
            tally = new Tally(loop, tallies.Count, seed);
            tallies.Add(loop.Place, tally);
        }

        return tally;
    }

    /// <summary>
    /// One case has decided a loop. The loops inside it might have had cases of their own in a later one.
    /// </summary>
    public void StopEarly(Tally decided)
    {
        for (int i = decided.Order; i < tallies.Count; i++)
            tallies.GetAt(i).Value.WasCutShort = true;
    }

    /// <summary>
    /// A quantifier may be empty now and then. If it always is, the claim is surely not what was meant.
    /// </summary>
    /// <exception cref="InputException">One always was.</exception>
    public void RequireCases()
    {
        if (Tallies.FirstOrDefault(tally => tally.IsVacuous) is { } vacuous)
            throw NoCase(vacuous.Loop);
    }

    public static InputException NoCase(BoundLoop loop) =>
        loop.Place.Error($"there is no case at all for {loop.RangesText}, so the claim says nothing");
}

/// <summary>How many cases a loop has gone through, over all the times that it was entered.</summary>
internal sealed class Tally(BoundLoop loop, int order, int seed) : Coverage
{
    public BoundLoop Loop => loop;

    /// <summary>How many loops were entered before it.</summary>
    public int Order => order;

    public long Count { get; set; }

    /// <summary>Whether it has answered that no case decides. Without any case, such an answer is empty.</summary>
    public bool NeedsACase { get; set; }

    /// <summary>Whether a loop around it has stopped early.</summary>
    public bool WasCutShort { get; set; }

    public bool IsVacuous => NeedsACase && Count == 0 && !WasCutShort;

    public override string Describe()
    {
        if (loop is BoundSample)
            return $"{loop.RangesText}: {Wording.Count(Count, "sample")}, seed {seed}";
        return $"{loop.RangesText}: {Wording.Count(Count, "case")}";
    }
}
