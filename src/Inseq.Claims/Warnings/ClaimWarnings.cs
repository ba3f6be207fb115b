namespace Inseq.Claims;

/// <summary>Gathers the warnings of one claim, with those of the definitions and files that it uses.</summary>
internal static class ClaimWarnings
{
    /// <summary>What can be seen before the claim runs, whether or not the claim allows it.</summary>
    public static IEnumerable<Diagnostic> InText(BoundClaim claim) => InText(claim, new Reach(claim.Statement));

    /// <summary>All the warnings of a claim that has been checked, but for the kinds that it allows.</summary>
    public static string[] Of(BoundClaim claim, Verdict verdict, ClaimRun run)
    {
        var reach = new Reach(claim.Statement);
        Observations observed = run.Observed;
        foreach (LetSymbol definition in reach.Definitions)
        {
            if (run.Memory.Observed.TryGetValue(definition, out Observations? inDefinition))
                observed.Add(inDefinition);
        }

        var found = new Diagnostics();
        new Absences(reach, observed.Actions, found).Report();
        observed.Channels.Report(found);
        observed.Formulas.Report(found);
        if (verdict is Verdict.Proved or Verdict.Bounded or Verdict.Tested)
        {
            foreach (Place implication in observed.Premises.Vacuous.Except(ConditionsOnAWitness(reach)))
            {
                if (verdict == Verdict.Tested)
                    found.VacuousInSamples(implication);
                else
                    found.Vacuous(implication);
            }
        }

        IEnumerable<Diagnostic> all = InText(claim, reach).Concat(found.All);
        return [.. all.Where(warning => !claim.Allows(warning)).Select(warning => warning.AsWarning).Distinct()];
    }

    /// <summary>
    /// The places in a <c>forall</c> under an <c>exists</c>. The first witness ends the search, and it is often a small
    /// one that has nothing to check, as the prime 2 has no divisor to try.
    /// </summary>
    private static IEnumerable<Place> ConditionsOnAWitness(Reach reach)
    {
        static IEnumerable<BoundExpression> Under(Quantifier kind, IEnumerable<BoundExpression> parts) =>
            parts
                .OfType<BoundQuantifier>()
                .Where(loop => loop.Quantifier == kind)
                .SelectMany(loop => loop.Descendants());

        return Under(Quantifier.ForAll, Under(Quantifier.Exists, reach.Expressions)).Select(part => part.Place);
    }

    private static IEnumerable<Diagnostic> InText(BoundClaim claim, Reach reach)
    {
        IEnumerable<Diagnostic> inDefinitions = reach.Definitions.SelectMany(definition => definition.Warnings);
        IEnumerable<Passage> passages = reach.Constants.Select(constant => constant.ReadFrom).OfType<Passage>();
        IEnumerable<Diagnostic> ofReaders = passages.SelectMany(passage => passage.Warnings).Select(Diagnostic.Of);
        return claim.Warnings.Concat(inDefinitions).Concat(ofReaders);
    }
}
