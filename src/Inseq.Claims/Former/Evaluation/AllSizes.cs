using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Claims;

/// <summary>
/// Turns a forall over endless domains into obligations for Z3. It knows integer arithmetic, and equations between
/// threads of one unknown piece of code with known instructions around it, as in Proposition 1. A part that mentions no
/// variable is simply evaluated.
/// </summary>
internal sealed class AllSizes(Func<Expr, object> evaluate, Func<string, bool> isBuiltin)
{
    private readonly Dictionary<string, IntTerm> integers = [];
    private readonly HashSet<string> variables = [];
    private (string Name, bool IsProgram)? code;

    /// <exception cref="UndecidedException">The claim has another form.</exception>
    public (Assumptions Context, IReadOnlyList<Obligation> Obligations) Obligations(Expr.Binding binding)
    {
        Assumptions context = Assumptions
            .None.Declare(ContextLaws.Length)
            .Assume(IntTerm.Of(1).AtMost(ContextLaws.Length));
        foreach ((string variable, Expr domain, _) in binding.Binders)
        {
            IntTerm name = IntTerm.Variable($"v{variables.Count}");
            if (variables.Contains(variable))
                throw Unsupported();
            if (Builtin(domain) is "every_code" or "every_program" && code is null)
                code = (variable, Builtin(domain) == "every_program");
            else
                (context, integers[variable]) = (context.Declare(name).Assume(Membership(name, domain)), name);
            variables.Add(variable);
        }

        return (context, [.. Conclusions(binding.Body, context)]);
    }

    private static UndecidedException Unsupported() => new("this form of claim has no proof for all sizes");

    private string? Builtin(Expr expr) => expr is Expr.Name name && isBuiltin(name.Text) ? name.Text : null;

    private (string? Function, Expr[] Arguments) AsCall(Expr expr) =>
        expr is Expr.Call call && call.Arguments.All(argument => argument.Name is null)
            ? (Builtin(call.Callee), [.. call.Arguments.Select(argument => argument.Value)])
            : (null, []);

    private BoolTerm Membership(IntTerm name, Expr domain) =>
        domain is Expr.Operation { Operator: "..", Operands: [var from, var to] }
            ? Integer(from).AtMost(name).And(name.AtMost(Integer(to)))
        : Builtin(domain) == "integers" ? BoolTerm.Of(true)
        : throw Unsupported();

    private IEnumerable<Obligation> Conclusions(Expr expr, Assumptions context) =>
        expr switch
        {
            Expr.Operation { Operator: "implies", Operands: [var guard, var rest] } => Conclusions(
                rest,
                context.Assume(Statement(guard))
            ),
            Expr.Operation { Operator: "and" } both => both.Operands.SelectMany(side => Conclusions(side, context)),
            Expr.Operation { Operator: "==", Operands: [var left, var right] }
                when code is { IsProgram: var isProgram } && AsCall(left).Function is "at" or "ltr" or "rtl" =>
                ContextLaws.SameThread(context, isProgram, Extraction(left), Extraction(right)),
            _ => [new Obligation("the arithmetic holds", context, Statement(expr))],
        };

    private BoolTerm Statement(Expr expr) =>
        expr switch
        {
            Expr.Operation { Operator: "not", Operands: [var only] } => Statement(only).Not(),
            Expr.Operation { Operands: [var left, var right] } operation => operation.Operator switch
            {
                "and" => Statement(left).And(Statement(right)),
                "or" => Statement(left).Or(Statement(right)),
                "implies" => Statement(left).Implies(Statement(right)),
                "==" => Integer(left).EqualTo(Integer(right)),
                "!=" => Integer(left).EqualTo(Integer(right)).Not(),
                "<" => Integer(left).Below(Integer(right)),
                "<=" => Integer(left).AtMost(Integer(right)),
                ">" => Integer(right).Below(Integer(left)),
                ">=" => Integer(right).AtMost(Integer(left)),
                _ => throw Unsupported(),
            },
            _ => throw Unsupported(),
        };

    private IntTerm Integer(Expr expr) =>
        expr switch
        {
            _ when !expr.Mentions(variables) => evaluate(expr) is Interval { Low: not null } number
                ? IntTerm.Of(number.Exact)
                : throw Unsupported(),
            Expr.Name name when integers.TryGetValue(name.Text, out IntTerm? constant) => constant,
            Expr.Operation { Operator: "+", Operands: [var left, var right] } => Integer(left) + Integer(right),
            Expr.Operation { Operator: "-", Operands: [var left, var right] } => Integer(left) - Integer(right),
            Expr.Operation { Operator: "*", Operands: [var left, var right] } => Integer(left) * Integer(right),

            // SMT-LIB's div rounds down for a positive divisor only.
            Expr.Operation { Operator: "/", Operands: [var left, Expr.Number { Value.Sign: > 0 } divisor] } => Integer(
                    left
                )
                .DividedBy(divisor.Value),
            _ when AsCall(expr) is ("mod", [var left, Expr.Number { Value.Sign: > 0 } divisor]) => Integer(left)
                .Modulo(divisor.Value),
            Expr.Operation { Operator: "^", Operands: [var left, Expr.Number power] } when power.Value <= 4 =>
                Enumerable.Repeat(Integer(left), (int)power.Value).Aggregate(IntTerm.Of(1), (a, b) => a * b),
            _ when AsCall(expr) is ("length", [var argument]) && Cells(argument) is var (before, after) =>
                ContextLaws.Length + IntTerm.Of(before.Length + after.Length),
            _ => throw Unsupported(),
        };

    private Surroundings Extraction(Expr expr)
    {
        if (AsCall(expr) is not (("at" or "ltr" or "rtl") and var function, [var subject, .. var position]))
            throw Unsupported();
        (KnownInstruction[] before, KnownInstruction[] after) = Cells(subject);
        return new Surroundings(
            before,
            after,
            function == "at" ? Integer(position[0])
                : function == "ltr" ? IntTerm.Of(1)
                : ContextLaws.Length + IntTerm.Of(before.Length + after.Length)
        );
    }

    /// <summary>The instructions before and after the unknown code, which must occur once.</summary>
    private (KnownInstruction[] Before, KnownInstruction[] After) Cells(Expr expr)
    {
        static IEnumerable<Expr> Factors(Expr whole) =>
            whole is Expr.Operation { Operator: "++" } both ? both.Operands.SelectMany(Factors) : [whole];
        IEnumerable<KnownInstruction> Known(Expr part) =>
            !part.Mentions(variables) && evaluate(part) is Code { Length: <= 50 } known
                ? known.Instructions.Select(KnownInstruction.Of)
            : AsCall(part) is ("jump", [var distance]) ? [KnownInstruction.Jump(Integer(distance))]
            : throw Unsupported();

        Expr[] factors = [.. Factors(expr)];
        int unknown = Array.FindIndex(factors, factor => factor is Expr.Name name && name.Text == code?.Name);
        return unknown < 0
            ? throw Unsupported()
            : ([.. factors[..unknown].SelectMany(Known)], [.. factors[(unknown + 1)..].SelectMany(Known)]);
    }
}
