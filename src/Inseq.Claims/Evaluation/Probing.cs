using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// The cases that a quantifier tries: all of them if its domains are finite, and otherwise the first few. Endless
/// domains are taken further in each of several passes, so that one of them cannot starve the other variables.
/// </summary>
internal sealed class Probing(CaseWalk cases)
{
    /// <summary>How many cases are tried. Where code ranges over several actions, it is so many for each.</summary>
    private const int Budget = 200_000;

    private static readonly int[] MembersInPass = [20, 300, 5_000, Budget];

    private IReadOnlyList<string>? actions;

    /// <summary>Whether an endless domain was met, so that the cases that were tried are not all.</summary>
    public bool IsIncomplete { get; private set; }

    private int Breadth => actions?.Count ?? 1;

    public IEnumerable<Case> Cases()
    {
        long tried = 0;
        foreach (int members in MembersInPass)
        {
            foreach (Case current in cases.Cases(domain => FirstMembers(domain, members)))
            {
                if (IsIncomplete && tried >= Budget * Breadth)
                    yield break;
                tried++;
                yield return current;
            }

            if (!IsIncomplete)
                yield break;
        }
    }

    private IEnumerable<Value> FirstMembers(Domain domain, int count)
    {
        IsIncomplete |= domain is EndlessDomain;
        switch (domain)
        {
            case FiniteDomain finite:
                return finite.Members(cases.Run.Cancellation);
            case IntegerDomain:
                return IntegerDomain.Probes().Take(count);
            case EveryCodeDomain code:
                actions ??= NamedActions.AndOneMore(cases);
                return code.Probes(actions).Take(count * Breadth);
            default:
                throw new InternalErrorException($"a {domain.GetType().Name} cannot be probed");
        }
    }
}
