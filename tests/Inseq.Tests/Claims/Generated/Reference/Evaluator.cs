using System.Diagnostics;

namespace Inseq.Tests.Generated;

/// <summary>
/// The rules of the claim language, written for plainness alone. It shares nothing with Inseq.Claims.
///
/// It knows neither the draws of a sample nor the proofs for all sizes. So it goes through all cases of a sample, and
/// the first few of an endless domain, and notes when the product may rightly answer otherwise. Even then, what it
/// calls true or false is so.
/// </summary>
internal sealed partial class Evaluator
{
    private const int StepLimit = 3_000;
    private const int StepLimitForAllSizes = 400_000;

    private long steps;

    /// <summary>Whether the answer could be another with other draws.</summary>
    public bool DependsOnDraws { get; private set; }

    /// <summary>Whether a statement for all sizes was evaluated.</summary>
    public bool MetAllSizes { get; private set; }

    /// <summary>Whether the product may count evidence that the answer does not need.</summary>
    public bool MayBeWeaker { get; private set; }

    public CaseLedger Ledger { get; } = new();

    public HashSet<Expr> Evaluated { get; } = new(ReferenceEqualityComparer.Instance);

    public Value Evaluate(Expr expr, Bindings names)
    {
        Spend(1);
        Evaluated.Add(expr);
        try
        {
            return Dispatch(expr, names);
        }
        catch (UnsettledException) when (expr.Sort == Sort.Statement)
        {
            return Value.Unknown;
        }
    }

    private Value Dispatch(Expr expr, Bindings names) =>
        expr switch
        {
            Numeral numeral => new Value(numeral.Value),
            WrittenAction action => new Value(action.Text),
            Name name when name.Sort == Sort.Action => ReadAsAction(name.Text, names),
            Name name => Read(names.Find(name.Text)),
            Operation operation => Operate(operation, names),
            Connective connective => Connect(connective, names),
            Conditional conditional => Choose(conditional, names),
            WrittenList list => new Value(new Domain(EvaluateParts(list, names), DomainKind.Written)),
            ListOperation operation => OperateOnLists(operation.Form, EvaluateParts(operation, names)),
            Call call => CallFunction(call, names),
            Binder binder => Bind(binder, names),
            _ => throw new UnreachableException(),
        };

    private Value[] EvaluateParts(Expr expr, Bindings names) =>
        Array.ConvertAll(expr.Parts, part => Evaluate(part, names));

    private Value Read(Meaning meaning) =>
        meaning switch
        {
            Meaning.Known known => known.Value,
            Meaning.Argument argument => Evaluate(argument.Expr, argument.Names),
            Meaning.Defined defined => Evaluate(defined.Definition.Body, defined.Names),
            _ => throw new UnreachableException("The generator used a name that is not in scope."),
        };

    private Value ReadAsAction(string name, Bindings names)
    {
        Meaning meaning = names.Find(name);
        if (meaning is Meaning.Argument { Expr: Name bare } argument)
            return ReadAsAction(bare.Text, argument.Names);
        if (meaning is { IsAction: true })
            return Read(meaning);
        return new Value(name);
    }

    private Value CallFunction(Call call, Bindings names)
    {
        var function = (Meaning.Defined)names.Find(call.Function);
        Bindings inside = function.Names;
        foreach ((Parameter parameter, Expr argument) in function.Definition.Parameters.Zip(call.Parts))
            inside = inside.With(parameter.Name, new Meaning.Argument(argument, names));
        return Evaluate(function.Definition.Body, inside);
    }

    private Value Operate(Operation operation, Bindings names)
    {
        Value[] operands = EvaluateParts(operation, names);
        foreach (Value statement in operands.Where(operand => operand.Data is Truth))
            statement.Decided();

        object data = operation.Operator.Apply(Array.ConvertAll(operands, operand => operand.Data));
        Require.Cheap(data is not (> 999 or < -999 or Code { Length: > 60 } or RegularThread { StateCount: > 20 }));
        if (operation.Operator.IsLaw)
        {
            MetAllSizes = true;
            if (data is true)
                return Value.Unknown;
        }

        if (data is bool holds)
            return Value.Statement(holds).NoStrongerThan(Weakest(operands));
        return new Value(data).NoStrongerThan(Weakest(operands));
    }

    private Value Choose(Conditional conditional, Bindings names)
    {
        Value condition = Evaluate(conditional.Parts[0], names);
        Expr branch = condition.Decided() ? conditional.Parts[1] : conditional.Parts[2];
        return Evaluate(branch, names).NoStrongerThan(condition.Evidence);
    }

    private Value Connect(Connective connective, Bindings names)
    {
        Value left = Evaluate(connective.Parts[0], names);
        Value Right() => Evaluate(connective.Parts[1], names);
        Value NotRight() => Right().Negated();
        return connective.Kind switch
        {
            ConnectiveKind.Not => left.Negated(),
            ConnectiveKind.And => And(left, Right),
            ConnectiveKind.Or => And(left.Negated(), NotRight).Negated(),
            ConnectiveKind.Implies => And(left, NotRight).Negated(),
            ConnectiveKind.Equal => Equal(left, Right()),
            ConnectiveKind.Unequal => Equal(left, Right()).Negated(),
            _ => throw new UnreachableException(),
        };
    }

    private Value And(Value left, Func<Value> evaluateRight)
    {
        if (left.IsFalse && left.Evidence == Evidence.Proof)
            return left;

        int emptyRunsBefore = Ledger.EmptyRuns;
        Value right;
        try
        {
            right = evaluateRight();
        }
        catch (UndefinedException) when (left.IsFalse)
        {
            Ledger.ExcuseSince(emptyRunsBefore);
            return left;
        }

        Value[] sides = [left, right];
        if (left.IsFalse || right.IsFalse)
            return sides.Where(side => side.IsFalse).MinBy(side => side.Evidence);
        if (left.IsUnknown || right.IsUnknown)
            return Value.Unknown;
        return new Value(Truth.True, Weakest(sides));
    }

    private static Value Equal(Value left, Value right)
    {
        if (left.IsUnknown || right.IsUnknown)
            return Value.Unknown;
        return Value.Statement(left.IsTrue == right.IsTrue).NoStrongerThan(Weakest([left, right]));
    }

    private static Evidence Weakest(IEnumerable<Value> values) =>
        values.Select(value => value.Evidence).DefaultIfEmpty(Evidence.Proof).Max();

    private void Spend(long more)
    {
        steps += more;
        Require.Cheap(steps <= StepLimit || (MetAllSizes && steps <= StepLimitForAllSizes));
    }
}
