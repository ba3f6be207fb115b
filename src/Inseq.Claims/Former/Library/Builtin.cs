using System.Numerics;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A built-in function, declared by a signature such as <c>pi(n, P)</c>. A parameter's name gives its sort, and ? makes it optional.</summary>
internal sealed class Builtin
{
    private readonly Func<Arguments, object> apply;

    public Builtin(string signature, Sort result, Func<Arguments, object> apply)
    {
        string[] words = signature.Split(['(', ')', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
        (Signature, Name, Result, this.apply) = (signature, words[0], result, apply);
        Parameters = [.. words[1..].Select(word => word.TrimEnd('?'))];
        Required = words[1..].Count(word => !word.EndsWith('?'));
        Sorts = [.. Parameters.Select(SortOf)];
    }

    public string Signature { get; }

    public string Name { get; }

    public string[] Parameters { get; }

    public int Required { get; }

    public Sort[] Sorts { get; }

    public Sort Result { get; }

    /// <summary>Plain Booleans and integers are taken for statements and numbers.</summary>
    public object Apply(Arguments arguments) =>
        apply(arguments) switch
        {
            bool value => new Truth(value),
            int value => Interval.Of(value),
            BigInteger value => Interval.Of(value),
            var value => value,
        };

    private static Sort SortOf(string parameter) =>
        parameter switch
        {
            "X" => Sort.Code,
            "P" or "Q" => Sort.Thread,
            "T" => Sort.Pga,
            "U" => Sort.StackUser,
            "f" or "g" => Sort.Map,
            "a" or "b" or "channel" or "instructions" or "method" => Sort.Action,
            "reply" => Sort.Truth,
            "layout" => Sort.Layout,
            "service" => Sort.Service,
            "stack" => Sort.Stack,
            _ => Sort.Number,
        };
}

/// <summary>The values that a built-in function is called with, by the names of its parameters.</summary>
internal readonly struct Arguments(Builtin builtin, object?[] values, ClaimRun run)
{
    public ClaimRun Run => run;

    public CancellationToken Cancellation => run.Cancellation;

    public Code X => Get<Code>("X");

    public RegularThread P => Get<RegularThread>("P");

    public PgaTerm T => Get<PgaTerm>("T");

    public CodeMap F => Get<CodeMap>("f");

    public string A => Get<string>("a");

    public TValue Get<TValue>(string name) =>
        Find(name) is TValue value ? value : throw new InternalErrorException($"{builtin.Name} has no {name}");

    public object? Find(string name) =>
        Array.IndexOf(builtin.Parameters, name) is >= 0 and var index ? values[index] : null;

    public BigInteger Big(string name) => Get<Interval>(name).Exact;

    public int Int(string name, int least = 0, int most = Limits.Counter) =>
        Big(name) is var value && value >= least && value <= most
            ? (int)value
            : throw new InputException(
                $"in {builtin.Name}, {name} must be from {Wording.Number(least)} to {Wording.Number(most)}"
            );

    public int? Optional(string name, int least = 0, int most = Limits.Counter) =>
        Find(name) is null ? null : Int(name, least, most);
}
