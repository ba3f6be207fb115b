using System.Text.Json;
using System.Xml.Linq;
using Inseq.Core;

namespace Inseq.Reports;

/// <summary>Whether two threads, called A and B, are equal. If not, it shows a run that separates them.</summary>
public sealed class ComparisonReport(Model left, Model right, Comparison comparison) : Report
{
    private const int StepsAtEachEnd = 10;

    /// <summary>Whether the text may be coloured.</summary>
    public Palette Palette { get; init; }

    private IReadOnlyList<bool> Replies => comparison.SeparatingRun ?? [];

    /// <inheritdoc/>
    public override void WriteText(TextWriter text)
    {
        if (comparison.AreEqual)
            text.WriteLine("equal");
        else
            WriteDifference(text);
        text.WriteLine(Palette.Paint(NoteOnCrossCheck(), Colour.Faint));
    }

    /// <summary>Writes a bisimulation or the separating run, for the kernel to check.</summary>
    public void WriteCertificate(TextWriter text)
    {
        Certificate.Write(text, "equal", json =>
        {
            WriteFields(json);
            EqualCertificate.Write(json, left, right, comparison);
        });
    }

    /// <summary>An SVG document of both threads, with the separating run highlighted.</summary>
    public string Draw()
    {
        bool marksEnd = !comparison.AreEqual;
        XElement pictureOfA = ThreadPicture.Draw(Run.Of(left.Thread, Replies), marksEnd);
        XElement pictureOfB = ThreadPicture.Draw(Run.Of(right.Thread, Replies), marksEnd);
        return Svg.Document(ComparisonPicture.Draw(pictureOfA, pictureOfB));
    }

    /// <inheritdoc/>
    protected override void WriteFields(Utf8JsonWriter json)
    {
        json.WriteBoolean("equal", comparison.AreEqual);
        WriteReplies(json);
        json.WriteBoolean("crossChecked", comparison.CrossChecked);
    }

    private void WriteReplies(Utf8JsonWriter json)
    {
        if (comparison.SeparatingRun is null)
        {
            json.WriteNull("replies");
            return;
        }

        json.WriteStartArray("replies");
        foreach (bool reply in comparison.SeparatingRun)
            json.WriteBooleanValue(reply);
        json.WriteEndArray();
    }

    private void WriteDifference(TextWriter text)
    {
        if (Replies.Count == 0)
            text.WriteLine("different from the start");
        else
            text.WriteLine($"different after {Wording.Count(Replies.Count, "reply", "replies")}");
        text.WriteBlock("A:", Run.Of(left.Thread, Replies).Lines(StepsAtEachEnd));
        text.WriteBlock("B:", Run.Of(right.Thread, Replies).Lines(StepsAtEachEnd));
    }

    private string NoteOnCrossCheck()
    {
        if (comparison.CrossChecked)
            return "cross-checked by the π_(n-1) method";
        return $"not cross-checked: there are more than {Wording.Number(Comparison.CrossCheckLimit)} equations";
    }
}
