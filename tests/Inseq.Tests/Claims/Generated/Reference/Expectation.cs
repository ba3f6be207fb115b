namespace Inseq.Tests.Generated;

/// <summary>A verdict, or the error in its place. Those for true claims come first, the strongest first.</summary>
internal enum Answer
{
    Proved,
    Bounded,
    Tested,
    Refuted,
    Unknown,
    Error,
}

/// <summary>What the reference says of a claim, and how far that binds the product.</summary>
internal sealed record Expectation(Answer Answer, Truth Truth, bool DependsOnDraws, bool IsForAllSizes)
{
    public bool IsExact => !DependsOnDraws && !IsForAllSizes && !MayBeWeaker;

    /// <summary>The expressions that the answer needed.</summary>
    public IReadOnlyCollection<Expr> Evaluated { get; private init; }

    /// <summary>Whether a quantifier without cases may make the claim an error, though it need not.</summary>
    private bool AllowsError { get; init; }

    private bool MayBeWeaker { get; init; }

    /// <summary>Null if the claim is too costly.</summary>
    public static Expectation Of(ClaimFile file)
    {
        var evaluator = new Evaluator();
        Expectation Expect(Answer answer, Truth truth) =>
            new(answer, truth, evaluator.DependsOnDraws, evaluator.MetAllSizes)
            {
                Evaluated = evaluator.Evaluated,
                MayBeWeaker = evaluator.MayBeWeaker,
            };

        try
        {
            Value value = evaluator.Evaluate(file.Claim, Bindings.Of(file));
            if (!value.IsUnknown && evaluator.Ledger.RequiresError)
                return Expect(Answer.Error, (Truth)value.Data);
            return Expect(VerdictOf(value), (Truth)value.Data) with { AllowsError = evaluator.Ledger.AllowsError };
        }
        catch (UndefinedException)
        {
            return Expect(Answer.Error, Truth.Unknown);
        }
        catch (TooCostlyException)
        {
            return null;
        }
    }

    /// <summary>Where the rules leave the answer open, it must not contradict the truth.</summary>
    public bool Allows(Answer given)
    {
        if (IsExact)
            return given == Answer || (given == Answer.Error && AllowsError);
        return given switch
        {
            Answer.Proved or Answer.Bounded => Truth != Truth.False,
            Answer.Tested => Truth != Truth.False || DependsOnDraws,
            Answer.Refuted => Truth != Truth.True,
            _ => true,
        };
    }

    public override string ToString() => IsExact ? $"{Answer}" : $"{Truth}";

    private static Answer VerdictOf(Value statement) =>
        statement switch
        {
            { IsTrue: true, Evidence: Evidence.Proof } => Answer.Proved,
            { IsTrue: true, Evidence: Evidence.Enumeration } => Answer.Bounded,
            { IsTrue: true } => Answer.Tested,
            { IsRefuted: true } => Answer.Refuted,
            _ => Answer.Unknown,
        };
}
