namespace Inseq.Reports;

/// <summary>How lines and boxes look. A highlight is both coloured and thick, so that it survives in print.</summary>
internal sealed record Pen(string Ink, double Width, string Fill)
{
    public static Pen Plain { get; } = new(Svg.Ink, 1, Svg.Paper);

    public static Pen Highlighted { get; } = new(Svg.Highlight, 2.2, Svg.HighlightFill);

    public static Pen For(bool isHighlighted) => isHighlighted ? Highlighted : Plain;
}
