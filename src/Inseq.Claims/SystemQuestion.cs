using System.Diagnostics.CodeAnalysis;
using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A system, and the formula that is asked of it in one of the two logics, if any is.</summary>
[Experimental(Plumbing.Id)]
public sealed record SystemQuestion(ThreadSystem System, CtlFormula? Ctl, LtlFormula? Ltl)
{
    /// <summary>Why it may not be the question that was meant.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>Evaluates a system, or the two sides of <c>M |= f</c>, and checks nothing.</summary>
    internal static SystemQuestion Of(BoundClaim claim, Func<BoundClaim, ClaimResult> evaluate)
    {
        ClaimResult result = evaluate(claim with { Statement = Unanswered(claim.Statement) });
        SystemQuestion question = result.Value?.Value switch
        {
            Value<SystemQuestion> posed => posed.Content,
            Value<ThreadSystem> system => new SystemQuestion(system.Content, Ctl: null, Ltl: null),
            _ => throw new UndecidedException(result.Reason),
        };
        return question with { Warnings = result.Warnings };
    }

    private static BoundExpression Unanswered(BoundExpression expression)
    {
        if (expression is BoundCall { Function: SatisfiesFunction satisfies } call)
            return new BoundCall(call.Place, satisfies.Unanswered, call.Arguments);
        if (!expression.Sort.Fits(Sort.System))
            throw expression.Place.Error($"expected a system, a thread or M |= formula, found {expression.Sort}");
        return Conversions.Apply(expression, Sort.System);
    }
}
