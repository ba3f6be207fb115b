namespace Inseq.Tests.Generated;

/// <summary>Some definitions, and one claim that may use them.</summary>
internal sealed record ClaimFile(Definition[] Definitions, Expr Claim)
{
    public IEnumerable<Expr> Expressions() =>
        Definitions.Select(definition => definition.Body).Append(Claim).SelectMany(body => body.Descendants());

    public ClaimFile Rewrite(Func<Expr, Expr> change)
    {
        Definition[] definitions = Array.ConvertAll(Definitions, old => old with { Body = old.Body.Rewrite(change) });
        return new ClaimFile(definitions, Claim.Rewrite(change));
    }

    public override string ToString() => new Printer(this).File();
}

/// <summary>A <c>let</c>. It is a function if it has parameters.</summary>
internal sealed record Definition(string Name, Parameter[] Parameters, Expr Body)
{
    public bool IsFunction => Parameters.Length > 0;
}

internal sealed record Parameter(string Name, Sort Sort);
