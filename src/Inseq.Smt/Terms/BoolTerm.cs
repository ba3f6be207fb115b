using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>A term that is true or false. Comparisons of an <see cref="IntTerm"/> give the simplest ones.</summary>
[Experimental(Plumbing.Id)]
public sealed class BoolTerm : SmtTerm
{
    private static readonly BoolTerm True = new("true");
    private static readonly BoolTerm False = new("false");

    private BoolTerm(string text)
        : base(text) { }

    internal override string Sort => "Bool";

    /// <summary>The constant.</summary>
    public static BoolTerm Of(bool value) => value ? True : False;

    /// <summary>The negation.</summary>
    public BoolTerm Not() => Call("not", this);

    /// <summary>Both hold.</summary>
    public BoolTerm And(BoolTerm other) => All(this, other);

    /// <summary>At least one of the two holds.</summary>
    public BoolTerm Or(BoolTerm other) => Any(this, other);

    /// <summary>If this holds, so does the other.</summary>
    public BoolTerm Implies(BoolTerm other) => Call("=>", this, other);

    /// <summary>Both hold, or neither does.</summary>
    public BoolTerm Iff(BoolTerm other) => Call("=", this, other);

    /// <summary>It holds at every position from 1 to the last. The body may have no such statement inside it.</summary>
    internal static BoolTerm AtEachPosition(IntTerm last, Func<IntTerm, BoolTerm> body)
    {
        IntTerm position = IntTerm.Symbol("each");
        return new BoolTerm($"(forall (({position} Int)) {position.Between(1, last).Implies(body(position))})");
    }

    internal static BoolTerm All(params IEnumerable<BoolTerm> terms) => new(Combination("and", "true", terms));

    internal static BoolTerm Any(params IEnumerable<BoolTerm> terms) => new(Combination("or", "false", terms));

    /// <summary>A variable, written just so.</summary>
    internal static BoolTerm Symbol(string name) => new(name);

    /// <summary>A function of SMT-LIB, or one from <see cref="Assumptions.Define"/>, on its arguments.</summary>
    internal static BoolTerm Call(string function, params SmtTerm[] arguments) => new(Application(function, arguments));
}
