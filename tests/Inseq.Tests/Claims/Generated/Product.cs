using Inseq.Claims;

namespace Inseq.Tests.Generated;

/// <summary>What inseq says of the last claim in a file. If the answer is an error, there is no result.</summary>
internal sealed record Product(Answer Answer, ClaimResult Result, string Detail)
{
    /// <summary>A search through an endless domain seldom succeeds unless it does so soon.</summary>
    private static readonly CheckOptions ForAllSizes = OneClaim.ProverFirst with
    {
        ClaimTimeout = TimeSpan.FromSeconds(1),
    };

    private static readonly CheckOptions Finite = new() { ClaimTimeout = TimeSpan.FromMinutes(1) };

    public bool RanOutOfTime => Detail.Contains("time limit", StringComparison.Ordinal);

    /// <summary>A generated file is well-typed, so an error while it is read is not an answer, and is thrown.</summary>
    public static Product Check(string text, Expectation expected) =>
        Check(text, expected.IsForAllSizes ? ForAllSizes : Finite);

    /// <summary>
    /// The same for a law for all sizes, whose first cases are tried before Z3, as they are for a user.
    /// </summary>
    public static Product CheckWithGlance(string text) =>
        Check(text, new CheckOptions { ClaimTimeout = ForAllSizes.ClaimTimeout });

    public override string ToString() => $"{Answer} ({Detail})";

    private static Product Check(string text, CheckOptions options)
    {
        var suite = Suite.Parse(new Source(text));
        try
        {
            ClaimResult result = suite.Check(options).Last();
            string shown = string.Join(", ", result.Case.Select(entry => $"{entry.Key} = {entry.Value}"));
            Answer answer = Enum.Parse<Answer>(result.Verdict.ToString());
            return new Product(answer, result, $"{result.Reason} {shown}".Trim());
        }
        catch (InputException e)
        {
            return new Product(Answer.Error, null, e.Cause);
        }
    }
}
