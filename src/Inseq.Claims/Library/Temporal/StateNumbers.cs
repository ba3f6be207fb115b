using Inseq.Checking;
using static Inseq.Claims.CommonParameters;

namespace Inseq.Claims;

/// <summary>
/// The operators that build a comparison in a temporal formula, from numbers that depend on the state.
/// </summary>
internal static class StateNumbers
{
    private static readonly Parameter<StateNumber> Left = new("left", Sort.StateNumber);
    private static readonly Parameter<StateNumber> Right = new("right", Sort.StateNumber);
    private static readonly Parameter<Domain> Terms = new("the terms", Sort.StateNumber.Domain);

    public static BuiltinFunction Constant { get; } = Number([N], call => new(LinearSum.Of(call.BigInt(N))));

    public static BuiltinFunction Variable { get; } =
        Number([A], call => new(LinearSum.Of(new Quantity.Variable(call.Get(A)))));

    public static BuiltinFunction Doing { get; } =
        Number([A], call =>
            new(LinearSum.Of(new Quantity.Doing(call.Get(A))), new Question.Action(call.PlaceOf(A), call.Get(A)))
        );

    public static BuiltinFunction Total { get; } = Number([Terms], call =>
        {
            StateNumber[] terms = [.. call.AllOf(Terms).Select(term => term.As<StateNumber>().Content)];
            call.Run.Observed.Formulas.Quantify(call.PlaceOf(Terms), terms.Length);
            LinearSum total = terms.Aggregate(LinearSum.Of(0), (sum, term) => sum.Plus(term.Sum));
            return new StateNumber(total, [.. terms.SelectMany(term => term.Actions)]);
        });

    /// <summary>Null for an operator whose sides must be plain numbers.</summary>
    public static BuiltinFunction? Arithmetic(BinaryOperator binary) =>
        binary switch
        {
            BinaryOperator.Add => OfBoth((left, right) => left.Plus(right)),
            BinaryOperator.Subtract => OfBoth((left, right) => left.Minus(right)),
            BinaryOperator.Multiply => OfBoth((left, right) => left.Times(right)),
            _ => null,
        };

    public static BuiltinFunction Comparison(BinaryOperator binary, Place place) =>
        Builtin.Function("a comparison", [Left, Right], Sort.Formula, help: "", call => new WrittenFormula.Atom(
            place,
            Compare(binary, call.Get(Left).Sum, call.Get(Right).Sum),
            ActionsOfBoth(call)
        ));

    private static Condition Compare(BinaryOperator binary, LinearSum left, LinearSum right) =>
        binary switch
        {
            BinaryOperator.Equal => new Condition.Comparison(left.Minus(right), Relation.Equal),
            BinaryOperator.AtMost => new Condition.Comparison(left.Minus(right), Relation.AtMost),
            BinaryOperator.AtLeast => Compare(BinaryOperator.AtMost, right, left),
            BinaryOperator.Unequal => Condition.Not(Compare(BinaryOperator.Equal, left, right)),
            BinaryOperator.Greater => Condition.Not(Compare(BinaryOperator.AtMost, left, right)),
            BinaryOperator.Less => Condition.Not(Compare(BinaryOperator.AtMost, right, left)),
            _ => throw new ArgumentOutOfRangeException(nameof(binary)),
        };

    private static BuiltinFunction OfBoth(Func<LinearSum, LinearSum, LinearSum> combine) =>
        Number([Left, Right], call => new(combine(call.Get(Left).Sum, call.Get(Right).Sum), ActionsOfBoth(call)));

    private static Question.Action[] ActionsOfBoth(Call call) =>
        [.. call.Get(Left).Actions, .. call.Get(Right).Actions];

    private static BuiltinFunction Number(Parameter[] operands, Func<Call, StateNumber> build) =>
        Builtin.Function("a number in a formula", operands, Sort.StateNumber, help: "", build);
}
