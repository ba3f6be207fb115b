namespace Inseq.Claims;

/// <summary>Binds the paper's operators as the built-ins that they are short for.</summary>
internal static class ThreadTermBinder
{
    public static BoundCall Bind(Binder binder, PostconditionalSyntax test)
    {
        BoundExpression onTrue = binder.BindAs(Sort.Thread, test.OnTrue);
        BoundExpression action = binder.BindAs(Sort.Action, test.Action);
        return new BoundCall(
            test.Place,
            ThreadFunctions.Post,
            onTrue,
            action,
            binder.BindAs(Sort.Thread, test.OnFalse)
        );
    }

    /// <summary>
    /// The right side decides: g is an action in <c>g o S</c>, and the paper's map in <c>g o rev</c>.
    /// </summary>
    public static BoundExpression Bind(Binder binder, PrefixSyntax prefix)
    {
        BoundExpression right = binder.Bind(prefix.Right);
        if (right.Sort == Sort.Map)
            return new BoundCall(prefix.Place, MapFunctions.Compose, binder.BindAs(Sort.Map, prefix.Left), right);

        // Nor is it known then whether the left side should be an action or a map.
        if (right.Sort.IsUnknown)
            return new BoundError(prefix.Place, Sort.Unknown);

        ExpressionSyntax action = prefix.Left;
        ExpressionSyntax times = new NumberSyntax(prefix.Place, 1);
        if (prefix.Left is BinarySyntax { Operator: BinaryOperator.Power } power)
        {
            action = power.Left;
            times = power.Right;
        }

        WarnOfBuiltIn(binder, action, right.Sort);
        return new BoundCall(
            prefix.Place,
            ThreadFunctions.Power,
            binder.BindAs(Sort.Action, action),
            binder.BindAs(Sort.Number, times),
            binder.Convert(right, Sort.Thread)
        );
    }

    /// <summary>In <c>rev o X</c>, the map was meant. But g and h are usual actions, unless code follows.</summary>
    private static void WarnOfBuiltIn(Binder binder, ExpressionSyntax action, Sort operand)
    {
        if (action is not NameSyntax name || NameBinder.FindValue(binder, name) is not BoundConstant builtIn)
            return;

        bool isModelOrMap = builtIn.Sort == Sort.Thread || builtIn.Sort == Sort.Map || builtIn.Sort == Sort.Layout;
        bool isUsualAction = name.Text is "g" or "h" && operand != Sort.Code;
        if (isModelOrMap && !isUsualAction)
            binder.Diagnostics.BuiltInAsPrefix(name, builtIn.Sort);
    }
}
