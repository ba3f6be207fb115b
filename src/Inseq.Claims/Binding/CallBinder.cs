using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Finds what a call calls: a user's function, a built-in one, or a map or layout that is applied.</summary>
internal static class CallBinder
{
    public static BoundExpression Bind(Binder binder, CallSyntax call)
    {
        if (call.Callee is not NameSyntax name)
            return BindApplication(binder, call, binder.Bind(call.Callee));

        Symbol? symbol = binder.Names.Find(name.Text);
        if (symbol is FunctionSymbol function)
            return new UserCallBinder(binder, call.Place, function).Bind(Arguments(binder, call));
        if (symbol is null && name.Text == Builtins.Load.Name)
            return BindLoad(binder, call);
        if (symbol is null && name.Text == Builtins.Interleave.Name)
            return InterleaveBinder.Bind(binder, call);
        if (symbol is null && Builtins.Overloads(name.Text) is { Length: > 0 } overloads)
            return new BuiltinCallBinder(binder, call.Place, overloads).Bind(Arguments(binder, call));

        BoundExpression? callee = NameBinder.FindValue(binder, name);
        if (callee is null && !binder.Names.MayLackSome)
            binder.Diagnostics.UnknownFunction(name, binder.Names);
        return BindApplication(binder, call, callee ?? new BoundError(name.Place, Sort.Unknown));
    }

    private static Argument[] Arguments(Binder binder, CallSyntax call) =>
        [.. call.Arguments.Select(argument => Argument.Bind(binder, argument))];

    /// <summary><c>f(X)</c> is short for <c>apply(f, X)</c>.</summary>
    private static BoundExpression BindApplication(Binder binder, CallSyntax call, BoundExpression callee)
    {
        Argument[] arguments = Arguments(binder, call);
        if (callee.Sort == Sort.Map || callee.Sort == Sort.Layout)
        {
            var applied = new Argument(new ArgumentSyntax(null, call.Callee), callee);
            return new BuiltinCallBinder(binder, call.Place, MapFunctions.Apply).Bind([applied, .. arguments]);
        }

        if (!callee.Sort.IsUnknown)
            binder.Diagnostics.NotApplicable(call.Place, callee.Sort);
        return new BoundError(call.Place, Sort.Unknown);
    }

    /// <summary>The file is read now, since its notation decides the sort.</summary>
    private static BoundExpression BindLoad(Binder binder, CallSyntax call)
    {
        if (call.Arguments is not [{ Value: QuotedSyntax path }])
        {
            binder.Diagnostics.LoadWithoutPath(call.Place);
            return new BoundError(call.Place, Sort.Unknown);
        }

        try
        {
            return binder.Files.Once(call.Place, () => Load(call.Place, binder.Files.Read(path.Text)));
        }
        catch (InputException error)
        {
            binder.Diagnostics.Report(error, path.Place);
            return new BoundError(call.Place, Sort.Unknown);
        }
    }

    private static BoundConstant Load(Place place, Source file) =>
        Constant(place, Model.Read(file)) with
        {
            ReadFrom = new Passage(file, 0, file.Text.Length),
        };

    private static BoundConstant Constant(Place place, Model model)
    {
        if (model.Code is { } code)
            return BoundConstant.Of(place, Sort.Code, code);
        if (model.Pga is { } term)
            return BoundConstant.Of(place, Sort.Pga, term);
        return BoundConstant.Of(place, Sort.Thread, model.Thread);
    }
}
