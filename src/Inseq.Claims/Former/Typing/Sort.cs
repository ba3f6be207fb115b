using System.Runtime.CompilerServices;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The type of an expression, named as error messages name it.</summary>
internal sealed record Sort(string Name, Sort? Element = null)
{
    public static Sort Truth { get; } = new("a statement");

    public static Sort Number { get; } = new("a number");

    public static Sort Action { get; } = new("an action");

    public static Sort Code { get; } = new("code");

    public static Sort Thread { get; } = new("a thread");

    public static Sort Pga { get; } = new("a PGA term");

    public static Sort Map { get; } = new("a map");

    public static Sort Layout { get; } = new("a layout");

    public static Sort Service { get; } = new("a service");

    public static Sort Stack { get; } = new("a stack");

    /// <summary>It need not be regular, so all that can be done with it is to approximate it.</summary>
    public static Sort StackUser { get; } = new("a thread with a stack (of which only pi can be taken)");

    public Sort Domain => new("a domain", this);

    /// <summary>Code and PGA terms stand for their threads wherever a thread is needed.</summary>
    public bool Fits(Sort wanted) => this == wanted || (wanted == Thread && (this == Code || this == Pga));

    public override string ToString() => Name;
}

/// <summary>An expression that has been checked, and the way to its value.</summary>
internal sealed record Typed(Sort Sort, Func<Frame, object> Evaluate)
{
    public static Typed Constant(Sort sort, object value) => new(sort, _ => value);

    public T Value<T>(Frame frame) => (T)Evaluate(frame);

    public Typed As(Sort wanted) => Sort == wanted ? this : new(wanted, frame => Evaluate(frame) switch
                {
                    Code code => code.LeftToRight(),
                    var term => ((PgaTerm)term).Thread(),
                });

    /// <summary>Gives errors at run time their place, and makes a statement unknown when a method gives up on it.</summary>
    public Typed Guarded(Source source, int at) => new(Sort, frame =>
        {
            try
            {
                return RuntimeHelpers.TryEnsureSufficientExecutionStack()
                    ? Evaluate(frame)
                    : throw source.Error(at, Checker.TooDeep);
            }
            catch (InputException e) when (e.Location is null)
            {
                throw source.Error(at, e.Cause);
            }
            catch (Exception e) when (Sort == Sort.Truth && e is UndecidedException or Smt.SolverMissingException)
            {
                return Truth.Unknown(e.Message);
            }
        });
}

/// <summary>The variables in scope, innermost first. A <see cref="Frame"/> holds their values in the same order.</summary>
internal sealed record Scope(string Name, Sort Sort, Scope? Outer)
{
    public IEnumerable<string> Names => Outer is null ? [Name] : Outer.Names.Prepend(Name);

    public Typed? Find(string name)
    {
        int depth = 0;
        for (Scope? scope = this; scope is not null; scope = scope.Outer, depth++)
        {
            if (scope.Name == name)
                return new Typed(scope.Sort, frame => frame[depth]);
        }

        return null;
    }
}
