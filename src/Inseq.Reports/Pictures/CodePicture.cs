using System.Xml.Linq;
using Inseq.Core;
using static System.FormattableString;
using static Inseq.Reports.Markup;

namespace Inseq.Reports;

/// <summary>
/// Code as a row of numbered cells, one for each instruction. Forward jumps are arcs above it, and backward jumps
/// below. Long code shows its start, or the part where the run ends.
/// </summary>
internal sealed class CodePicture
{
    private const int ReadableLength = 40;
    private const double CellHeight = 40;
    private const double Margin = 16;

    /// <summary>Arcs start and end this far from the middle of a cell, so that those of a chain stay apart.</summary>
    private const double ArcInset = 4;

    private const double RoomForArrowhead = 7;

    private readonly Code code;
    private readonly HashSet<int> visited;

    /// <summary>The positions that are shown, which are consecutive.</summary>
    private readonly int[] positions;

    /// <summary>The x at which each cell starts, and then that at which the last one ends.</summary>
    private readonly double[] borders;

    /// <summary>The y of the row's upper side.</summary>
    private readonly double top;

    private CodePicture(Code code, Run? run)
    {
        this.code = code;
        visited = VisitedPositions(code, run);
        positions = PositionsAround(code, LastPosition(run));
        borders = new double[positions.Length + 1];
        borders[0] = Margin;
        for (int i = 0; i < positions.Length; i++)
            borders[i + 1] = borders[i] + CellWidth(positions[i]);
        top = RoomForArcs(InstructionKind.ForwardJump);
    }

    private int First => positions[0];

    private int Last => positions[^1];

    /// <summary>The run, if there is one, goes through the code's thread from the left.</summary>
    public static XElement Draw(Code code, Run? run) => new CodePicture(code, run).Draw();

    /// <summary>The positions that control passes, jumps included.</summary>
    private static HashSet<int> VisitedPositions(Code code, Run? run)
    {
        var visited = new HashSet<int>();
        if (run is null)
            return visited;
        foreach (Transition step in run.Steps)
        {
            if (run.Thread.Position(step.Source) is int position)
                FollowJumps(code, position + code[position].Offset(step.Reply), visited);
        }

        FollowJumps(code, 1, visited);
        return visited;
    }

    private static void FollowJumps(Code code, int position, HashSet<int> visited)
    {
        while (code.Has(position) && !visited.Contains(position))
        {
            visited.Add(position);
            if (!code[position].IsJump)
                return;
            position += code[position].Offset(true);
        }
    }

    /// <summary>Where the run ends or, if it ends in D, where it last acted.</summary>
    private static int LastPosition(Run? run)
    {
        if (run is null)
            return 1;
        int? position = run.Thread.Position(run.End);
        if (position is null && run.Steps.Count > 0)
            position = run.Thread.Position(run.Steps[^1].Source);
        return position ?? 1;
    }

    private static int[] PositionsAround(Code code, int centre)
    {
        int count = Math.Min(code.Length, ReadableLength);
        int first = Math.Clamp(centre - (count / 2), 1, code.Length - count + 1);
        return Enumerable.Range(first, count).ToArray();
    }

    private XElement Draw()
    {
        bool isWhole = positions.Length == code.Length;
        double bottom = top + CellHeight + RoomForArcs(InstructionKind.BackwardJump);
        double height = isWhole ? bottom : bottom + Svg.NoteHeight;
        XElement canvas = Svg.Canvas(
            borders[^1] + Margin,
            height,
            $"Code of {Wording.Count(code.Length, "instruction")}"
        );

        // The visited cells come last, so that no neighbour covers their thick border.
        foreach (int position in positions.OrderBy(visited.Contains))
            DrawCell(canvas, position);
        foreach (int position in positions.Where(position => code[position].IsJump))
            DrawArc(canvas, position);

        if (!isWhole)
        {
            string note = $"positions {First} to {Last} of {Wording.Number(code.Length)}";
            canvas.Add(Svg.Note(new PagePoint(Margin + 150, bottom + 8), note));
        }

        return canvas;
    }

    private void DrawCell(XElement canvas, int position)
    {
        double left = borders[position - First];
        double right = borders[position - First + 1];
        string outline = Invariant($"M{new PagePoint(left, top)} H{right} v{CellHeight} H{left}");
        canvas.Add(Svg.Box(outline, PenFor(position)));

        double x = Centre(position);
        XAttribute[] typewriter = [Attr("font-family", "'DejaVu Sans Mono', monospace"), Attr("font-size", 14)];
        canvas.Add(Svg.Text(new PagePoint(x, top + 15), code[position].ToString(), typewriter));
        XAttribute[] small = [Attr("font-size", 9), Attr("font-family", "sans-serif"), Attr("fill", Svg.Faint)];
        canvas.Add(Svg.Text(new PagePoint(x, top + 32), $"{position}", small));
    }

    private void DrawArc(XElement canvas, int position)
    {
        // The direction is 1 for a forward jump, and -1 for a backward one.
        int direction = code[position].Kind.Offset(true);
        double side = direction > 0 ? top : top + CellHeight;
        var start = new PagePoint(Centre(position) + (ArcInset * direction), side);
        var tip = new PagePoint(Centre(Target(position)) - (ArcInset * direction), side);
        PagePoint end = tip with { Y = side - (direction * RoomForArrowhead) };

        // A cubic curve gets three quarters of the way to its control points.
        double controlY = side - (direction * Rise(position) * 4 / 3);
        PagePoint firstControl = start with { Y = controlY };
        PagePoint secondControl = tip with { Y = controlY };

        Pen pen = PenFor(position);
        canvas.Add(Svg.Line($"M{start} C{firstControl} {secondControl} {end}", pen));
        canvas.Add(Svg.Arrowhead(end, tip, pen));
    }

    private Pen PenFor(int position) => Pen.For(visited.Contains(position));

    private int Target(int jump) => jump + code[jump].Offset(true);

    private double CellWidth(int position)
    {
        double forInstruction = Svg.TextWidth(code[position].ToString()) + 14;
        double forNumber = (7.0 * $"{position}".Length) + 22;
        return Math.Max(forInstruction, forNumber);
    }

    /// <summary>The x of a cell's middle. A position that is not shown lies in the margin.</summary>
    private double Centre(int position)
    {
        if (position < First)
            return Margin / 3;
        if (position > Last)
            return borders[^1] + (Margin * 2 / 3);
        return (borders[position - First] + borders[position - First + 1]) / 2;
    }

    /// <summary>The height of a jump's arc. It grows with the distance, so that nested arcs stay apart.</summary>
    private double Rise(int jump)
    {
        double distance = Math.Abs(Centre(Target(jump)) - Centre(jump));
        return 12 + (2.4 * Math.Sqrt(distance));
    }

    private double RoomForArcs(InstructionKind kindOfJump)
    {
        double highest = 0;
        foreach (int position in positions)
        {
            if (code[position].Kind == kindOfJump)
                highest = Math.Max(highest, Rise(position));
        }

        return highest + 6;
    }
}
