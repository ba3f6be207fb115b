using System.Globalization;

namespace Inseq.Core;

/// <summary>Which names an action may have, and when one needs quotes.</summary>
internal static class ActionName
{
    private const string Rule = "an action's name cannot be empty or hold control characters";

    public static bool Starts(char c) => char.IsLetter(c) || c == '_';

    public static bool Continues(char c) =>
        char.IsAsciiLetterOrDigit(c)
        || c is '_' or '\''
        || (c >= 0x80 && (char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark));

    /// <summary>The names that enumerations use: a, b, …, z, a26, a27, ….</summary>
    public static string Standard(int index) => index < 26 ? ((char)('a' + index)).ToString() : $"a{index}";

    /// <summary>The name as the notations spell it.</summary>
    public static string Spell(string name) =>
        Starts(name[0]) && name.All(c => Continues(c) || c is '.' or ':') ? name : Quote(name);

    public static string Quote(string text) =>
        $"\"{text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal)}\"";

    public static string Checked(string name) => IsLegal(name) ? name : throw new InputException(Rule);

    public static string Checked(string name, Source source, int offset) =>
        IsLegal(name) ? name : throw source.Error(offset, Rule);

    /// <summary>Line-based formats and XML cannot hold these characters, so no name does.</summary>
    private static bool IsLegal(string name) =>
        name.Length > 0 && !name.Any(c => char.IsControl(c) || c is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF');
}
