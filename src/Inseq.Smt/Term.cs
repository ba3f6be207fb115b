using System.Numerics;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>Terms of SMT-LIB, as text.</summary>
internal static class Term
{
    public static string Of(BigInteger value) => value < 0 ? $"(- {-value})" : $"{value}";

    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(Linear counter, string first, string second) =>
        Join(
            "+",
            "0",
            new[]
            {
                counter.Constant == 0 ? null : Of(counter.Constant),
                counter.First == 0 ? null : $"(* {Of(counter.First)} {first})",
                counter.Second == 0 ? null : $"(* {Of(counter.Second)} {second})",
            }.OfType<string>()
        );

    public static string And(params IEnumerable<string> terms) => Join("and", "true", terms);

    public static string Or(params IEnumerable<string> terms) => Join("or", "false", terms);

    /// <summary>The value of the first case whose key equals the subject.</summary>
    public static string Cases(string subject, IReadOnlyList<(string Key, string Value)> cases, string otherwise) =>
        string.Concat(cases.Select(c => $"(ite (= {subject} {c.Key}) {c.Value} "))
        + otherwise
        + new string(')', cases.Count);

    /// <summary>The function applied that many times.</summary>
    public static string Iterated(string function, int times, string argument) =>
        string.Concat(Enumerable.Repeat($"({function} ", times)) + argument + new string(')', times);

    public static string Integers(params IEnumerable<string> names) =>
        string.Concat(names.Select(name => $"(declare-const {name} Int)\n"));

    private static string Join(string function, string unit, IEnumerable<string> terms) =>
        terms.ToArray() switch
        {
            [] => unit,
            [var only] => only,
            var all => $"({function} {string.Join(' ', all)})",
        };
}
