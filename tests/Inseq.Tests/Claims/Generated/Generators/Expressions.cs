using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests.Generated;

/// <summary>
/// Generates the well-typed expressions of one scope. The depth falls on the way to an operand, except into the
/// fragments of a literal. At depth 0 only comparisons and splices still have operands, and below that nothing has.
/// </summary>
internal sealed partial class Expressions(Scope scope, int depth)
{
    private static readonly ILookup<Sort, Operator> OperatorsByResult = Operators.All.ToLookup(form => form.Result);

    /// <summary>The sorts of variables, the common ones more often.</summary>
    public static Gen<Sort> ElementSort { get; } =
        Gen.Frequency(
            (10, Gen.Constant(Sort.Number)),
            (9, Gen.Elements(Sort.Action, Sort.Code, Sort.Thread)),
            (3, Gen.Elements(Sort.Statement, Sort.Map)),
            (1, Gen.Elements(Sort.Pga, Sort.Layout))
        );

    private Expressions Smaller => new(scope, depth - 1);

    public Gen<Expr> Of(Sort sort)
    {
        if (sort == Sort.AnyName)
            return ExpectedAction();

        var choices = new Choices();
        AddLeaves(choices, sort);
        AddNames(choices, sort);
        AddOperations(choices, sort);
        if (depth > 0 && !sort.IsFragment)
            AddCompounds(choices, sort);
        return choices.Choose();
    }

    private void AddLeaves(Choices choices, Sort sort)
    {
        if (sort == Sort.Number)
            choices.Add(60, () => Gen.Elements(-1, 0, 1, 1, 1, 2, 2, 2, 3, 3).Select(Expr (n) => new Numeral(n)));
        if (sort == Sort.Action || sort == Sort.Slot)
            choices.Add(40, () => Names.OfAction.Select(Expr (text) => new WrittenAction(sort, text)));
        if (sort == Sort.Spliceable)
            choices.Add(20, () => Of(Sort.Action));
        if (sort == Sort.Statement)
            choices.Add(3, Operators.Unknown.On());
        if (sort.Element is not null)
            choices.Add(20, () => ListOf(sort.Element));
    }

    private void AddNames(Choices choices, Sort sort)
    {
        foreach (Symbol symbol in scope.Symbols)
        {
            if (symbol.Sort != sort)
                continue;
            if (symbol.Kind == SymbolKind.BuiltIn)
                choices.Add(8, new Name(sort, symbol.Name, Intent.Lookup));
            else if (symbol.Kind != SymbolKind.Function)
                choices.Add(120, new Name(sort, symbol.Name, Intent.Lookup));
            else if (depth >= 0)
                choices.Add(200, () => CallOf(symbol));
        }
    }

    private void AddOperations(Choices choices, Sort sort)
    {
        foreach (Operator form in OperatorsByResult[sort])
        {
            if (IsShallowEnough(form) && scope.CanWrite(form))
                choices.Add(WeightOf(form), () => OperationOf(form));
        }
    }

    private bool IsShallowEnough(Operator form)
    {
        if (depth > 0)
            return true;
        if (form.Operands.Contains(form.Result))
            return false;
        if (depth == 0 && (form.Result == Sort.Statement || form.Result.IsFragment))
            return true;
        return form.Operands.All(operand => operand.IsFragment && operand != Sort.Spliceable);
    }

    /// <summary>A form is favoured if it can use a name of the file's own.</summary>
    private int WeightOf(Operator form)
    {
        if (form.Operands.Contains(Sort.Spliceable) || form.Operands.Contains(Sort.Block))
            return 40;
        if (form.Result.IsFragment || form.Result.Element is not null || form.Operands.Contains(Sort.Formula))
            return 15;
        if (scope.Symbols.Any(symbol => symbol.Kind != SymbolKind.BuiltIn && CanUse(form, symbol)))
            return 15;
        return 4;
    }

    private static bool CanUse(Operator form, Symbol symbol)
    {
        if (symbol.IsAction && (form.Operands.Contains(Sort.AnyName) || form.Operands.Contains(Sort.Formula)))
            return true;
        return form.Operands.Contains(symbol.Sort);
    }

    private void AddCompounds(Choices choices, Sort sort)
    {
        choices.Add(15, () => Smaller.All([Sort.Statement, sort, sort]).Select(Expr (parts) => new Conditional(parts)));
        choices.Add(10, () => Fold(sort));
        AddListForms(choices, sort);
        if (sort == Sort.Code)
            choices.Add(25, () => Binding(Keyword.Concat, sort, Sort.Code));
        if (sort == Sort.Number)
        {
            choices.Add(30, () => Binding(Keyword.Count, sort, Sort.Statement));
            choices.Add(15, Distinct);
        }

        if (sort == Sort.Statement)
        {
            choices.Add(160, Connection);
            choices.Add(70, () => Binding(Keyword.Forall, sort, sort));
            choices.Add(50, () => Binding(Keyword.Exists, sort, sort));
            choices.Add(45, Sample);
            choices.Add(40, NearEquation);
        }
    }

    private Gen<Expr[]> All(IEnumerable<Sort> sorts) => Gen.CollectToArray(sorts, Of);

    private Gen<Expr> OperationOf(Operator form) =>
        Gen.CollectToArray(form.Operands, operand => OperandOf(form, operand)).Select(form.On);

    private Gen<Expr> OperandOf(Operator form, Sort operand)
    {
        if (operand.IsFragment && operand != form.Result && operand != Sort.Spliceable)
            return Of(operand);
        return Smaller.Of(operand);
    }

    private Gen<Expr> ListOf(Sort element) =>
        from length in Gen.Choose(1, 3)
        from items in Of(element).ArrayOf(length)
        select (Expr)new WrittenList(items);

    private Gen<Expr> Connection() =>
        from kind in Gen.Elements(Enum.GetValues<ConnectiveKind>())
        from sides in Smaller.Of(Sort.Statement).ArrayOf(kind == ConnectiveKind.Not ? 1 : 2)
        select (Expr)new Connective(kind, sides);

    /// <summary>An equation such as <c>f == compose(f, rev)</c>. Two unrelated sides would seldom be equal.</summary>
    private Gen<Expr> NearEquation() =>
        from sort in Gen.Elements(Sort.Number, Sort.Code, Sort.Thread, Sort.Map, Sort.Map)
        from left in Smaller.Of(sort)
        let forms = OperatorsByResult[sort].Where(form => form.Operands.Contains(sort) && scope.CanWrite(form))
        from form in Gen.Elements(forms)
        from others in new Expressions(scope, 0).All(form.Operands)
        let place = Array.IndexOf(form.Operands, sort)
        let right = form.On([.. others[..place], left, .. others[(place + 1)..]])
        let equality = Operators.Written($"(<{sort}> == <{sort}>)")
        from relation in Gen.Elements(equality, sort == Sort.Code ? Operators.Congruent : equality)
        select relation.On(left, right);

    private Gen<Expr> ExpectedAction()
    {
        var choices = new Choices();
        choices.Add(2, () => BareAction(_ => true));
        choices.Add(1, () => Smaller.Of(Sort.Action));
        foreach (Symbol other in scope.Locals.Where(local => !local.IsAction))
            choices.Add(3, new Name(Sort.Action, other.Name, IntentOfBareAction(other)));
        foreach (Symbol local in scope.Locals.Where(local => local.IsAction))
            choices.Add(6, new Name(Sort.Action, local.Name, Intent.Lookup));
        return choices.Choose();
    }

    private Gen<Expr> CallOf(Symbol function) =>
        from arguments in Gen.CollectToArray(function.Parameters, parameter => Smaller.ArgumentFor(parameter.Sort))
        from namesArguments in Gen.Elements(true, false, false, false)
        select (Expr)new Call(function.Sort, function.Name, arguments, namesArguments);

    private Gen<Expr> ArgumentFor(Sort sort)
    {
        if (sort == Sort.AnyName)
            return Gen.Frequency((3, BareAction(_ => true)), (1, Of(Sort.Action)));
        if (sort == Sort.Action)
            return Gen.OneOf(BareAction(symbol => symbol.IsAction && symbol.Sort != Sort.AnyName), Of(sort));
        return Of(sort);
    }

    /// <summary>A bare name where an action is expected. Whatever else has that name must be allowed.</summary>
    private Gen<Expr> BareAction(Predicate<Symbol> isAllowed) =>
        from text in Names.Colliding(scope)
        let symbol = scope.Find(text)
        where symbol is null || isAllowed(symbol)
        select (Expr)new Name(Sort.Action, text, IntentOfBareAction(symbol));

    private static Intent IntentOfBareAction(Symbol symbol)
    {
        if (symbol is { IsAction: true })
            return Intent.Lookup;
        if (symbol is { Kind: SymbolKind.Parameter })
            return Intent.Pun;
        return Intent.Action;
    }
}
