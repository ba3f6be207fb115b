using Inseq.Checking;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>
/// A parameter of a built-in function. Users can give its argument by name, so the name is a promise.
/// </summary>
internal abstract class Parameter(string name, Sort sort)
{
    public string Name => name;

    public Sort Sort => sort;

    /// <summary>Optional parameters come last.</summary>
    public bool IsOptional { get; init; }

    public override string ToString() => IsOptional ? $"{name}?" : name;
}

/// <summary>A parameter whose argument holds a <typeparamref name="T"/>.</summary>
internal sealed class Parameter<T>(string name, Sort<T> sort) : Parameter(name, sort)
    where T : class;

/// <summary>The parameters that many built-ins have, under the paper's letters.</summary>
internal static class CommonParameters
{
    public static readonly Parameter<Code> X = new("X", Sort.Code);
    public static readonly Parameter<RegularThread> P = new("P", Sort.Thread);
    public static readonly Parameter<RegularThread> Q = new("Q", Sort.Thread);
    public static readonly Parameter<PgaTerm> T = new("T", Sort.Pga);
    public static readonly Parameter<CodeMap> F = new("f", Sort.Map);
    public static readonly Parameter<CodeMap> G = new("g", Sort.Map);
    public static readonly Parameter<Layout> L = new("layout", Sort.Layout);
    public static readonly Parameter<string> A = new("a", Sort.Action);
    public static readonly Parameter<string> B = new("b", Sort.Action);
    public static readonly Parameter<Interval> J = new("j", Sort.Number);
    public static readonly Parameter<Interval> K = new("k", Sort.Number);
    public static readonly Parameter<Interval> M = new("m", Sort.Number);
    public static readonly Parameter<Interval> N = new("n", Sort.Number);
    public static readonly Parameter<StackComposition> U = new("U", Sort.StackUser);
    public static readonly Parameter<ThreadSystem> SystemM = new("M", Sort.System);
    public static readonly Parameter<string> Channel = new("channel", Sort.Action);
    public static readonly Parameter<Service> UsedService = new("service", Sort.Service);
    public static readonly Parameter<StackOfOnes> UsedStack = new("stack", Sort.Stack);
    public static readonly Parameter<Interval> MaxJump = new("max_jump", Sort.Number) { IsOptional = true };
}
