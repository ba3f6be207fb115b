namespace Inseq.Claims;

/// <summary>
/// An expression whose names are resolved and whose sorts are checked. The evaluator sees only these.
/// </summary>
internal abstract record BoundExpression(Place Place, Sort Sort)
{
    /// <summary>The expressions directly inside this one, in the order in which they are written.</summary>
    public virtual IEnumerable<BoundExpression> Parts => [];

    /// <summary>The expression and all that is inside it, but not the bodies of the definitions that it uses.</summary>
    public IEnumerable<BoundExpression> Descendants()
    {
        var pending = new Stack<BoundExpression>([this]);
        while (pending.TryPop(out BoundExpression? expression))
        {
            yield return expression;
            foreach (BoundExpression part in expression.Parts)
                pending.Push(part);
        }
    }

    /// <summary>The variables that occur in it. The definitions that it uses have none but their own.</summary>
    public IEnumerable<Variable> Variables() => Descendants().OfType<BoundVariable>().Select(use => use.Variable);
}

/// <summary>Stands for an expression that has an error. A tree that holds one is never evaluated.</summary>
internal sealed record BoundError(Place Place, Sort Sort) : BoundExpression(Place, Sort);

internal sealed record BoundConstant(Place Place, Sort Sort, Value Value) : BoundExpression(Place, Sort)
{
    /// <summary>For a literal or a loaded file, its text.</summary>
    public Passage? ReadFrom { get; init; }

    public static BoundConstant Of<T>(Place place, Sort<T> sort, T content)
        where T : class => new(place, sort, Computed.Value(content));
}

internal sealed record BoundVariable(Place Place, Variable Variable) : BoundExpression(Place, Variable.Sort);

/// <summary>A use of a definition without parameters.</summary>
internal sealed record BoundLet(Place Place, LetSymbol Symbol) : BoundExpression(Place, Symbol.Body.Sort);

/// <summary>
/// A built-in function or an operator, with an argument for each parameter, or null if it is left out.
/// </summary>
internal sealed record BoundCall(Place Place, BuiltinFunction Function, params BoundExpression?[] Arguments)
    : BoundExpression(Place, Function.Result)
{
    /// <summary>Where each argument is written. One that is left out has the place of the call.</summary>
    public Place[] ArgumentPlaces => field ??= Array.ConvertAll(Arguments, argument => argument?.Place ?? Place);

    public override IEnumerable<BoundExpression> Parts => Arguments.OfType<BoundExpression>();
}

/// <summary>A call of a function that the user has defined, with an argument for each parameter.</summary>
internal sealed record BoundUserCall(Place Place, string Name, FunctionInstance Function, BoundExpression[] Arguments)
    : BoundExpression(Place, Function.Body.Sort)
{
    public override IEnumerable<BoundExpression> Parts => Arguments;
}

/// <summary>A literal with splices. One without them is read by the binder, and becomes a constant.</summary>
internal sealed record BoundLiteral(Place Place, LiteralReader Reader, BoundExpression[] Splices)
    : BoundExpression(Place, Reader.Sort)
{
    public override IEnumerable<BoundExpression> Parts => Splices;
}

internal sealed record BoundList(Place Place, Sort Sort, BoundExpression[] Items) : BoundExpression(Place, Sort)
{
    public override IEnumerable<BoundExpression> Parts => Items;
}

internal sealed record BoundNot(Place Place, BoundExpression Operand) : BoundExpression(Place, Sort.Statement)
{
    public override IEnumerable<BoundExpression> Parts => [Operand];
}

internal sealed record BoundConnective(Place Place, Connective Connective, BoundExpression Left, BoundExpression Right)
    : BoundExpression(Place, Sort.Statement)
{
    public override IEnumerable<BoundExpression> Parts => [Left, Right];

    /// <summary>
    /// The p of <c>p implies q</c> or <c>not p or q</c>. There is none if the whole merely denies p, or denies that p
    /// goes with something else.
    /// </summary>
    public BoundExpression? Premise =>
        (Connective, Left, Right) switch
        {
            (_, _, BoundConstant { Value: Value<Truth> { Content: Truth.Fails } }) => null,
            (Connective.Implies, _, _) => Left,
            (Connective.Or, BoundNot denied, not BoundNot) => denied.Operand,
            _ => null,
        };
}

internal sealed record BoundIf(
    Place Place,
    Sort Sort,
    BoundExpression Condition,
    BoundExpression Then,
    BoundExpression Else
) : BoundExpression(Place, Sort)
{
    public override IEnumerable<BoundExpression> Parts => [Condition, Then, Else];

    /// <summary>Whether it is <c>if p then q else true</c>, with a q that says something.</summary>
    public bool IsImplication =>
        Else is BoundConstant { Value: Value<Truth> { Content: Truth.Holds } } && Then is not BoundConstant;
}

/// <summary>An expression whose body is evaluated for the cases of some variables.</summary>
internal abstract record BoundLoop(Place Place, Sort Sort, BoundRange[] Ranges, BoundExpression Body)
    : BoundExpression(Place, Sort)
{
    /// <summary>What follows <c>where</c>, if the loop leaves out some cases.</summary>
    public BoundExpression? Condition { get; init; }

    public override IEnumerable<BoundExpression> Parts =>
        Ranges.Select(range => range.Domain).Append(Condition).Append(Body).OfType<BoundExpression>();

    /// <summary>The variables and domains as they are written.</summary>
    public string RangesText => string.Join(", ", Ranges.Select(range => range.Text));
}

internal sealed record BoundQuantifier(
    Place Place,
    Sort Sort,
    Quantifier Quantifier,
    BoundRange[] Ranges,
    BoundExpression Body
) : BoundLoop(Place, Sort, Ranges, Body);

internal sealed record BoundSample(Place Place, int Samples, BoundRange[] Ranges, BoundExpression Body)
    : BoundLoop(Place, Sort.Statement, Ranges, Body);

internal sealed record BoundFold(
    Place Place,
    Variable Accumulator,
    BoundExpression Initial,
    BoundRange Range,
    BoundExpression Body
) : BoundLoop(Place, Accumulator.Sort, [Range], Body)
{
    public override IEnumerable<BoundExpression> Parts => [Initial, Range.Domain, Body];
}

/// <summary>A variable with its domain.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Domain">What it ranges over.</param>
/// <param name="Text">The two as they are written.</param>
/// <param name="DependsOnEarlier">Whether the domain uses a variable that comes earlier in the same list.</param>
internal sealed record BoundRange(Variable Variable, BoundExpression Domain, string Text, bool DependsOnEarlier);
