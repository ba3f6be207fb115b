namespace Inseq.Reports;

/// <summary>A point of a picture. As in SVG, the y axis points down.</summary>
internal readonly record struct PagePoint(double X, double Y)
{
    /// <summary>As it stands in a path, to a tenth of a pixel.</summary>
    public override string ToString() => FormattableString.Invariant($"{X:0.#},{Y:0.#}");
}
