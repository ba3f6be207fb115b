using Inseq.Core;

namespace Inseq.Claims;

// Calls: of maps and layouts, of the user's functions, and of the built-in ones.
internal sealed partial class Checker
{
    /// <summary>A function's body is checked at each call. What can be wrong whatever the arguments, a misspelt callee, is reported at once.</summary>
    public void RequireKnownFunctions(Expr body, HashSet<string> variables)
    {
        for (var pending = new Stack<Expr>([body]); pending.TryPop(out Expr? expr); )
        {
            variables.UnionWith(expr is Expr.Binding binding ? binding.Binders.Select(binder => binder.Variable) : []);
            if (
                expr is Expr.Call { Callee: Expr.Name name }
                && !variables.Contains(name.Text)
                && !definitions.ContainsKey(name.Text)
                && !Builtins.Names.Contains(name.Text)
            )
                throw Unknown(name, null);
            foreach (Expr part in expr.Parts)
                pending.Push(part);
        }
    }

    private Typed Call(Expr.Call call, Scope? scope)
    {
        if (call.Callee is Expr.Name { Text: var name } && scope?.Find(name) is null)
        {
            if (definitions.GetValueOrDefault(name) is { Instantiate: { } instantiate } function)
                return CallDefined(call, function.Parameters, instantiate, scope);
            if (!definitions.ContainsKey(name) && name == "load")
                return Load(call);
            if (!definitions.ContainsKey(name) && Builtins.Functions.Contains(name))
                return CallBuiltin(call, [.. Builtins.Functions[name]], Arguments(call, scope), scope);
        }

        Typed callee = Check(call.Callee, scope);
        return callee.Sort == Sort.Map || callee.Sort == Sort.Layout
            ? CallBuiltin(
                call with
                {
                    Arguments = [new Argument(null, call.Callee), .. call.Arguments],
                },
                [.. Builtins.Functions["apply"]],
                [callee, .. Arguments(call, scope)],
                scope
            )
            : throw source.Error(
                call.At,
                $"this is {callee.Sort}, and only a function, a map or a layout can be applied"
            );
    }

    /// <summary>Null for a name that nothing defines, which can still be an action.</summary>
    private Typed?[] Arguments(Expr.Call call, Scope? scope) =>
        [
            .. call.Arguments.Select(argument =>
                argument.Value is Expr.Name name ? Lookup(name.Text, scope) : Check(argument.Value, scope)
            ),
        ];

    /// <summary>For each parameter, the index of its argument or -1; or else what is wrong with the call.</summary>
    private static (int[] Indices, string? Fault) Match(Expr.Call call, IReadOnlyList<string> parameters, int required)
    {
        int[] indices = [.. parameters.Select(_ => -1)];
        foreach ((int i, Argument argument) in call.Arguments.Index())
        {
            int place = argument.Name is null ? i : parameters.ToList().IndexOf(argument.Name);
            if (place < 0 || place >= indices.Length || indices[place] >= 0)
            {
                return (
                    indices,
                    place < 0
                        ? $"there is no parameter {argument.Name}{Wording.Suggest(argument.Name ?? "", parameters)}"
                    : place < indices.Length ? $"{parameters[place]} is given twice"
                    : "there are too many arguments"
                );
            }

            indices[place] = i;
        }

        return (
            indices,
            Array.IndexOf(indices, -1, 0, required) is >= 0 and var missing ? $"{parameters[missing]} is missing" : null
        );
    }

    private Typed CallDefined(
        Expr.Call call,
        IReadOnlyList<string> parameters,
        Func<Sort[], Typed> instantiate,
        Scope? scope
    )
    {
        (int[] indices, string? fault) = Match(call, parameters, parameters.Count);
        if (fault is not null)
            throw source.Error(call.At, $"{fault} (the parameters are {string.Join(", ", parameters)})");
        Typed?[] given = Arguments(call, scope);
        Typed[] arguments = [.. indices.Select(i => given[i] ?? AsAction(call.Arguments[i].Value, scope))];
        try
        {
            Typed body = instantiate([.. arguments.Select(argument => argument.Sort)]);
            return new Typed(body.Sort, frame =>
                body.Evaluate(arguments.Aggregate(frame, (inner, argument) => inner.With(argument.Evaluate(frame))))
            );
        }
        catch (InputException) when (Array.IndexOf(given, null) is >= 0 and var index)
        {
            // Taking the name for an action did not work, so it is more likely misspelt.
            throw Unknown((Expr.Name)call.Arguments[index].Value, scope);
        }
    }

    private Typed CallBuiltin(Expr.Call call, Builtin[] overloads, Typed?[] given, Scope? scope)
    {
        bool Fits(int i, Sort sort) =>
            i < 0 || (sort == Sort.Action && call.Arguments[i].Value is Expr.Name) || given[i]?.Sort.Fits(sort) == true;

        (Builtin Builtin, int[] Indices, string? Fault)[] matches =
        [
            .. from builtin in overloads
            let match = Match(call, builtin.Parameters, builtin.Required)
            select (builtin, match.Indices, match.Fault),
        ];
        foreach (
            (Builtin builtin, int[] indices, _) in matches.Where(match =>
                match.Fault is null && match.Indices.Zip(match.Builtin.Sorts, Fits).All(fits => fits)
            )
        )
        {
            Typed?[] arguments = [.. indices.Zip(builtin.Sorts, (i, sort) => i < 0 ? null
                    : given[i]?.Sort.Fits(sort) == true ? given[i]?.As(sort)
                    : AsAction(call.Arguments[i].Value, scope))];
            return new Typed(builtin.Result, frame =>
                builtin.Apply(
                    new Arguments(
                        builtin,
                        Array.ConvertAll(arguments, argument => argument?.Evaluate(frame)),
                        frame.Run
                    )
                )
            );
        }

        string usage =
            $" (it is called as {string.Join(" or ", overloads.Select(builtin => builtin.Signature).Distinct())})";
        if (matches.All(match => match.Fault is not null))
            throw source.Error(call.At, matches[0].Fault + usage);
        (Builtin nearest, int[] places, _) = matches
            .Where(match => match.Fault is null)
            .MaxBy(match => match.Indices.Zip(match.Builtin.Sorts, Fits).Count(fits => fits));
        (int wrong, Sort wanted) = places.Zip(nearest.Sorts).First(pair => !Fits(pair.First, pair.Second));
        throw given[wrong] is { } found
            ? source.Error(call.Arguments[wrong].Value.At, $"expected {wanted}, found {found.Sort}{usage}")
            : Unknown((Expr.Name)call.Arguments[wrong].Value, scope);
    }

    /// <summary>The file is read while checking, since its notation decides the sort.</summary>
    private Typed Load(Expr.Call call)
    {
        if (call.Arguments is not [{ Value: Expr.Quoted path }])
            throw source.Error(call.At, "load takes a path in quotes");
        var model = Model.Read(LoadBeside(source, path.At, folder, path.Value));
        return model.Code is { } code ? Typed.Constant(Sort.Code, code)
            : model.Pga is { } term ? Typed.Constant(Sort.Pga, term)
            : Typed.Constant(Sort.Thread, model.Thread);
    }
}
