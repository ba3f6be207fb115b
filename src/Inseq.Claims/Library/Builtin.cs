using System.Numerics;

namespace Inseq.Claims;

/// <summary>
/// A name that every claim file starts with. Each is declared once, by one of the methods here, with its signature, its
/// help text and its meaning. The binder, the error messages and the manual's table all go by that declaration.
/// </summary>
internal abstract class Builtin(string name, Sort result, string help)
{
    public string Name => name;

    public Sort Result => result;

    /// <summary>What it gives, in a sentence or two of Markdown, as the manual has it.</summary>
    public string Help => help;

    /// <summary>How it is written, such as <c>residuals(P, n?)</c>.</summary>
    public virtual string Signature => name;

    public static BuiltinConstant Constant<T>(string name, Sort<T> sort, string help, Func<T> make)
        where T : class => new(name, sort, help, () => Computed.Value(make()));

    /// <summary>
    /// A function that gives a value of the sort. The body computes only the content. The result rests on all that
    /// the arguments rest on, and on whatever the body adds through <see cref="Call.RestsOn(Support)"/>.
    /// </summary>
    public static BuiltinFunction Function<T>(
        string name,
        Parameter[] parameters,
        Sort<T> result,
        string help,
        Func<Call, T> body
    )
        where T : class => new(name, parameters, result, help, call => call.Result(body(call)));

    /// <summary>A function that gives a statement, and always decides it.</summary>
    public static BuiltinFunction Predicate(string name, Parameter[] parameters, string help, Func<Call, bool> holds) =>
        Function(name, parameters, Sort.Statement, help, call => Truth.Of(holds(call)));

    /// <summary>A function that gives an exact number.</summary>
    public static BuiltinFunction Integer(
        string name,
        Parameter[] parameters,
        string help,
        Func<Call, BigInteger> number
    ) => Function(name, parameters, Sort.Number, help, call => Interval.Of(number(call)));
}

internal sealed class BuiltinConstant(string name, Sort sort, string help, Func<Value> make) : Builtin(name, sort, help)
{
    /// <summary>Made when a claim names it, so that the others cost nothing at the start.</summary>
    public Value Value => make();
}

internal class BuiltinFunction(string name, Parameter[] parameters, Sort result, string help, Func<Call, Value> body)
    : Builtin(name, result, help)
{
    public const int MostParameters = 6;

    public Parameter[] Parameters => parameters;

    public override string Signature => $"{Name}({string.Join(", ", Parameters.AsEnumerable())})";

    /// <summary>
    /// The function for these arguments. Nearly all have one sort of result whatever they get.
    /// </summary>
    public virtual BuiltinFunction For(WrittenArgument[] arguments) => this;

    public Value Apply(Call call) => body(call);
}

/// <summary>What is known of an argument before anything is evaluated.</summary>
/// <param name="Sort">Null if the argument is left out.</param>
/// <param name="Constant">Its value, if that is written in the call.</param>
internal readonly record struct WrittenArgument(Sort? Sort, Value? Constant);

/// <summary><c>load</c>, which is no function of values: the binder reads the file, to learn the sort.</summary>
internal sealed class BuiltinLoad()
    : Builtin("load", Sort.Unknown, "The code, PGA term or thread in a file, in any [notation](notations.md).")
{
    public override string Signature => "load(\"path\")";
}

/// <summary>
/// <c>interleave</c>, which has no fixed parameters, and needs to know how its arguments are written.
/// </summary>
internal sealed class BuiltinInterleave()
    : Builtin(
        "interleave",
        Sort.System,
        "The [system](systems.md) with these threads as its processes. They may also be given as one list."
    )
{
    public override string Signature => "interleave(P, Q, …)";
}
