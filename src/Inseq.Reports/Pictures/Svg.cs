using System.Xml.Linq;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>The marks that the pictures share. Lengths are in pixels.</summary>
internal static class Svg
{
    public const string Paper = "white";
    public const string Ink = "#1c1c1c";
    public const string Faint = "#666";
    public const string Highlight = "#c2410c";
    public const string HighlightFill = "#ffedd5";

    /// <summary>The room that a <see cref="Note"/> needs below a picture.</summary>
    public const double NoteHeight = 22;

    private const double ArrowheadLength = 8.5;

    /// <summary>Between the shaft and each side of an arrowhead, in radians.</summary>
    private const double ArrowheadAngle = 0.36;

    /// <summary>From here on Unicode has the scripts of East Asia, whose characters are square.</summary>
    public const char FirstWideCharacter = '\u2E80';

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params object?[] content) => Tag(Namespace + name, content);

    /// <summary>An empty picture to add marks to. Later marks cover earlier ones.</summary>
    public static XElement Canvas(double width, double height, string title)
    {
        width = Math.Ceiling(width);
        height = Math.Ceiling(height);
        return Element(
            "svg",
            Attr("width", width),
            Attr("height", height),
            Attr("viewBox", Invariant($"0 0 {width} {height}")),
            Attr("role", "img"),
            Attr("font-family", "'Latin Modern Roman', 'Times New Roman', 'DejaVu Serif', serif"),
            Attr("font-size", 15),
            Element("title", title),
            Element("rect", Attr("width", "100%"), Attr("height", "100%"), Attr("fill", Paper))
        );
    }

    public static string Document(XElement canvas) => Serialised(canvas, indent: true);

    /// <summary>No font is at hand, so this errs on the wide side.</summary>
    public static double TextWidth(string text) => text.Sum(CharacterWidth);

    /// <summary>Text whose middle, both ways, is at the point.</summary>
    public static XElement Text(PagePoint centre, string text, params XAttribute[] style) =>
        Element(
            "text",
            Attr("x", centre.X),
            Attr("y", centre.Y),
            Attr("dy", "0.33em"),
            Attr("text-anchor", "middle"),
            Attr("style", "white-space: pre"),
            style,
            text
        );

    /// <summary>Small faint text, which says what part of a large subject is shown.</summary>
    public static XElement Note(PagePoint centre, string text) =>
        Text(centre, text, Attr("font-size", 12), Attr("fill", Faint));

    public static XElement Line(string path, Pen pen, bool dashed = false)
    {
        XElement line = Path(path, pen, fill: "none");
        if (dashed)
            line.Add(Attr("stroke-dasharray", "4 3"));
        return line;
    }

    /// <summary>The path is closed, and filled.</summary>
    public static XElement Box(string path, Pen pen) => Path(path + " Z", pen, pen.Fill);

    /// <summary>An arrowhead that points away from <paramref name="from"/>.</summary>
    public static XElement Arrowhead(PagePoint from, PagePoint tip, Pen pen)
    {
        double direction = Math.Atan2(tip.Y - from.Y, tip.X - from.X);
        PagePoint oneCorner = Behind(tip, direction + ArrowheadAngle);
        PagePoint otherCorner = Behind(tip, direction - ArrowheadAngle);
        return Element("path", Attr("d", $"M{tip} L{oneCorner} L{otherCorner} Z"), Attr("fill", pen.Ink));
    }

    private static PagePoint Behind(PagePoint tip, double direction) =>
        new(tip.X - (ArrowheadLength * Math.Cos(direction)), tip.Y - (ArrowheadLength * Math.Sin(direction)));

    private static XElement Path(string path, Pen pen, string fill) =>
        Element("path", Attr("d", path), Attr("fill", fill), Attr("stroke", pen.Ink), Attr("stroke-width", pen.Width));

    private static double CharacterWidth(char character)
    {
        if (character >= FirstWideCharacter)
            return 15;
        if (char.IsUpper(character) || character is 'm' or 'w')
            return 12;
        return 9;
    }
}
