using System.Xml.Linq;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>
/// A kind of text in the picture of a trace. Longer text is cut, and shows in full under the pointer.
/// </summary>
/// <param name="Font">The family; null for that of the canvas.</param>
/// <param name="Size">In pixels.</param>
/// <param name="Longest">In characters.</param>
internal sealed record Lettering(string? Font, double Size, int Longest)
{
    private const string Sans = "sans-serif";
    private const string Mono = "'DejaVu Sans Mono', Menlo, Consolas, monospace";

    /// <summary>The size that <see cref="Svg.TextWidth"/> measures.</summary>
    private const double UsualSize = 15;

    /// <summary>The width of a character of a monospaced font, as a part of its size.</summary>
    private const double MonoWidth = 0.61;

    public static Lettering Title { get; } = new(Sans, 13, 110);

    public static Lettering Name { get; } = new(Sans, 13, 24);

    public static Lettering Small { get; } = new(Sans, 10, 40);

    public static Lettering Action { get; } = new(Font: null, 15, 30);

    public static Lettering Fixed { get; } = new(Mono, 12, 120);

    public double Width(string text)
    {
        string shown = Cut(text);
        if (Font == Mono)
            return shown.Sum(symbol => symbol >= Svg.FirstWideCharacter ? 1 : MonoWidth) * Size;
        return Svg.TextWidth(shown) * Size / UsualSize;
    }

    public XElement Around(PagePoint centre, string text, params XAttribute[] style)
    {
        XElement label = Svg.Text(centre, Cut(text), [Attr("font-size", Size), .. style]);
        if (Font is not null)
            label.Add(Attr("font-family", Font));
        if (text.Length > Longest)
            label.Add(Svg.Element("title", text));
        return label;
    }

    public XElement From(PagePoint left, string text, params XAttribute[] style)
    {
        XElement label = Around(left, text, style);
        label.SetAttributeValue("text-anchor", "start");
        return label;
    }

    private string Cut(string text)
    {
        if (text.Length <= Longest)
            return text;
        int kept = char.IsHighSurrogate(text[Longest - 2]) ? Longest - 2 : Longest - 1;
        return text[..kept] + "…";
    }
}
