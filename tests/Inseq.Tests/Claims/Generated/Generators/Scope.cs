using System.Collections.Immutable;

namespace Inseq.Tests.Generated;

internal enum SymbolKind
{
    BuiltIn,
    Definition,
    Function,
    Parameter,
    Variable,
}

/// <summary>A name that the generator may use. The sort of a function is that of its result.</summary>
internal sealed record Symbol(string Name, Sort Sort, SymbolKind Kind, Parameter[] Parameters = null)
{
    public bool IsAction => Kind != SymbolKind.Function && (Sort == Sort.Action || Sort == Sort.AnyName);
}

/// <summary>The names that are visible at some place in a generated file.</summary>
internal sealed class Scope(ImmutableList<Symbol> symbols)
{
    public static Scope BuiltIn { get; } =
        new([.. Bindings.Constants.Select(entry => new Symbol(entry.Key, entry.Value.Sort, SymbolKind.BuiltIn))]);

    public IEnumerable<Symbol> Symbols => symbols;

    public IEnumerable<Symbol> Locals => symbols.Where(own => own.Kind is SymbolKind.Parameter or SymbolKind.Variable);

    /// <summary>Null if nothing has the name.</summary>
    public Symbol Find(string name) => symbols.Find(symbol => symbol.Name == name);

    public Scope With(Symbol symbol) => new(symbols.RemoveAll(hidden => hidden.Name == symbol.Name).Add(symbol));

    public Scope WithVariable(string name, Sort sort) => With(new Symbol(name, sort, SymbolKind.Variable));

    public Scope With(Definition definition)
    {
        SymbolKind kind = definition.IsFunction ? SymbolKind.Function : SymbolKind.Definition;
        return With(new Symbol(definition.Name, definition.Body.Sort, kind, definition.Parameters));
    }

    public bool CanWrite(Operator form) => form.Callees.All(callee => Find(callee) is null);
}
