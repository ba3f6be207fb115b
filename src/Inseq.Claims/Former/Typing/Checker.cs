using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Checks an expression's sort, and turns it into a function from the values of its variables to its own.</summary>
internal sealed partial class Checker(Source source, string folder, IReadOnlyDictionary<string, Definition> definitions)
{
    public const string TooDeep = "this expression, with the definitions that it uses, is nested too deeply";

    public static Source LoadBeside(Source source, int at, string folder, string path)
    {
        try
        {
            return Source.Load(Path.Combine(folder, path));
        }
        catch (InputException e) when (e.Location is null)
        {
            throw source.Error(at, e.Cause);
        }
    }

    public Typed Check(Expr expr, Scope? scope, Sort wanted) =>
        (wanted == Sort.Action ? AsAction(expr, scope) : Check(expr, scope)) is var typed && typed.Sort.Fits(wanted)
            ? typed.As(wanted)
            : throw source.Error(expr.At, $"expected {wanted}, found {typed.Sort}");

    public Typed Check(Expr expr, Scope? scope) =>
        !RuntimeHelpers.TryEnsureSufficientExecutionStack()
            ? throw source.Error(expr.At, TooDeep)
            : expr switch
            {
                Expr.Number number => Typed.Constant(Sort.Number, Interval.Of(number.Value)),
                Expr.Quoted text => Typed.Constant(Sort.Action, ActionName.Checked(text.Value, source, text.At)),
                Expr.Name name => Lookup(name.Text, scope) ?? throw Unknown(name, scope),
                Expr.Literal literal => Literals
                    .Of(source, literal, [.. literal.Splices.Select(splice => Spliced(splice.Value, scope))])
                    .Guarded(source, expr.At),
                Expr.Call call => Call(call, scope).Guarded(source, expr.At),
                Expr.Binding binding => Binding(binding, scope).Guarded(source, expr.At),
                _ => Operation((Expr.Operation)expr, scope).Guarded(source, expr.At),
            };

    /// <summary>Where an action is needed, a name that is no variable for one is the action itself.</summary>
    private Typed AsAction(Expr expr, Scope? scope) =>
        expr is Expr.Name name && Lookup(name.Text, scope)?.Sort != Sort.Action
            ? Typed.Constant(Sort.Action, name.Text)
            : Check(expr, scope);

    private Typed? Lookup(string name, Scope? scope) =>
        scope?.Find(name)
        ?? (
            definitions.TryGetValue(name, out Definition? definition)
                ? definition.Value
                : Builtins.Constants.GetValueOrDefault(name)
        );

    private InputException Unknown(Expr.Name name, Scope? scope) =>
        source.Error(
            name.At,
            definitions.ContainsKey(name.Text) || Builtins.Functions.Contains(name.Text)
                ? $"{name.Text} is a function, and needs its arguments in brackets"
                : $"unknown name '{name.Text}'{Wording.Suggest(name.Text, [.. scope?.Names ?? [], .. definitions.Keys, .. Builtins.Names])}"
        );

    private Typed Spliced(Expr expr, Scope? scope) =>
        Check(expr, scope) is var typed && (typed.Sort == Sort.Number || typed.Sort == Sort.Action)
            ? typed
            : throw source.Error(expr.At, $"a splice holds a number or an action, and this is {typed.Sort}");

    private Typed Operation(Expr.Operation operation, Scope? scope)
    {
        Typed Operand(int index, Sort sort) => Check(operation.Operands[index], scope, sort);

        switch (operation.Operator)
        {
            case "not":
                Typed negated = Operand(0, Sort.Truth);
                return new Typed(Sort.Truth, frame => !negated.Value<Truth>(frame));
            case "and" or "or" or "implies":
                return Operators.Connective(operation.Operator, Operand(0, Sort.Truth), Operand(1, Sort.Truth));
            case "+" or "-" or "*" or "/" or "^":
                return Operators.Arithmetic(operation.Operator, Operand(0, Sort.Number), Operand(1, Sort.Number));
            case "..":
                (Typed from, Typed to) = (Operand(0, Sort.Number), Operand(1, Sort.Number));
                return new Typed(Sort.Number.Domain, frame =>
                    Domains.Range(from.Value<Interval>(frame).Exact, to.Value<Interval>(frame).Exact)
                );
            case "|=":
                return Operators.Satisfies(
                    Operand(0, Sort.Thread),
                    Formula((Expr.Operation)operation.Operands[1], scope)
                );
            case "if":
                return Operators.Conditional(Operand(0, Sort.Truth), Alike(operation.Operands[1..], scope));
            case "list":
                Typed[] items = Alike(operation.Operands, scope);
                return new Typed(items[0].Sort.Domain, frame =>
                    Domains.Listed([.. items.Select(item => item.Evaluate(frame))])
                );
            default:
                Typed[] sides = Alike(operation.Operands, scope);
                return (
                    operation.Operator == "++"
                        ? Operators.Concatenation(sides[0], sides[1])
                        : Operators.Comparison(operation.Operator, sides[0], sides[1])
                ) ?? throw source.Error(operation.At, $"{operation.Operator} does not apply to {sides[0].Sort}");
        }
    }

    /// <summary>Expressions of one sort. Where code and threads are mixed, that is the thread.</summary>
    private Typed[] Alike(Expr[] exprs, Scope? scope)
    {
        Typed[] typed = [.. exprs.Select(expr => Check(expr, scope))];
        Sort sort =
            typed.Any(item => item.Sort == Sort.Thread) && typed[0].Sort.Fits(Sort.Thread)
                ? Sort.Thread
                : typed[0].Sort;
        return
        [
            .. typed.Select(
                (item, i) =>
                    item.Sort.Fits(sort)
                        ? item.As(sort)
                        : throw source.Error(exprs[i].At, $"expected {sort}, found {item.Sort}")
            ),
        ];
    }

    private Func<Frame, Formula> Formula(Expr.Operation operation, Scope? scope)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack() || Height(operation) > Limits.Nesting)
            throw source.Error(operation.At, TooDeep);
        if (operation.Operator == "does")
        {
            Typed action = Check(operation.Operands[0], scope, Sort.Action);
            return frame => new Formula.Does(action.Value<string>(frame));
        }

        if (operation is { Operator: "after", Operands: [not Expr.Operation { Operator: "true" or "false" }, _] })
            throw source.Error(operation.Operands[0].At, "after takes the reply first: true or false");
        Func<Frame, Formula>[] operands =
        [
            .. operation.Operands.Select(operand => Formula((Expr.Operation)operand, scope)),
        ];
        return frame => Operators.Temporal(operation.Operator, [.. operands.Select(operand => operand(frame))]);
    }

    /// <summary>The length of a chain such as f and g and …, which the parser reads without nesting.</summary>
    private static int Height(Expr expr)
    {
        int height = 0;
        for (; expr is Expr.Operation { Operands: [var first, ..] }; height++)
            expr = first;
        return height;
    }

    private Typed Binding(Expr.Binding binding, Scope? outer)
    {
        Scope? scope = outer;
        var domains = new List<Typed>();
        foreach (Binder binder in binding.Binders)
        {
            Typed domain = Check(binder.Domain, scope);
            Sort sort =
                binding.Keyword == "fold" && domains.Count == 0
                    ? domain.Sort
                    : domain.Sort.Element
                        ?? throw source.Error(
                            binder.Domain.At,
                            $"expected a domain, such as 1..8 or codes(actions = 1, length = 3), found {domain.Sort}"
                        );
            domains.Add(domain);
            scope = new Scope(binder.Variable, sort, scope);
        }

        Typed body = binding.Keyword switch
        {
            "distinct" => Check(binding.Body, scope),
            "concat" => Check(binding.Body, scope, Sort.Code),
            "fold" => Check(binding.Body, scope, domains[0].Sort),
            _ => Check(binding.Body, scope, Sort.Truth),
        };
        var cases = new Cases(source, binding, domains);
        return binding.Keyword switch
        {
            "forall" => new Typed(Sort.Truth, frame =>
                Quantifiers.ForAll(cases, body, frame, () =>
                    new AllSizes(expr => Check(expr, outer).Evaluate(frame), IsBuiltin).Obligations(binding)
                )
            ),
            "exists" => new Typed(Sort.Truth, frame => Quantifiers.Exists(cases, body, frame)),
            "sample" => new Typed(Sort.Truth, frame => Sampling.Check(cases, body, frame)),
            "count" => new Typed(Sort.Number, frame => Aggregates.Count(cases, body, frame)),
            "distinct" when Operators.HasEquality(body.Sort) => new Typed(Sort.Number, frame =>
                Aggregates.Distinct(cases, body, frame)
            ),
            "concat" => new Typed(Sort.Code, frame => Aggregates.Concat(cases, body, frame)),
            "fold" when domains is [var initial, var domain] => new Typed(body.Sort, frame =>
                Aggregates.Fold(initial, domain, body, frame)
            ),
            _ => throw source.Error(
                binding.At,
                binding.Keyword == "fold"
                    ? "a fold has an accumulator and one variable, as in fold P = S, i in 1..n: …"
                    : $"distinct does not apply to {body.Sort}"
            ),
        };

        bool IsBuiltin(string name) => scope?.Find(name) is null && !definitions.ContainsKey(name);
    }
}
