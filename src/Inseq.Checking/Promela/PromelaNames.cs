namespace Inseq.Checking;

/// <summary>Turns the user's text into identifiers and comments, so that none of it is ever read as Promela.</summary>
internal sealed class PromelaNames
{
    private const int MostLetters = 32;

    private readonly HashSet<string> taken = [];

    /// <summary>A comment that the text cannot end, whether by its own marks or by a line break.</summary>
    public static string Comment(string text)
    {
        string line = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
        line = line.Replace("*/", "* /", StringComparison.Ordinal).Replace("/*", "/ *", StringComparison.Ordinal);
        return $"/* {line} */";
    }

    /// <summary>
    /// A new identifier that resembles the text. The prefix keeps it apart from the words of Promela and C, from the
    /// verifier's macros, and from the labels that have a meaning to Spin.
    /// </summary>
    public string Fresh(string prefix, string text)
    {
        IEnumerable<char> letters = text.Take(MostLetters).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_');
        string stem = $"{prefix}_{string.Concat(letters)}";
        string name = stem;
        for (int number = taken.Count; !taken.Add(name); number++)
            name = $"{stem}_{number}";
        return name;
    }
}
