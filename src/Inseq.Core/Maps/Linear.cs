using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;

namespace Inseq.Core;

/// <summary>A counter that is linear in at most two variables: k in a map, t and f in a layout.</summary>
/// <param name="Constant">The value when both variables are 0.</param>
/// <param name="First">The coefficient of k or t.</param>
/// <param name="Second">The coefficient of f.</param>
[Experimental(Plumbing.Id)]
public readonly record struct Linear(long Constant, long First = 0, long Second = 0)
{
    /// <summary>Whether it depends on neither variable.</summary>
    public bool IsConstant => First == 0 && Second == 0;

    /// <summary>The sum.</summary>
    /// <exception cref="InputException">A coefficient is past the limit for counters.</exception>
    public static Linear operator +(Linear left, Linear right) =>
        Checked(left.Constant + right.Constant, left.First + right.First, left.Second + right.Second);

    /// <summary>The multiple.</summary>
    /// <exception cref="InputException">A coefficient is past the limit for counters.</exception>
    public static Linear operator *(long factor, Linear counter) =>
        Checked(factor * counter.Constant, factor * counter.First, factor * counter.Second);

    /// <summary>The value for the given values of the variables.</summary>
    internal long At(long first, long second = 0) => Constant + (First * first) + (Second * second);

    /// <summary>The counter as a clause spells it, such as <c>2</c>, <c>k</c> or <c>(3*t - 1)</c>.</summary>
    internal string Show(string first, string second = "")
    {
        if (IsConstant)
            return Constant.ToString(CultureInfo.InvariantCulture);
        if (this == new Linear(0, First: 1))
            return first;

        var sum = new StringBuilder();
        AppendTerm(sum, First, first);
        AppendTerm(sum, Second, second);
        AppendTerm(sum, Constant, variable: "");
        return $"({sum})";
    }

    private static void AppendTerm(StringBuilder sum, long coefficient, string variable)
    {
        if (coefficient == 0)
            return;

        if (coefficient < 0 && sum.Length == 0)
            sum.Append("0 - ");
        else if (coefficient < 0)
            sum.Append(" - ");
        else if (sum.Length > 0)
            sum.Append(" + ");

        long size = Math.Abs(coefficient);
        if (variable == "")
            sum.Append(size);
        else if (size == 1)
            sum.Append(variable);
        else
            sum.Append(size).Append('*').Append(variable);
    }

    private static Linear Checked(long constant, long first, long second)
    {
        long largest = Math.Max(Math.Abs(constant), Math.Max(Math.Abs(first), Math.Abs(second)));
        Limits.Require(largest, Limits.Counter, "a jump's counter");
        return new Linear(constant, first, second);
    }
}
