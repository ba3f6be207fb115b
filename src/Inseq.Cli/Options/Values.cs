using System.Globalization;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>Reads the values of arguments, the same in every locale. The name is for the error message.</summary>
internal static class Values
{
    /// <summary>In seconds. A timer of .NET holds little more.</summary>
    private const int LongestTimeout = 4_000_000;

    /// <summary>The names of an enumeration, as they are typed.</summary>
    public static string[] Words(Type enumeration) =>
        Array.ConvertAll(Enum.GetNames(enumeration), name => name.ToLowerInvariant());

    public static int IndexOfWord(string word, string name, string[] words)
    {
        int index = Array.IndexOf(words, word);
        if (index >= 0)
            return index;
        string suggestion = Wording.Suggest(word, words);
        throw new InputException($"{name} is one of {string.Join(", ", words)}, not '{word}'{suggestion}");
    }

    public static int Number(string text, string name, int least = 0)
    {
        bool isNumber = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value);
        if (isNumber && value >= least && value <= Limits.Counter)
            return value;
        string most = Wording.Number(Limits.Counter);
        throw new InputException($"{name} is a whole number from {least} to {most}, not '{text}'");
    }

    /// <summary>One positive number, or a range such as 1..9.</summary>
    public static NumberRange Range(string text, string name)
    {
        string[] ends = text.Split("..", 2);
        int first = Number(ends[0], name, least: 1);
        int last = Number(ends[^1], $"the end of {name}", least: first);
        return new NumberRange(first, last);
    }

    public static TimeSpan Seconds(string text, string name)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (isNumber && seconds > 0 && seconds <= LongestTimeout)
            return TimeSpan.FromSeconds(seconds);
        string most = Wording.Number(LongestTimeout);
        throw new InputException($"{name} is a number of seconds above 0 and up to {most}, such as 2.5, not '{text}'");
    }

    /// <summary>Letters such as TFT, which spaces or commas may separate.</summary>
    public static bool[] Replies(string text)
    {
        var replies = new List<bool>();
        foreach (char letter in text)
        {
            if (letter is not (' ' or ','))
                replies.Add(Reply(letter));
        }

        return replies.ToArray();
    }

    private static bool Reply(char letter) =>
        letter switch
        {
            'T' or 't' or '1' => true,
            'F' or 'f' or '0' => false,
            _ => throw new InputException($"replies are the letters T and F, as in TFT, and '{letter}' is neither"),
        };
}
