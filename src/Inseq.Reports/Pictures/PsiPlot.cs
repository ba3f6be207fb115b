using System.Xml.Linq;
using Inseq.Search;

namespace Inseq.Reports;

/// <summary>The values of ψ for small n, between the paper's bounds and ours.</summary>
internal static class PsiPlot
{
    private const int States = 12,
        Top = 3 * States;
    private const double Left = 52,
        Bottom = 320,
        Step = 40,
        Unit = 8.4;

    public static XElement Draw()
    {
        static double X(double n) => Left + (Step * n);
        static double Y(double length) => Bottom - (Unit * length);
        static XElement Small(double x, double y, string text) => Svg.Text(x, y, text, ("font-size", 12));
        static IEnumerable<XElement> Bound(Func<double, double> at, string label, bool isOurs, double nudge = 0) =>
            [
                Svg.Tag(
                    "path",
                    ("d", $"M{Svg.Point(X(2), Y(at(2)))} L{Svg.Point(X(States), Y(at(States)))}"),
                    ("stroke", isOurs ? Svg.Highlight : Svg.Faint),
                    ("stroke-dasharray", isOurs ? null : "5 4")
                ),
                Svg.Tag("text", ("x", X(States) + 10), ("y", Y(at(States)) + 4 + nudge), ("font-size", 13), label),
            ];
        static XElement Dot(double x, double y, int k) =>
            Svg.Tag(
                "circle",
                ("cx", x),
                ("cy", y),
                ("r", 3.5),
                ("stroke", Svg.Ink),
                ("fill", k == 1 ? "white" : Svg.Ink)
            );

        return Svg.Picture(
            X(States) + 240,
            Bottom + 44,
            "ψ(k,n) and its bounds",
            Svg.Line($"M{Left},{Y(Top)} V{Bottom} H{X(States)}", highlighted: false),
            Enumerable.Range(1, States).Select(n => Small(X(n), Bottom + 12, $"{n}")),
            Enumerable.Range(0, (Top / 6) + 1).Select(i => Small(Left - 13, Y(6 * i), $"{6 * i}")),
            Small(X(States / 2), Bottom + 32, "states, n"),
            Svg.Text(0, 0, "instructions", ("font-size", 12), ("transform", $"translate(12 {Y(Top / 2)}) rotate(-90)")),
            Bound(n => 3 * n, "3n, the paper's upper bound", isOurs: false),
            Bound(n => ((7 * n) + 1) / 3, "(7n + 1)/3, our bound", isOurs: true, nudge: -2),
            Bound(n => ((7 * n) - 4) / 3, "(7n − 4)/3, ours for one action", isOurs: true, nudge: 3),
            Bound(n => n / 8, "n/8, the paper's lower bound", isOurs: false),
            from k in new[] { 1, 2 }
            from n in Enumerable.Range(1, States)
            select Dot(X(n), Y(Psi.Of(k, n).LowerBound), k),
            new[] { (K: 2, Text: "ψ(k,n) for k ≥ 2"), (K: 1, Text: "ψ(1,n)") }.SelectMany(key =>
                new[]
                {
                    Dot(Left + 24, 70 - (20 * key.K), key.K),
                    Svg.Tag("text", ("x", Left + 36), ("y", 74 - (20 * key.K)), ("font-size", 13), key.Text),
                }
            )
        );
    }
}
