namespace Inseq.Tests.Generated;

/// <summary>A generated file, and what the reference says of it.</summary>
internal sealed record Trial(ClaimFile File, Expectation Expected)
{
    /// <summary>Null if the file is too costly.</summary>
    public static Trial Of(ClaimFile file)
    {
        var expected = Expectation.Of(file);
        if (expected is null)
            return null;
        return new Trial(file, expected);
    }

    public Product Check() => Product.Check(File.ToString(), Expected);

    /// <summary>What is wrong with the product's verdict or with the case that it shows; null if nothing is.</summary>
    public string FaultIn(Product given)
    {
        if (!Expected.Allows(given.Answer))
            return $"inseq says {given}, and the reference says {Expected}.";
        if (ShownCase.IsDue(File.Claim, given.Answer) && !ShowsDecidingCase(given))
            return $"inseq says {given}, but that case is outside its domain or does not decide the claim.";
        return null;
    }

    private bool ShowsDecidingCase(Product given)
    {
        var quantifier = (Binder)File.Claim;
        try
        {
            return new ShownCase(quantifier.Keyword, given.Result.Case).Decides(quantifier, Bindings.Of(File));
        }
        catch (Exception e) when (e is UndefinedException or UnsettledException)
        {
            // A domain has no value for the reference. With other draws it may have had one.
            return !Expected.IsExact;
        }
    }
}
