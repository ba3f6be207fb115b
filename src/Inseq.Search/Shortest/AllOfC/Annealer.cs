namespace Inseq.Search;

/// <summary>
/// Simulated annealing over the variables of <see cref="Windows"/>, for threads too tangled for
/// <see cref="Elimination"/> to be exact. It flips a random variable, and keeps a flip that raises the cost only by a
/// chance that falls as the search cools.
/// <para>
/// The cost is twice the word's length, with only the given closed tours counted. The gaps, the odd letters and the
/// unmet conditions always agree with the values. A flip changes at most three pairs, so it is priced from those alone.
/// </para>
/// </summary>
internal sealed class Annealer
{
    private const double Hot = 0.55;
    private const double Cold = 0.14;

    /// <summary>A rise of this many half instructions, or more, is never kept.</summary>
    private const int HopelessRise = 8;

    private readonly Windows windows;
    private readonly IReadOnlyList<Tour> tours;
    private readonly bool[] values;

    /// <summary>The variables on which some pair depends.</summary>
    private readonly int[] variables;
    private readonly Dependent[][] dependentsOfVariable;

    private readonly int[] gapsOfPair;
    private readonly bool[] isOddLetter;
    private readonly int[] unmetOfTour;

    /// <summary>Works on the values in place.</summary>
    public Annealer(Windows windows, IReadOnlyList<Tour> tours, bool[] values)
    {
        this.windows = windows;
        this.tours = tours;
        this.values = values;
        variables = [.. Enumerable.Range(0, windows.Pairs.Length).SelectMany(windows.Variables).Distinct()];
        dependentsOfVariable = ListDependents();
        gapsOfPair = windows.Gaps(values);
        isOddLetter = windows.OddLetters(values);
        unmetOfTour = [.. tours.Select(CountUnmet)];
    }

    /// <summary>Goes from hot to cold. A sweep tries as many flips as there are variables.</summary>
    public void Cool(int sweeps, Random random, CancellationToken cancellation)
    {
        var chanceOfRise = new double[HopelessRise];
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            double temperature = Hot + ((Cold - Hot) * sweep / sweeps);
            for (int rise = 0; rise < chanceOfRise.Length; rise++)
                chanceOfRise[rise] = Math.Exp(-rise / temperature);
            Sweep(chanceOfRise, random, cancellation);
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private int CountUnmet(Tour tour) =>
        tour.Conditions.Count(condition => values[condition.Variable] != condition.Value);

    private Dependent[][] ListDependents()
    {
        var lists = new List<Dependent>?[values.Length];
        for (int tour = 0; tour < tours.Count; tour++)
        {
            foreach (TourCondition condition in tours[tour].Conditions)
            {
                List<Dependent> list = lists[condition.Variable] ?? [];
                list.Add(new Dependent(tour, condition.Value));
                lists[condition.Variable] = list;
            }
        }

        return Array.ConvertAll(lists, list => list?.ToArray() ?? []);
    }

    private void Sweep(double[] chanceOfRise, Random random, CancellationToken cancellation)
    {
        for (int i = 0; i < variables.Length && !cancellation.IsCancellationRequested; i++)
        {
            int variable = variables[random.Next(variables.Length)];
            int rise = Flip(variable);
            if (rise <= 0)
                continue;
            if (rise >= HopelessRise || random.NextDouble() >= chanceOfRise[rise])
                Flip(variable);
        }
    }

    /// <summary>Returns the rise in cost, in half instructions, as the methods below do.</summary>
    private int Flip(int variable)
    {
        values[variable] ^= true;
        int rise = 0;
        if (variable < windows.StateCount)
        {
            foreach (int pair in windows.PairsOf(variable))
                rise += UpdatePair(pair);
        }
        else
        {
            rise += UpdatePair(variable - windows.StateCount);
        }

        foreach (Dependent dependent in dependentsOfVariable[variable])
            rise += UpdateTour(dependent.Tour, isNowMet: dependent.Value == values[variable]);
        return rise;
    }

    private int UpdatePair(int pair)
    {
        int change = windows.Gaps(pair, values) - gapsOfPair[pair];
        gapsOfPair[pair] += change;
        int rise = 2 * change;
        if (change % 2 != 0)
        {
            rise += ToggleParity(windows.Pairs[pair].U);
            rise += ToggleParity(windows.Pairs[pair].V);
        }

        return rise;
    }

    private int ToggleParity(int letter)
    {
        isOddLetter[letter] ^= true;
        return isOddLetter[letter] ? 1 : -1;
    }

    /// <summary>One of the tour's conditions has changed. The tour costs only while all of them are met.</summary>
    private int UpdateTour(int tour, bool isNowMet)
    {
        if (isNowMet)
        {
            unmetOfTour[tour]--;
            if (unmetOfTour[tour] == 0)
                return 2 * tours[tour].Cost;
        }
        else
        {
            unmetOfTour[tour]++;
            if (unmetOfTour[tour] == 1)
                return -2 * tours[tour].Cost;
        }

        return 0;
    }

    /// <summary>A tour that depends on a variable, by its place in the list, and the value that it needs.</summary>
    private readonly record struct Dependent(int Tour, bool Value);
}
