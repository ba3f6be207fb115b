using System.Xml.Linq;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>Code as a row of numbered instructions. Forward jumps are arcs above it, and backward jumps below. Long code shows its start, or where the run ends.</summary>
internal static class CodePicture
{
    private const int ReadableLength = 40;
    private const double Height = 40,
        Margin = 16,
        NoteHeight = 22;

    public static XElement Draw(Code code, Run? run)
    {
        int[] acting = run is null
            ? []
            : [.. run.Steps.Select(step => step.Source).Append(run.End).Select(run.Thread.Position).OfType<int>()];
        HashSet<int> marked = run is null ? [] : Visited(code, run);
        int count = Math.Min(code.Length, ReadableLength),
            first = Math.Clamp(acting.LastOrDefault() - (count / 2), 1, code.Length - count + 1);
        int[] positions = [.. Enumerable.Range(first, count)];
        var lefts = new double[count + 1];
        lefts[0] = Margin;
        for (int i = 0; i < count; i++)
            lefts[i + 1] =
                lefts[i] + Math.Max(Svg.Width(code[first + i].ToString()) + 14, 7.0 * $"{first + i}".Length + 22);

        // A jump that leaves what is shown ends in the margin.
        double Centre(int j) =>
            j < first ? Margin / 3
            : j >= first + count ? lefts[count] + (Margin * 2 / 3)
            : (lefts[j - first] + lefts[j - first + 1]) / 2;
        double Rise(int j) => 12 + (2.4 * Math.Sqrt(Math.Abs(Centre(j + code[j].Offset(true)) - Centre(j))));
        double Room(InstructionKind jump) =>
            positions.Where(j => code[j].Kind == jump).Select(Rise).Append(0).Max() + 6;

        double top = Room(InstructionKind.ForwardJump),
            height = top + Height + Room(InstructionKind.BackwardJump);
        IEnumerable<XElement> Cell(int j) =>
            [
                Svg.Line(
                    $"M{Svg.Point(lefts[j - first], top)} H{lefts[j - first + 1]} v{Height} H{lefts[j - first]} Z",
                    marked.Contains(j),
                    fill: marked.Contains(j) ? Svg.HighlightFill : "white"
                ),
                Svg.Text(
                    Centre(j),
                    top + 15,
                    code[j].ToString(),
                    ("font-family", "'DejaVu Sans Mono', monospace"),
                    ("font-size", 14)
                ),
                Svg.Text(
                    Centre(j),
                    top + 32,
                    $"{j}",
                    ("font-size", 9),
                    ("font-family", "sans-serif"),
                    ("fill", Svg.Faint)
                ),
            ];
        IEnumerable<XElement> Arc(int j)
        {
            int direction = code[j].Kind.Offset(true);
            (double from, double to, double y) = (
                Centre(j) + (4 * direction),
                Centre(j + code[j].Offset(true)) - (4 * direction),
                direction > 0 ? top : top + Height
            );
            double bend = y - (direction * Rise(j) * 4 / 3),
                end = y - (direction * 7);
            return
            [
                Svg.Line(
                    $"M{Svg.Point(from, y)} C{Svg.Point(from, bend)} {Svg.Point(to, bend)} {Svg.Point(to, end)}",
                    marked.Contains(j)
                ),
                Svg.Arrowhead((to, end), (to, y), marked.Contains(j)),
            ];
        }

        return Svg.Picture(
            lefts[count] + Margin,
            height + (count < code.Length ? NoteHeight : 0),
            $"Code of {Wording.Count(code.Length, "instruction")}",
            positions.OrderBy(marked.Contains).SelectMany(Cell),
            positions.Where(j => code[j].IsJump).SelectMany(Arc),
            count < code.Length
                ? Svg.Text(
                    Margin + 150,
                    height + 8,
                    $"positions {first} to {first + count - 1} of {Wording.Number(code.Length)}",
                    ("font-size", 12),
                    ("fill", Svg.Faint)
                )
                : null
        );
    }

    /// <summary>The positions that control passes, jumps included.</summary>
    private static HashSet<int> Visited(Code code, Run run)
    {
        var visited = new HashSet<int>();
        foreach (
            int entry in run
                .Steps.Select(step => run.Thread.Position(step.Source) is { } j ? j + code[j].Offset(step.Reply) : 0)
                .Prepend(1)
        )
        {
            int j = entry;
            while (code.Has(j) && visited.Add(j) && code[j].IsJump)
                j += code[j].Offset(true);
        }

        return visited;
    }
}
