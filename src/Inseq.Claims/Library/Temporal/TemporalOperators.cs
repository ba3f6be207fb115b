using Inseq.Checking;
using Inseq.Core;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary><c>|=</c>, and the operators that build its formula.</summary>
internal static class TemporalOperators
{
    private static readonly Parameter<WrittenFormula> First = new("f", Sort.Formula);
    private static readonly Parameter<WrittenFormula> Second = new("g", Sort.Formula);

    public static BuiltinFunction Satisfies { get; } = Builtin.Function("|=", [P, First], Sort.Statement, "", Check);

    public static BuiltinFunction Does { get; } =
        Operator([A], call => new WrittenFormula.Does(call.PlaceOf(A), call.Get(A)));

    /// <summary>The operator that is written at a place.</summary>
    public static BuiltinFunction Of(TemporalOperator kind, int operandCount, Place place)
    {
        Parameter<WrittenFormula>[] both = [First, Second];
        Parameter<WrittenFormula>[] operands = both[..operandCount];
        return Operator(operands, call => new WrittenFormula.Operation(
            place,
            kind,
            Array.ConvertAll(operands, call.Get)
        ));
    }

    private static BuiltinFunction Operator(Parameter[] operands, Func<Call, WrittenFormula> build) =>
        Builtin.Function("a temporal operator", operands, Sort.Formula, help: "", build);

    private static Truth Check(Call call)
    {
        RegularThread thread = call.Get(P);
        WrittenFormula formula = call.Get(First);
        foreach (WrittenFormula.Does does in formula.Actions)
            call.Run.Observed.Actions.Ask(new Question.Action(does.Place, does.Action), thread.Actions);

        var checker = new ModelChecker(thread, call.Cancellation);
        bool holds = checker.States(formula.Meaning)[0];
        TemporalVacuity.Observe(formula, holds, checker, call.Run.Observed.Premises);
        if (holds)
            return Truth.True;

        CtlFormula negation = CtlFormula.Not(formula.Meaning);
        Exhibit FailingRun() => Exhibit.Of("it fails along this run", Explanation.Of(checker, negation));
        return Truth.Of(false, Exhibits.Of(FailingRun));
    }
}
