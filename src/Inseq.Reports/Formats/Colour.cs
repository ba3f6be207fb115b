namespace Inseq.Reports;

/// <summary>The numbers are the terminal's own codes.</summary>
internal enum Colour
{
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

internal static class Painting
{
    public static string Paint(this Palette palette, string text, Colour colour)
    {
        if (palette == Palette.Plain)
            return text;
        return $"\e[{(int)colour}m{text}\e[0m";
    }
}
