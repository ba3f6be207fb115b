namespace Inseq.Reports;

/// <summary>Whether text may be coloured.</summary>
public enum Palette
{
    /// <summary>Plain text, for files and pipes.</summary>
    Plain,

    /// <summary>Text with the escape codes of a terminal.</summary>
    Ansi,
}
