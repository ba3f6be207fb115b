using Inseq.Claims;

namespace Inseq.Reports;

/// <summary>Verdicts as text, each written as soon as it is known.</summary>
public sealed class ClaimListing(TextWriter text, Palette palette)
{
    /// <summary>As wide as the column of verdicts.</summary>
    private const string Indent = "         ";

    private string? currentFile;

    /// <summary>Whether the name of a file heads its claims, and an unexpected verdict gives its line.</summary>
    public bool ShowsFiles { get; init; }

    /// <summary>Whether expected verdicts are explained too. Unexpected ones always are.</summary>
    public bool ExplainsAll { get; init; }

    /// <summary>Whether no claim has been written yet.</summary>
    public bool IsEmpty => currentFile is null;

    /// <summary>Writes a verdict with its grounds, and flushes the writer.</summary>
    public void Write(ClaimResult result)
    {
        if (ShowsFiles && result.File != currentFile)
            WriteHeading(result.File);
        currentFile = result.File;

        WriteVerdict(result);
        WriteDetails(result);
        text.Flush();
    }

    private static Colour ColourOf(ClaimResult result) =>
        result.IsMet switch
        {
            true => Colour.Green,
            false => Colour.Red,
            null => Colour.Yellow,
        };

    private void WriteHeading(string file)
    {
        if (!IsEmpty)
            text.WriteLine();
        text.WriteLine(palette.Paint(UserText.Printable(file), Colour.Bold));
    }

    private void WriteVerdict(ClaimResult result)
    {
        string verdict = ClaimWording.Word(result.Verdict).PadRight(Indent.Length);
        text.Write(palette.Paint(verdict, ColourOf(result)));
        text.Write(UserText.Printable(result.Name));
        text.WriteLine(NoteOnExpectation(result));
    }

    private string NoteOnExpectation(ClaimResult result)
    {
        if (result.IsMet == true && result.ExpectsRefuted)
            return palette.Paint(" (as expected)", Colour.Faint);
        if (result.IsMet == true)
            return "";
        if (ShowsFiles)
            return $" (line {result.Line}: {ClaimWording.Expectation(result)})";
        if (result.ExpectsRefuted)
            return $" ({ClaimWording.Expectation(result)})";
        return "";
    }

    private void WriteDetails(ClaimResult result)
    {
        List<string> lines = ClaimWording.Findings(result);
        if (ExplainsAll || result.IsMet == false)
            lines.AddRange(ClaimWording.Explanation(result));
        lines.AddRange(ClaimWording.RestsOn(result));
        foreach (string line in lines)
        {
            string shown = UserText.Printable(line);
            if (result.IsMet == true)
                shown = palette.Paint(shown, Colour.Faint);
            text.WriteLine(Indent + shown);
        }
    }
}
