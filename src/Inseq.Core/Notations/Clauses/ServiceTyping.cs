using static Inseq.Core.ServiceOperator;

namespace Inseq.Core;

/// <summary>Puts the terms of a service together, and refuses a number for a Boolean or the other way round.</summary>
internal sealed class ServiceTyping(Source source)
{
    public static ServiceTerm Of(int number, int offset) =>
        new(new ServiceExpression.Number(number), IsBoolean: false, offset);

    public static ServiceTerm Of(bool truth, int offset) =>
        new(new ServiceExpression.Truth(truth), IsBoolean: true, offset);

    public ServiceExpression Boolean(ServiceTerm term, string role)
    {
        if (!term.IsBoolean)
            throw source.Error(term.Offset, $"{role} must be true or false, and this is a number; compare it with ==");
        return term.Expression;
    }

    public ServiceExpression Number(ServiceTerm term, string role)
    {
        if (term.IsBoolean)
        {
            throw source.Error(
                term.Offset,
                $"{role} must be a number, and this is true or false; write if … then 1 else 0"
            );
        }
        return term.Expression;
    }

    /// <summary>The value of a term that must be known before the service starts.</summary>
    public int Constant(ServiceTerm term, string role)
    {
        if (!term.IsConstant)
            throw source.Error(term.Offset, $"{role} cannot depend on a variable");
        try
        {
            int value = ServiceEvaluator.ValueOf(term.Expression, []);
            if (Math.Abs((long)value) > Limits.Counter)
                throw source.Error(term.Offset, Limits.Exceeded(role, Limits.Counter));
            return value;
        }
        catch (ArithmeticException fault)
        {
            throw source.Error(term.Offset, $"this {ServiceEvaluator.Fault(fault)}");
        }
    }

    public ServiceTerm Negation(ServiceTerm operand, int offset)
    {
        var negation = new ServiceExpression.Negation(Boolean(operand, "what follows 'not'"));
        return Above([operand], new ServiceTerm(negation, IsBoolean: true, offset));
    }

    public ServiceTerm Negative(ServiceTerm operand, int offset)
    {
        if (Number(operand, "what follows '-'") is ServiceExpression.Number number)
            return Of(-number.Value, offset);
        return Binary(Subtract, Of(0, offset), operand);
    }

    public ServiceTerm Binary(ServiceOperator binary, ServiceTerm left, ServiceTerm right)
    {
        string role = $"each side of '{ServiceWriter.Sign(binary)}'";
        if (binary is Equal or Unequal)
        {
            RequireOneType(left, right, $"the two sides of '{ServiceWriter.Sign(binary)}'");
        }
        else if (binary is And or Or)
        {
            Boolean(left, role);
            Boolean(right, role);
        }
        else
        {
            Number(left, role);
            Number(right, role);
        }

        bool isNumber = binary is Add or Subtract or Multiply or Divide or Mod;
        var expression = new ServiceExpression.Binary(binary, left.Expression, right.Expression);
        return Above([left, right], new ServiceTerm(expression, IsBoolean: !isNumber, left.Offset));
    }

    public ServiceTerm Conditional(ServiceTerm condition, ServiceTerm then, ServiceTerm otherwise, int offset)
    {
        ServiceExpression test = Boolean(condition, "what follows 'if'");
        RequireOneType(then, otherwise, "the two branches of 'if'");
        var choice = new ServiceExpression.Conditional(test, then.Expression, otherwise.Expression);
        return Above([condition, then, otherwise], new ServiceTerm(choice, then.IsBoolean, offset));
    }

    private void RequireOneType(ServiceTerm first, ServiceTerm second, string both)
    {
        if (first.IsBoolean != second.IsBoolean)
            throw source.Error(second.Offset, $"of {both}, one is a number and the other is true or false");
    }

    private ServiceTerm Above(ServiceTerm[] parts, ServiceTerm whole)
    {
        int depth = parts.Max(part => part.Depth) + 1;
        if (depth > Limits.Nesting)
            throw source.Error(whole.Offset, Limits.Exceeded("the depth of this expression", Limits.Nesting));
        return whole with { Depth = depth, IsConstant = parts.All(part => part.IsConstant) };
    }
}
