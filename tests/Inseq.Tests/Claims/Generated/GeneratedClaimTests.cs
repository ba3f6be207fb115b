using static Inseq.Tests.Generated.ClaimProperty;

namespace Inseq.Tests.Generated;

/// <summary>
/// Generated claims get the verdicts of a plain reference evaluator. Syntax holds their tree and its printer,
/// Vocabulary the built-in forms with their meanings, Reference the rules of the language, and Generators the claims.
/// To cover a new built-in function, add its line to <see cref="Operators"/>.
/// </summary>
internal sealed class GeneratedClaimTests
{
    [Test]
    public void The_verdict_is_that_of_the_reference() =>
        Check(ClaimFiles.Finite, ClaimCount, trial => trial.FaultIn(trial.Check()));

    [Test]
    public void A_counterexample_or_witness_lies_in_its_domain_and_decides_the_claim() =>
        Check(ClaimFiles.Quantified, ClaimCount / 4, trial => trial.FaultIn(trial.Check()));

    [Test]
    public void What_is_proved_for_all_sizes_survives_enumeration_and_small_counterexamples_are_found()
    {
        List<Answer> answers = [];
        string FindFault(Trial trial)
        {
            Product given = trial.Check();
            answers.Add(given.Answer);
            if (given.Answer == Answer.Unknown && HasSmallCounterexample(trial) && !given.RanOutOfTime)
                return $"inseq says {given}, and misses a small counterexample.";
            return trial.FaultIn(given);
        }

        Check(ClaimFiles.ForAllSizes, 100 + (ClaimCount / 100), FindFault);
        Assert.That(answers.Count(answer => answer == Answer.Proved), Is.GreaterThan(answers.Count / 10));
    }

    [Test]
    public void A_glance_at_the_first_cases_changes_no_verdict() =>
        Check(ClaimFiles.ForAllSizes, ClaimCount / 250, FaultOfGlance);

    [Test]
    public void Fresh_names_for_variables_change_nothing() => CheckVariation(Variations.WithFreshVariables);

    [Test]
    public void Fresh_names_for_actions_change_nothing() => CheckVariation(Variations.WithFreshActions);

    [Test]
    public void Inlining_changes_nothing() => CheckVariation(Variations.Inlined);

    [Test]
    public void Passing_values_through_a_function_changes_nothing() => CheckVariation(Variations.ThroughFunction);

    [Test]
    public void A_claim_is_not_affected_by_the_one_before_it() =>
        Check(ClaimFiles.Finite, ClaimCount / 10, FaultWhenRepeated);

    private static bool HasSmallCounterexample(Trial trial) =>
        trial is { File.Claim: Binder, Expected: { Answer: Answer.Refuted, DependsOnDraws: false } };

    private static string FaultOfGlance(Trial trial)
    {
        Product without = trial.Check();
        var with = Product.CheckWithGlance(trial.File.ToString());
        if (without.Answer == Answer.Unknown || with.RanOutOfTime)
            return trial.FaultIn(with);
        if (with.Answer != without.Answer || with.Result?.Scope != without.Result?.Scope)
            return $"A glance turns {without} for {without.Result?.Scope} into {with} for {with.Result?.Scope}.";
        return null;
    }

    private static string FaultWhenRepeated(Trial trial)
    {
        string twice = trial.File + new Printer(trial.File).Claim("again");
        return trial.FaultIn(Product.Check(twice, trial.Expected));
    }

    private static void CheckVariation(Func<ClaimFile, ClaimFile> vary)
    {
        Check(ClaimFiles.Finite, ClaimCount / 10, trial => FaultOfVariation(trial, vary));
        Check(ClaimFiles.ForAllSizes, ClaimCount / 500, trial => FaultOfVariation(trial, vary));
    }

    private static string FaultOfVariation(Trial original, Func<ClaimFile, ClaimFile> vary)
    {
        if (Puns.OccurIn(original.File) || Trial.Of(vary(original.File)) is not { } varied)
            return null;
        if (varied.Expected.Truth != original.Expected.Truth)
            return $"The reference gives another truth to\n\n{varied.File}\nthan to";

        Product before = original.Check();
        Product after = varied.Check();
        if (!before.RanOutOfTime && !IsNoStronger(after.Answer, before.Answer))
            return $"inseq says {after} of\n\n{varied.File}\nbut {before} of";
        if (varied.FaultIn(after) is { } fault)
            return $"{fault} That is for\n\n{varied.File}\nwhich is a variation of";
        return null;
    }

    /// <summary>Errors are left to the reference: inlining copies a quantifier, and one copy may be empty.</summary>
    private static bool IsNoStronger(Answer after, Answer before)
    {
        if (after == before || after is Answer.Unknown or Answer.Error || before == Answer.Error)
            return true;
        return before < after && after <= Answer.Tested;
    }
}
