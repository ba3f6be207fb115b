using FsCheck;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A case with the choice that was made for each variable. It stops short where a domain is empty.</summary>
internal sealed record DrawnCase(Case Case, Choice[] Choices)
{
    /// <summary>FsCheck prints each case that fails, and nobody reads that.</summary>
    public override string ToString() => "";
}

/// <summary>A member of a domain, chosen after the variables of an earlier case.</summary>
internal sealed record Choice(DrawnCase Earlier, Value<Domain> Domain, Value Member);

/// <summary>
/// Draws and shrinks the cases of a sample. The invariant is that each value is a member of its domain, as that is for
/// the values before it. So when a variable shrinks, each later value is looked up again in its new domain.
/// </summary>
internal sealed class RandomCases(CaseWalk cases)
{
    private CancellationToken Cancellation => cases.Run.Cancellation;

    public Gen<DrawnCase> Draw() => DrawAfter(new DrawnCase(cases.Start, []));

    /// <summary>The cases that differ from this one by a simpler value for one variable.</summary>
    public IEnumerable<DrawnCase> Shrink(DrawnCase drawn)
    {
        foreach ((int index, Choice choice) in drawn.Choices.Index())
        {
            foreach (Value simpler in choice.Domain.Content.RequireFinite().Simpler(choice.Member, Cancellation))
            {
                DrawnCase start = Choose(choice.Earlier, choice.Domain, simpler);
                if (TryToComplete(start, drawn.Choices[(index + 1)..]) is { } complete)
                    yield return complete;
            }
        }
    }

    private Gen<DrawnCase> DrawAfter(DrawnCase earlier)
    {
        if (earlier.Choices.Length == cases.Loop.Ranges.Length)
            return Gen.Constant(earlier);
        Value<Domain> domain = NextDomain(earlier);
        if (domain.Content.RequireFinite().Draw(Cancellation) is not { } members)
            return Gen.Constant(earlier);
        return members.SelectMany(member => DrawAfter(Choose(earlier, domain, member)));
    }

    /// <summary>Null if one of the later values is no longer in its domain, or that domain is undefined.</summary>
    private DrawnCase? TryToComplete(DrawnCase partial, Choice[] later)
    {
        try
        {
            foreach (Choice choice in later)
            {
                Value<Domain> domain = NextDomain(partial);
                if (MemberLike(choice, domain) is not { } member)
                    return null;
                partial = Choose(partial, domain, member);
            }

            return partial;
        }
        catch (Exception error) when (error is InputException or UndecidedException)
        {
            return null;
        }
    }

    private Value? MemberLike(Choice choice, Value<Domain> domain)
    {
        if (domain == choice.Domain)
            return choice.Member;
        return domain.Content.RequireFinite().Find(choice.Member, Cancellation);
    }

    private Value<Domain> NextDomain(DrawnCase earlier) => cases.DomainOf(earlier.Choices.Length, earlier.Case.Frame);

    private DrawnCase Choose(DrawnCase earlier, Value<Domain> domain, Value member)
    {
        Case extended = cases.Extended(earlier.Case, earlier.Choices.Length, domain, member);
        return new DrawnCase(extended, [.. earlier.Choices, new Choice(earlier, domain, member)]);
    }
}
