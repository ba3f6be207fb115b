using System.Xml.Linq;
using Inseq.Search;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>The values of ψ for small n, between the paper's bounds and ours.</summary>
internal static class PsiPlot
{
    private const int MostStates = 12;
    private const int MostInstructions = 3 * MostStates;
    private const int InstructionsPerTick = 6;

    /// <summary>The bounds are drawn from this n on.</summary>
    private const int FirstBounded = 2;

    private const double Left = 52;
    private const double Bottom = 320;
    private const double WidthPerState = 40;
    private const double HeightPerInstruction = 8.4;
    private const double RoomForLabels = 240;
    private const double RoomForAxis = 44;

    public static XElement Draw()
    {
        XElement canvas = Svg.Canvas(X(MostStates) + RoomForLabels, Bottom + RoomForAxis, "ψ(k,n) and its bounds");
        DrawAxes(canvas);

        // Our two bounds end so close together that their labels are nudged apart.
        DrawPapersBound(canvas, n => 3 * n, "3n, the paper's upper bound");
        DrawOurBound(canvas, n => ((7 * n) + 1) / 3, "(7n + 1)/3, our bound", nudge: -2);
        DrawOurBound(canvas, n => ((7 * n) - 4) / 3, "(7n − 4)/3, ours for one action", nudge: 3);
        DrawPapersBound(canvas, n => n / 8, "n/8, the paper's lower bound");

        DrawValues(canvas, k: 1);
        DrawValues(canvas, k: 2);
        DrawLegend(canvas, k: 2, "ψ(k,n) for k ≥ 2", y: 30);
        DrawLegend(canvas, k: 1, "ψ(1,n)", y: 50);
        return canvas;
    }

    private static double X(double states) => Left + (WidthPerState * states);

    private static double Y(double instructions) => Bottom - (HeightPerInstruction * instructions);

    private static void DrawAxes(XElement canvas)
    {
        canvas.Add(Svg.Line(Invariant($"M{Left},{Y(MostInstructions)} V{Bottom} H{X(MostStates)}"), Pen.Plain));
        for (int n = 1; n <= MostStates; n++)
            canvas.Add(AxisText(X(n), Bottom + 12, $"{n}"));
        for (int length = 0; length <= MostInstructions; length += InstructionsPerTick)
            canvas.Add(AxisText(Left - 13, Y(length), $"{length}"));
        canvas.Add(AxisText(X(MostStates / 2), Bottom + 32, "states, n"));

        XElement upright = AxisText(0, 0, "instructions");
        upright.Add(Attr("transform", Invariant($"translate(12 {Y(MostInstructions / 2)}) rotate(-90)")));
        canvas.Add(upright);
    }

    private static void DrawPapersBound(XElement canvas, Func<double, double> bound, string label)
    {
        canvas.Add(BoundLine(bound, Attr("stroke", Svg.Faint), Attr("stroke-dasharray", "5 4")));
        canvas.Add(BoundLabel(bound, label, nudge: 0));
    }

    private static void DrawOurBound(XElement canvas, Func<double, double> bound, string label, double nudge)
    {
        canvas.Add(BoundLine(bound, Attr("stroke", Svg.Highlight)));
        canvas.Add(BoundLabel(bound, label, nudge));
    }

    private static XElement BoundLine(Func<double, double> bound, params XAttribute[] style)
    {
        var start = new PagePoint(X(FirstBounded), Y(bound(FirstBounded)));
        var end = new PagePoint(X(MostStates), Y(bound(MostStates)));
        return Svg.Element("path", Attr("d", $"M{start} L{end}"), style);
    }

    private static XElement BoundLabel(Func<double, double> bound, string label, double nudge) =>
        Label(X(MostStates) + 10, Y(bound(MostStates)) + 4 + nudge, label);

    private static void DrawValues(XElement canvas, int k)
    {
        for (int n = 1; n <= MostStates; n++)
            canvas.Add(Dot(X(n), Y(Psi.Of(k, n).LowerBound), k));
    }

    private static void DrawLegend(XElement canvas, int k, string label, double y)
    {
        canvas.Add(Dot(Left + 24, y, k));
        canvas.Add(Label(Left + 36, y + 4, label));
    }

    /// <summary>Open for one action, and solid for more.</summary>
    private static XElement Dot(double x, double y, int k)
    {
        XElement dot = Svg.Element("circle", Attr("cx", x), Attr("cy", y), Attr("r", 3.5), Attr("stroke", Svg.Ink));
        dot.Add(Attr("fill", k == 1 ? Svg.Paper : Svg.Ink));
        return dot;
    }

    private static XElement AxisText(double x, double y, string text) =>
        Svg.Text(new PagePoint(x, y), text, Attr("font-size", 12));

    /// <summary>Text whose baseline starts at the point.</summary>
    private static XElement Label(double x, double y, string text) =>
        Svg.Element("text", Attr("x", x), Attr("y", y), Attr("font-size", 13), text);
}
