using System.Globalization;

namespace Inseq.Core;

/// <summary>A counter that is linear in at most two variables: k in a map, t and f in a layout.</summary>
internal readonly record struct Linear(long Constant, long First = 0, long Second = 0)
{
    public bool IsConstant => First == 0 && Second == 0;

    public static Linear operator +(Linear a, Linear b) =>
        Checked(a.Constant + b.Constant, a.First + b.First, a.Second + b.Second);

    public static Linear operator *(long factor, Linear a) =>
        Checked(factor * a.Constant, factor * a.First, factor * a.Second);

    public long At(long first, long second = 0) => Constant + (First * first) + (Second * second);

    public string Show(string first, string second = "")
    {
        string text = string.Concat(
            new[] { (First, first), (Second, second), (Constant, "") }
                .Where(term => term.Item1 != 0)
                .Select(term =>
                    (term.Item1 < 0 ? " - " : " + ")
                    + (
                        term.Item2 == "" ? $"{Math.Abs(term.Item1)}"
                        : Math.Abs(term.Item1) == 1 ? term.Item2
                        : $"{Math.Abs(term.Item1)}*{term.Item2}"
                    )
                )
        );
        return IsConstant ? Constant.ToString(CultureInfo.InvariantCulture)
            : text == $" + {first}" ? first
            : $"({(text[1] == '+' ? text[3..] : "0" + text)})";
    }

    private static Linear Checked(long constant, long first, long second)
    {
        Limits.Require(
            Math.Max(Math.Abs(constant), Math.Max(Math.Abs(first), Math.Abs(second))),
            Limits.Counter,
            "a jump's counter"
        );
        return new Linear(constant, first, second);
    }
}
