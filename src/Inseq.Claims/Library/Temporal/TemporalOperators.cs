using Inseq.Checking;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>The operators that build a temporal formula.</summary>
internal static class TemporalOperators
{
    private static readonly Parameter<WrittenFormula> First = new("f", Sort.Formula);
    private static readonly Parameter<WrittenFormula> Second = new("g", Sort.Formula);
    private static readonly Parameter<Domain> Cases = new("the cases", Sort.Formula.Domain);
    private static readonly Parameter<Truth> Reply = new("reply", Sort.Statement);

    public static BuiltinFunction Does { get; } = Operator([A], call => About(call, new Condition.Does(call.Get(A))));

    public static BuiltinFunction Replies { get; } =
        Operator([A, Reply], call => About(call, new Condition.Replies(call.Get(A), call.Decided(Reply))));

    public static BuiltinFunction Holds { get; } =
        Operator([A], call => new WrittenFormula.Atom(call.PlaceOf(A), new Condition.Holds(call.Get(A))));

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

    /// <summary>The <c>forall</c> or <c>exists</c> at a place. If it never has a case, that gets a warning.</summary>
    public static BuiltinFunction Junction(TemporalOperator connective, Place place) => Operator([Cases], call =>
        {
            WrittenFormula[] cases = [.. call.AllOf(Cases).Select(each => each.As<WrittenFormula>().Content)];
            call.Run.Observed.Formulas.Quantify(place, cases.Length);
            return Joined(connective, place, cases);
        });

    private static BuiltinFunction Operator(Parameter[] operands, Func<Call, WrittenFormula> build) =>
        Builtin.Function("a temporal operator", operands, Sort.Formula, help: "", build);

    private static WrittenFormula.Atom About(Call call, Condition condition) =>
        new(call.PlaceOf(A), condition, new Question.Action(call.PlaceOf(A), call.Get(A)));

    /// <summary>In halves, so that the formula stays shallow however many cases there are.</summary>
    private static WrittenFormula Joined(TemporalOperator connective, Place place, ReadOnlySpan<WrittenFormula> cases)
    {
        if (cases.Length == 1)
            return cases[0];
        if (cases.IsEmpty)
        {
            TemporalOperator neutral =
                connective == TemporalOperator.And ? TemporalOperator.True : TemporalOperator.False;
            return new WrittenFormula.Operation(place, neutral);
        }

        WrittenFormula left = Joined(connective, place, cases[..(cases.Length / 2)]);
        WrittenFormula right = Joined(connective, place, cases[(cases.Length / 2)..]);
        return new WrittenFormula.Operation(place, connective, left, right);
    }
}
