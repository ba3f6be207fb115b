namespace Inseq.Search;

/// <summary>A matching on the halves of <see cref="Trails"/>. If one half leads to another, that leads back.</summary>
internal readonly struct HalfLinks
{
    /// <summary>The partner of a half that has none.</summary>
    public const int None = -1;

    private readonly int[] partner;

    public HalfLinks(int halves)
    {
        partner = new int[halves];
        Array.Fill(partner, None);
    }

    public int this[int half] => partner[half];

    /// <summary>Either half may be <see cref="None"/>, which leaves the other without a partner.</summary>
    public void Link(int half, int other)
    {
        if (half != None)
            partner[half] = other;
        if (other != None)
            partner[other] = half;
    }

    public void ExchangePartners(int half, int other)
    {
        int partnerOfHalf = partner[half];
        int partnerOfOther = partner[other];
        Link(half, partnerOfOther);
        Link(other, partnerOfHalf);
    }
}
