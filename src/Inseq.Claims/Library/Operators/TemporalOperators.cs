using Inseq.Core;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary><c>|=</c>, and the operators that build its formula.</summary>
internal static class TemporalOperators
{
    private static readonly Parameter<Formula> First = new("f", Sort.Formula);
    private static readonly Parameter<Formula> Second = new("g", Sort.Formula);

    public static BuiltinFunction Satisfies { get; } = Builtin.Function("|=", [P, First], Sort.Statement, "", Check);

    public static BuiltinFunction Does { get; } = Operator([A], call => new Formula.Does(call.Get(A)));

    public static BuiltinFunction Of(TemporalOperator temporal) =>
        temporal switch
        {
            TemporalOperator.True => Atom(new Formula.True()),
            TemporalOperator.False => Atom(Formula.Not(new Formula.True())),
            TemporalOperator.Terminated => Atom(new Formula.Terminated()),
            TemporalOperator.Deadlock => Atom(new Formula.Deadlock()),
            TemporalOperator.Not => Unary(Formula.Not),
            TemporalOperator.And => Binary((f, g) => new Formula.And(f, g)),
            TemporalOperator.Or => Binary(Formula.Or),
            TemporalOperator.Implies => Binary((f, g) => Formula.Or(Formula.Not(f), g)),
            TemporalOperator.AfterTrue => Unary(f => new Formula.After(true, f)),
            TemporalOperator.AfterFalse => Unary(f => new Formula.After(false, f)),
            TemporalOperator.AG => Unary(Formula.AG),
            TemporalOperator.AF => Unary(Formula.AF),
            TemporalOperator.AX => Unary(Formula.AX),
            TemporalOperator.AU => Binary(Formula.AU),
            TemporalOperator.EG => Unary(f => new Formula.EG(f)),
            TemporalOperator.EF => Unary(Formula.EF),
            TemporalOperator.EX => Unary(f => new Formula.EX(f)),
            TemporalOperator.EU => Binary((f, g) => new Formula.EU(f, g)),
            _ => throw new ArgumentOutOfRangeException(nameof(temporal)),
        };

    private static BuiltinFunction Atom(Formula formula) => Operator([], _ => formula);

    private static BuiltinFunction Unary(Func<Formula, Formula> build) =>
        Operator([First], call => build(call.Get(First)));

    private static BuiltinFunction Binary(Func<Formula, Formula, Formula> build) =>
        Operator([First, Second], call => build(call.Get(First), call.Get(Second)));

    private static BuiltinFunction Operator(Parameter[] operands, Func<Call, Formula> build) =>
        Builtin.Function("a temporal operator", operands, Sort.Formula, help: "", build);

    private static Truth Check(Call call)
    {
        Formula formula = call.Get(First);
        var checker = new ModelChecker(call.Get(P), call.Cancellation);
        if (checker.States(formula)[0])
            return Truth.True;

        Exhibit FailingRun() => Exhibit.Of("it fails along this run", Explanation.Of(checker, Formula.Not(formula)));
        return Truth.Of(false, Exhibits.Of(FailingRun));
    }
}
