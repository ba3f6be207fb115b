using System.Globalization;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>Reads the values of arguments, the same in every locale.</summary>
internal static class Values
{
    private const double LongestTimeout = 4_000_000;

    public static string[] Words<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());

    public static int Number(string text, string name, int least = 0) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
        && value >= least
        && value <= Limits.Counter
            ? value
            : throw new InputException(
                $"{name} is a whole number from {least} to {Wording.Number(Limits.Counter)}, not '{text}'"
            );

    /// <summary>One number, or a range such as 1..9.</summary>
    public static (int First, int Last) Range(string text, string name)
    {
        string[] ends = text.Split("..", 2);
        int first = Number(ends[0], name, 1);
        return (first, Number(ends[^1], $"the end of {name}", first));
    }

    public static TimeSpan Seconds(string text, string name) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
        && seconds is > 0 and <= LongestTimeout
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException(
                $"{name} is a number of seconds above 0 and up to {Wording.Number((long)LongestTimeout)}, such as 2.5, not '{text}'"
            );

    public static bool[] Replies(string text) =>
        [
            .. text.Where(c => c is not (' ' or ','))
                .Select(c =>
                    c is 'T' or 't' or '1'
                    || (
                        c is 'F' or 'f' or '0'
                            ? false
                            : throw new InputException(
                                $"replies are the letters T and F, as in TFT, and '{c}' is neither"
                            )
                    )
                ),
        ];
}
