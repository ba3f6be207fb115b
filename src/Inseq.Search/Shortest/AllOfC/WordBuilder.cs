namespace Inseq.Search;

/// <summary>
/// Builds the shortest word for given values of the variables of <see cref="Windows"/>. It lays out the gaps of each
/// pair, puts each window's two arms in halves that are still free, and ties those. <see cref="Trails"/> does the rest.
/// </summary>
internal sealed class WordBuilder
{
    private const int NoPair = -1;

    private readonly Windows windows;
    private readonly bool[] values;
    private readonly Trails trails;

    // By pair. A pair's gaps are neighbours, so the next free half on either side is two further.
    private readonly int[] freeHalfAtU;
    private readonly int[] freeHalfAtV;

    // Gap 0 leads to the root, and belongs to no pair.
    private readonly List<int> pairOfGap = [NoPair];

    public WordBuilder(Windows windows, bool[] values)
    {
        this.windows = windows;
        this.values = values;
        int[] gaps = windows.Gaps(values);
        trails = new Trails(windows.StateCount, gaps.Sum());
        freeHalfAtU = new int[gaps.Length];
        freeHalfAtV = new int[gaps.Length];
        for (int pair = 0; pair < gaps.Length; pair++)
            AddGaps(pair, gaps[pair]);
    }

    /// <inheritdoc cref="Windows.ToWord"/>
    public List<int> Build(List<Tour> tours, int tourSize)
    {
        for (int state = 0; state < windows.StateCount; state++)
        {
            if (windows.Thread.IsTest(state) && !windows.RepeatsTwin(state, values))
                TieArms(state);
        }

        return trails.ToWord(halves =>
        {
            if (TourOf(halves, tourSize) is { } tour)
                tours.Add(tour);
        });
    }

    private void AddGaps(int pair, int count)
    {
        freeHalfAtU[pair] = trails.NextHalf;
        freeHalfAtV[pair] = trails.NextHalf + 1;
        for (int i = 0; i < count; i++)
        {
            trails.AddGap(windows.Pairs[pair].U, windows.Pairs[pair].V);
            pairOfGap.Add(pair);
        }
    }

    private void TieArms(int test)
    {
        int middle = windows.Middle(test, values);
        int nearHalf = TakeHalf(windows.NearArm(test, values), middle);
        int farHalf = TakeHalf(windows.FarArm(test), middle);
        trails.Tie(nearHalf, farHalf);
    }

    private int TakeHalf(int pair, int letter)
    {
        int[] freeHalf = freeHalfAtV;
        if (letter == windows.Pairs[pair].U)
            freeHalf = freeHalfAtU;
        int half = freeHalf[pair];
        freeHalf[pair] += 2;
        return half;
    }

    private Tour? TourOf(List<TourHalf> halves, int tourSize)
    {
        // A window has two arms, so a tour of more gaps than this is not worth a closer look.
        if (halves.Count > 2 * tourSize)
            return null;

        var letters = new List<int>();
        var pairs = new List<int>();
        foreach (TourHalf half in halves)
        {
            pairs.Add(pairOfGap[half.Gap]);
            if (!half.IsTied)
                letters.Add(half.Letter);
        }

        return Tour.Through(windows, letters, pairs, values, tourSize);
    }
}
