using System.Text.Json;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>The a-n-property of a thread, with its 2ⁿ residuals: the states that n replies lead to.</summary>
/// <param name="thread">The thread, which is minimal.</param>
/// <param name="action">The action a.</param>
/// <param name="n">The depth of the property; 0 if the thread has none.</param>
public sealed class PropertyReport(RegularThread thread, string action, int n) : Report
{
    private const int MostResiduals = 64;

    /// <summary>For code, the depth from each position, first to last.</summary>
    public IReadOnlyList<int> Depths { get; init; } = [];

    /// <summary>For code that has the property, the position at which the thread starts.</summary>
    public int? Start { get; init; }

    private int ResidualCount => n == 0 ? 0 : 1 << n;

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        text.WriteLine(Headline());
        WriteResiduals(text);
        WritePositionsByDepth(text);
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteNumber("n", n);
        json.WriteNumberOrNull("start", Start);

        json.WriteStartArray("positions");
        foreach (int position in PositionsWithProperty())
        {
            json.WriteStartObject();
            json.WriteNumber("position", position);
            json.WriteNumber("n", Depths[position - 1]);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStates("states", thread);

        json.WriteStartArray("residuals");
        for (int i = 0; i < ResidualCount; i++)
            json.WriteNumberValue(StateAfter(Replies(i)));
        json.WriteEndArray();
    }

    private string Headline()
    {
        string a = ActionName.Spell(action);
        if (n == 0)
            return $"no {a}-n-property for any n";
        if (Start is null)
            return $"the {a}-{n}-property holds";
        return $"the {a}-{n}-property holds from position {Start}";
    }

    private void WriteResiduals(TextWriter text)
    {
        var names = ThreadNames.Written(thread);
        int shown = Math.Min(ResidualCount, MostResiduals);
        var rows = new List<string[]>();
        for (int i = 0; i < shown; i++)
        {
            string replies = Replies(i);
            rows.Add([replies, ThreadWriter.Equation(thread, StateAfter(replies), names)]);
        }

        text.WriteTable(rows);
        if (shown < ResidualCount)
            text.WriteLine($"  … and {Wording.Count(ResidualCount - shown, "more residual")}");
    }

    private void WritePositionsByDepth(TextWriter text)
    {
        var byDepth = PositionsWithProperty().GroupBy(position => Depths[position - 1]);
        foreach (IGrouping<int, int> positions in byDepth.OrderByDescending(group => group.Key))
        {
            string noun = positions.Count() == 1 ? "position" : "positions";
            text.WriteLine($"n = {positions.Key} from {noun} {string.Join(", ", positions)}");
        }
    }

    private IEnumerable<int> PositionsWithProperty() =>
        Enumerable.Range(1, Depths.Count).Where(position => Depths[position - 1] > 0);

    /// <summary>The index in binary, with T for 0 and F for 1: for n = 2 they are TT, TF, FT and FF.</summary>
    private string Replies(int index) => Convert.ToString(index, 2).PadLeft(n, '0').Replace('0', 'T').Replace('1', 'F');

    private int StateAfter(string replies)
    {
        int state = 0;
        foreach (char reply in replies)
            state = thread.Next(state, reply == 'T');
        return state;
    }
}
