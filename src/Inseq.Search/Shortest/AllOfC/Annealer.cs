namespace Inseq.Search;

/// <summary>
/// Simulated annealing over the variables, for threads too tangled for <see cref="Elimination"/> to be exact. A flip
/// changes at most three pairs, so it is priced in constant time. Closed tours count once they have been seen.
/// </summary>
internal sealed class Annealer
{
    private const double Hot = 0.55,
        Cold = 0.14;

    private readonly Windows windows;
    private readonly bool[] values,
        odd;
    private readonly int[] variables,
        gaps,
        broken;
    private readonly (int Tour, bool Value)[][] conditions;
    private readonly IReadOnlyList<Tour> tours;

    /// <summary>Works on the values in place.</summary>
    public Annealer(Windows windows, IReadOnlyList<Tour> tours, bool[] values)
    {
        (this.windows, this.tours, this.values, odd) = (windows, tours, values, windows.OddLetters(values));
        gaps = [.. Enumerable.Range(0, windows.Pairs.Length).Select(pair => windows.Gaps(pair, values))];
        variables = [.. Enumerable.Range(0, gaps.Length).SelectMany(windows.Variables).Distinct()];
        broken =
        [
            .. tours.Select(tour => tour.Conditions.Count(condition => values[condition.Variable] != condition.Value)),
        ];
        ILookup<int, (int, bool)> byVariable = Tour.ConditionsByVariable(tours);
        conditions = [.. Enumerable.Range(0, values.Length).Select(variable => byVariable[variable].ToArray())];
    }

    public void Cool(int sweeps, Random random, CancellationToken cancellation)
    {
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            double temperature = Hot + ((Cold - Hot) * sweep / sweeps);
            double[] chance = [.. Enumerable.Range(0, 8).Select(rise => Math.Exp(-rise / temperature))];
            for (int i = 0; i < variables.Length && !cancellation.IsCancellationRequested; i++)
            {
                int variable = variables[random.Next(variables.Length)],
                    rise = Flip(variable);
                if (rise > 0 && (rise >= chance.Length || random.NextDouble() >= chance[rise]))
                    Flip(variable);
            }

            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Returns the rise in cost, in half instructions.</summary>
    private int Flip(int variable)
    {
        values[variable] ^= true;
        int rise = 0;
        foreach (
            int pair in variable < windows.StateCount ? windows.PairsOf(variable) : [variable - windows.StateCount]
        )
        {
            int change = windows.Gaps(pair, values) - gaps[pair];
            gaps[pair] += change;
            rise += 2 * change;
            if (change % 2 != 0)
                rise += Toggle(windows.Pairs[pair].U) + Toggle(windows.Pairs[pair].V);
        }

        foreach ((int tour, bool value) in conditions[variable])
        {
            if (value == values[variable] ? --broken[tour] == 0 : broken[tour]++ == 0)
                rise += (value == values[variable] ? 2 : -2) * tours[tour].Cost;
        }

        return rise;
    }

    private int Toggle(int letter) => (odd[letter] ^= true) ? 1 : -1;
}
