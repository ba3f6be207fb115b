namespace Inseq.Claims;

/// <summary>
/// The cases that a quantifier tries: all of them if its domains are finite, and otherwise the first few. Endless
/// domains are taken further in each of several passes, so that one of them cannot starve the other variables.
/// </summary>
internal sealed class Probing(CaseWalk cases, Routine routine)
{
    /// <summary>How many cases are tried. Where code ranges over several actions, it is so many for each.</summary>
    private const int Budget = 200_000;

    private static readonly int[] MembersInPass = [20, 300, 5_000, Budget];

    private IReadOnlyList<string>? actions;

    private int Breadth => actions?.Count ?? 1;

    public IEnumerable<Outcome> Outcomes()
    {
        long tried = 0;
        foreach (int members in MembersInPass)
        {
            foreach (Outcome outcome in new Sweep(cases, routine, domain => FirstMembers(domain, members)).Outcomes())
            {
                yield return outcome;
                tried += outcome.Count;
                if (cases.IsEndless && tried >= Budget * Breadth)
                    yield break;
            }

            if (!cases.IsEndless)
                yield break;
        }
    }

    private IEnumerable<Value> FirstMembers(Domain domain, int count)
    {
        if (domain is not EndlessDomain endless)
            return cases.AllMembers(domain);

        cases.Run.RequireOwner();
        if (!endless.HasActions)
            return endless.Probes([]).Take(count);

        actions ??= NamedActions.AndOneMore(cases);
        return endless.Probes(actions).Take(count * Breadth);
    }
}
