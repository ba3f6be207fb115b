using System.Xml.Linq;

namespace Inseq.Reports;

/// <summary>The marks that the pictures share. A highlight is both coloured and thick, so that it survives in print.</summary>
internal static class Svg
{
    public const string Ink = "#1c1c1c",
        Faint = "#666",
        Highlight = "#c2410c",
        HighlightFill = "#ffedd5";

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Tag(string name, params object?[] content) => Markup.Tag(Namespace + name, content);

    public static XElement Picture(double width, double height, string title, params object?[] content) =>
        Tag(
            "svg",
            [
                ("width", Math.Ceiling(width)),
                ("height", Math.Ceiling(height)),
                ("viewBox", $"0 0 {Math.Ceiling(width)} {Math.Ceiling(height)}"),
                ("role", "img"),
                ("font-family", "'Latin Modern Roman', 'Times New Roman', 'DejaVu Serif', serif"),
                ("font-size", 15),
                Tag("title", title),
                Tag("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")),
                .. content,
            ]
        );

    public static string Document(XElement picture) => Markup.Serialised(picture, indent: true);

    public static XElement SideBySide((string Caption, XElement Picture)[] parts)
    {
        double left = 0;
        var placed = new List<XElement>();
        foreach ((string caption, XElement picture) in parts)
        {
            placed.Add(
                Tag(
                    "g",
                    ("transform", $"translate({left} 24)"),
                    picture,
                    Text(Size(picture, "width") / 2, -10, caption, ("font-weight", "bold"))
                )
            );
            left += Size(picture, "width") + 30;
        }

        return Picture(left - 30, parts.Max(part => Size(part.Picture, "height")) + 24, "Two threads", placed);
    }

    /// <summary>No font is at hand, so this errs on the wide side.</summary>
    public static double Width(string text) =>
        text.Sum(c =>
            c >= 0x2E80 ? 15.0
            : char.IsUpper(c) || c is 'm' or 'w' ? 12
            : 9
        );

    /// <summary>Text around a point, in the middle both ways unless the attributes say otherwise.</summary>
    public static XElement Text(double x, double y, string text, params object?[] attributes) =>
        Tag(
            "text",
            [
                ("x", x),
                ("y", y),
                ("dy", "0.33em"),
                ("text-anchor", "middle"),
                ("style", "white-space: pre"),
                .. attributes,
                text,
            ]
        );

    public static XElement Line(string path, bool highlighted, bool dashed = false, string fill = "none") =>
        Tag(
            "path",
            ("d", path),
            ("fill", fill),
            ("stroke", highlighted ? Highlight : Ink),
            ("stroke-width", highlighted ? 2.2 : 1),
            ("stroke-dasharray", dashed ? "4 3" : null)
        );

    public static XElement Arrowhead((double X, double Y) from, (double X, double Y) tip, bool highlighted)
    {
        double angle = Math.Atan2(tip.Y - from.Y, tip.X - from.X);
        string Corner(double turn) =>
            Point(tip.X - (8.5 * Math.Cos(angle + turn)), tip.Y - (8.5 * Math.Sin(angle + turn)));
        return Tag(
            "path",
            ("d", $"M{Point(tip.X, tip.Y)} L{Corner(0.36)} L{Corner(-0.36)} Z"),
            ("fill", highlighted ? Highlight : Ink)
        );
    }

    public static string Point(double x, double y) => FormattableString.Invariant($"{x:0.#},{y:0.#}");

    private static double Size(XElement picture, string side) => (double?)picture.Attribute(side) ?? 0;
}
