using System.Text.RegularExpressions;

namespace Inseq.Tests.Generated;

/// <summary>
/// A form that evaluates all its operands, with its meaning. The form shows each operand as its sort in angle brackets,
/// as in <c>at(&lt;code&gt;, &lt;number&gt;)</c>. So one line tells the generator, the printer and the reference all
/// that they need.
/// </summary>
internal sealed partial class Operator(Sort result, string form, Func<object[], object> meaning)
{
    public Sort Result => result;

    public string Form => form;

    public Sort[] Operands { get; } = [.. Operand().Matches(form).Select(match => Sort.Named(match.Groups[1].Value))];

    /// <summary>The built-in functions that it calls. It cannot be written where one of them is hidden.</summary>
    public string[] Callees { get; } = [.. Callee().Matches(form).Select(match => match.Value)];

    /// <summary>Whether it states a law for all sizes. Its meaning then covers the small cases alone.</summary>
    public bool IsLaw { get; private init; }

    public static Operator Constant(Sort result, string form, object value) => new(result, form, _ => value);

    public static Operator Of<T>(Sort result, string form, Func<T, object> meaning) =>
        new(result, form, values => meaning((T)values[0]));

    public static Operator Of<T1, T2>(Sort result, string form, Func<T1, T2, object> meaning) =>
        new(result, form, values => meaning((T1)values[0], (T2)values[1]));

    public static Operator Of<T1, T2, T3>(Sort result, string form, Func<T1, T2, T3, object> meaning) =>
        new(result, form, values => meaning((T1)values[0], (T2)values[1], (T3)values[2]));

    public static Operator Law<T>(string form, Func<T, bool> holdsInSmallCases) =>
        new(Sort.Statement, form, values => holdsInSmallCases((T)values[0])) { IsLaw = true };

    public object Apply(object[] operands) => meaning(operands);

    public Expr On(params Expr[] operands) => new Operation(this, operands);

    public string Print(string[] operands)
    {
        var remaining = new Queue<string>(operands);
        return Operand().Replace(form, _ => remaining.Dequeue());
    }

    [GeneratedRegex("<([a-z_]+)>")]
    private static partial Regex Operand();

    [GeneratedRegex(@"\w+(?=\()")]
    private static partial Regex Callee();
}
