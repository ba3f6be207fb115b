namespace Inseq.Claims;

/// <summary>Binds a call of a user's function. The sorts of the arguments choose the instance of its body.</summary>
internal sealed class UserCallBinder(Binder binder, Place place, FunctionSymbol function)
{
    public BoundExpression Bind(Argument[] given)
    {
        function.IsCalled = true;
        var match = ArgumentMatch.Of(given, function.Parameters, required: function.Parameters.Length);
        if (match.Mismatch is { } mismatch)
        {
            binder.Diagnostics.WrongArguments(place, mismatch, function);
            return new BoundError(place, Sort.Unknown);
        }

        Argument[] arguments = [.. match.ByParameter.OfType<Argument>()];
        FunctionInstance instance = function.Instance(Array.ConvertAll(arguments, KindOf));
        if (instance.Diagnostics.HasErrors)
        {
            ReportErrors(arguments);
            return new BoundError(place, Sort.Unknown);
        }

        binder.Diagnostics.ReportInCall(instance.Diagnostics, function.Name, place);
        WarnOfIdleGuesses(arguments, instance);
        return new BoundUserCall(place, function.Name, instance, Array.ConvertAll(arguments, ValueOf));
    }

    /// <summary>A bare name that has no value is taken for an action.</summary>
    private static ArgumentKind KindOf(Argument argument)
    {
        if (argument.Value is not { } value)
            return new ArgumentKind(Sort.Action, null);
        return new ArgumentKind(value.Sort, NameBinder.ReadingOf(argument.Syntax.Value, value));
    }

    private BoundExpression ValueOf(Argument argument) => argument.Value ?? argument.As(Sort.Action, binder);

    /// <summary>In <c>differ(Left, Right)</c>, two misspelt threads would pass for two different actions.</summary>
    private void WarnOfIdleGuesses(Argument[] arguments, FunctionInstance instance)
    {
        if (binder.Names.MayLackSome)
            return;
        foreach ((Argument argument, ParameterUses uses) in arguments.Zip(instance.Uses))
        {
            if (argument is { Value: null, Syntax.Value: NameSyntax name } && !uses.AsAction)
                binder.Diagnostics.TakenForAction(name, function.Name);
        }
    }

    /// <summary>A name that was taken for an action, and will not do as one, is more likely misspelt.</summary>
    private void ReportErrors(Argument[] arguments)
    {
        FunctionInstance InstanceWithAction(Argument? guess)
        {
            bool IsLeftOpen(Argument argument) => argument.Value is null && !ReferenceEquals(argument, guess);

            ArgumentKind Kind(Argument argument) => IsLeftOpen(argument) ? ArgumentKind.Unknown : KindOf(argument);
            return function.Instance(Array.ConvertAll(arguments, Kind));
        }

        Diagnostics whateverTheNames = InstanceWithAction(null).Diagnostics;
        if (whateverTheNames.HasErrors)
        {
            binder.Diagnostics.ReportInCall(whateverTheNames, function.Name, place);
            return;
        }

        Argument[] guesses = Array.FindAll(arguments, argument => argument.Value is null);
        Argument[] wrong = Array.FindAll(guesses, guess => InstanceWithAction(guess).Diagnostics.HasErrors);
        foreach (Argument guess in wrong.DefaultIfEmpty(guesses[0]))
            NameBinder.ReportNoValue(binder, (NameSyntax)guess.Syntax.Value);
    }
}
