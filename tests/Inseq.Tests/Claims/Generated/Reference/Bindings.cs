using System.Collections.Immutable;

namespace Inseq.Tests.Generated;

/// <summary>What each name in scope stands for. A later binding hides an earlier one.</summary>
internal sealed class Bindings(ImmutableDictionary<string, Meaning> meanings)
{
    /// <summary>The built-in constants that generated claims use, other than the endless domains.</summary>
    public static IReadOnlyDictionary<string, Meaning.Known> Constants { get; } =
        new Dictionary<string, Meaning.Known>
        {
            ["true"] = new(Sort.Statement, new Value(Truth.True)),
            ["false"] = new(Sort.Statement, new Value(Truth.False)),
            ["S"] = new(Sort.Thread, new Value(RegularThread.S)),
            ["D"] = new(Sort.Thread, new Value(RegularThread.D)),
            ["identity"] = new(Sort.Map, new Value(PlainMap.Of(PaperMaps.Identity))),
            ["rev"] = new(Sort.Map, new Value(PlainMap.Of(PaperMaps.Rev))),
            ["g"] = new(Sort.Map, new Value(PlainMap.Of(PaperMaps.G))),
            ["h"] = new(Sort.Map, new Value(PlainMap.Of(PaperMaps.H))),
            ["three_a_state"] = new(Sort.Layout, new Value(PlainLayout.Theorem3)),
        };

    private static Bindings BuiltIn { get; } =
        new(Constants.ToImmutableDictionary(entry => entry.Key, Meaning (entry) => entry.Value));

    /// <summary>The names that the file's claim sees.</summary>
    public static Bindings Of(ClaimFile file)
    {
        IEnumerable<string> actions = file.Claim.Descendants().Select(ActionWrittenAs).OfType<string>().Distinct();
        Bindings names = BuiltIn
            .With("integers", Sort.Number.Domain(), new Value(Domain.Integers))
            .With("every_code", Sort.Code.Domain(), new Value(Domain.EveryCode(actions, _ => true)))
            .With("every_program", Sort.Code.Domain(), new Value(Domain.EveryCode(actions, X => X.IsProgram)));
        foreach (Definition definition in file.Definitions)
            names = names.With(definition.Name, new Meaning.Defined(definition, names));
        return names;
    }

    /// <summary>Null if the name stands for nothing.</summary>
    public Meaning Find(string name) => meanings.GetValueOrDefault(name);

    public Bindings With(string name, Meaning meaning) => new(meanings.SetItem(name, meaning));

    public Bindings With(string name, Sort sort, Value value) => With(name, new Meaning.Known(sort, value));

    private static string ActionWrittenAs(Expr expr) =>
        expr switch
        {
            WrittenAction action => action.Text,
            Name { Intent: Intent.Action } name => name.Text,
            _ => null,
        };
}

/// <summary>What a name stands for. Definitions and arguments are evaluated anew at each use, as if inlined.</summary>
internal abstract record Meaning(bool IsAction)
{
    public sealed record Known(Sort Sort, Value Value) : Meaning(Sort == Sort.Action);

    public sealed record Argument(Expr Expr, Bindings Names) : Meaning(Expr.Sort == Sort.Action);

    public sealed record Defined(Definition Definition, Bindings Names)
        : Meaning(!Definition.IsFunction && Definition.Body.Sort == Sort.Action);
}
