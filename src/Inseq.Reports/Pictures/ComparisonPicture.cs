using System.Xml.Linq;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>The pictures of two threads side by side, under the captions A and B.</summary>
internal static class ComparisonPicture
{
    private const double Gap = 30;
    private const double CaptionHeight = 24;

    public static XElement Draw(XElement left, XElement right)
    {
        double startOfRight = Width(left) + Gap;
        double height = CaptionHeight + Math.Max(Height(left), Height(right));
        XElement canvas = Svg.Canvas(startOfRight + Width(right), height, "Two threads");
        canvas.Add(Placed(left, "A", 0));
        canvas.Add(Placed(right, "B", startOfRight));
        return canvas;
    }

    private static XElement Placed(XElement picture, string caption, double x)
    {
        var aboveMiddle = new PagePoint(Width(picture) / 2, -10);
        XElement heading = Svg.Text(aboveMiddle, caption, Attr("font-weight", "bold"));
        return Svg.Element("g", Attr("transform", Invariant($"translate({x} {CaptionHeight})")), picture, heading);
    }

    private static double Width(XElement picture) => (double?)picture.Attribute("width") ?? 0;

    private static double Height(XElement picture) => (double?)picture.Attribute("height") ?? 0;
}
