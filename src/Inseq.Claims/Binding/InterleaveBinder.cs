namespace Inseq.Claims;

/// <summary>
/// Binds <c>interleave</c>, which takes any number of threads, or one list. A trace calls each process by the
/// definition that it comes from, as in <c>first</c> or <c>philosopher(2)</c>, and only the binder sees that.
/// </summary>
internal static class InterleaveBinder
{
    public static BoundExpression Bind(Binder binder, CallSyntax call)
    {
        BoundExpression[] arguments = [.. call.Arguments.Select(argument => binder.Bind(argument.Value))];
        if (arguments is [BoundExpression user] && user.Sort == Sort.StackUser)
            return binder.Convert(user, Sort.System);

        BoundExpression processes;
        if (arguments is [{ Sort: Sort<Domain> } list])
            processes = Processes(binder, list);
        else
            processes = Processes(binder, call.Place, arguments);
        return new BoundCall(call.Place, ProcessFunctions.Interleaving, processes);
    }

    private static BoundExpression Processes(Binder binder, BoundExpression list)
    {
        switch (list)
        {
            case BoundList written:
                return Processes(binder, written.Place, written.Items);

            case BoundQuantifier { Quantifier: Quantifier.List } comprehension:
                return comprehension with { Sort = Sort.Process.Domain, Body = Process(binder, comprehension.Body) };

            case BoundCall
            {
                Function: OperatorFunction { Operator: BinaryOperator.Concatenate },
                Arguments: [BoundExpression left, BoundExpression right],
            } when Operators.On(Sort.Process.Domain, BinaryOperator.Concatenate) is { } join:
                return new BoundCall(list.Place, join, Processes(binder, left), Processes(binder, right));

            default:
                return new BoundCall(list.Place, ProcessFunctions.Nameless, AsThreads(binder, list));
        }
    }

    private static BoundList Processes(Binder binder, Place place, BoundExpression[] threads) =>
        new(place, Sort.Process.Domain, Array.ConvertAll(threads, thread => Process(binder, thread)));

    private static BoundExpression AsThreads(Binder binder, BoundExpression list)
    {
        if (list.Sort is not DomainSort alike || !alike.Member.Fits(Sort.Thread))
            return binder.Convert(list, Sort.Thread.Domain);
        var written = new BoundCall(list.Place, ListFunctions.Listing(list.Sort), list);
        return new BoundCall(list.Place, ListFunctions.Widening(Sort.Thread.Domain), written);
    }

    private static BoundExpression Process(Binder binder, BoundExpression thread)
    {
        Place place = thread.Place;
        if (thread.Sort == Sort.System || thread.Sort == Sort.StackUser)
        {
            binder.Diagnostics.NoProcess(place, thread.Sort);
            return new BoundError(place, Sort.Process);
        }

        string name = thread switch
        {
            BoundLet definition => definition.Symbol.Name,
            BoundVariable variable => variable.Variable.Name,
            BoundUserCall call => call.Name,
            _ => "",
        };
        var arguments = new BoundList(place, Sort.Number.Domain, ShownArguments(thread));
        return new BoundCall(place, ProcessFunctions.Named(name), binder.Convert(thread, Sort.Thread), arguments);
    }

    /// <summary>The numbers and actions that a call needs, unless it would take work to compute them again.</summary>
    private static BoundExpression[] ShownArguments(BoundExpression thread)
    {
        static bool IsAtHand(BoundExpression part) =>
            part is BoundConstant or BoundVariable or BoundLet or BoundCall { Function: OperatorFunction };

        if (thread is not BoundUserCall call)
            return [];
        IEnumerable<BoundExpression> needed = call.Arguments.Where((_, i) => call.Function.Uses[i].AsValue);
        BoundExpression[] shown =
        [
            .. needed.Where(argument => argument.Sort == Sort.Number || argument.Sort == Sort.Action),
        ];
        return shown.SelectMany(argument => argument.Descendants()).All(IsAtHand) ? shown : [];
    }
}
