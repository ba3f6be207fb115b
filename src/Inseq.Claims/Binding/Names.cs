using System.Collections.Immutable;

namespace Inseq.Claims;

/// <summary>
/// The names that are known at one place in a file. A later one hides an earlier one, and a built-in.
/// </summary>
/// <param name="Symbols">The definitions so far, and the variables around the place.</param>
/// <param name="MayLackSome">Whether an import has failed, so that an unknown name is no news.</param>
internal sealed record Names(ImmutableDictionary<string, Symbol> Symbols, bool MayLackSome)
{
    public static Names None { get; } = new([], MayLackSome: false);

    public Symbol? Find(string name) => Symbols.GetValueOrDefault(name);

    public Names With(Symbol symbol) => this with { Symbols = Symbols.SetItem(symbol.Name, symbol) };

    /// <summary>Adds what another file defines, but for the names that must be kept.</summary>
    public Names Importing(Names imported, IReadOnlySet<string> kept)
    {
        var added = imported.Symbols.Where(entry => !kept.Contains(entry.Key));
        return new Names(Symbols.SetItems(added), MayLackSome || imported.MayLackSome);
    }

    /// <summary>Every name that could be used here, in a fixed order, for suggestions.</summary>
    public IEnumerable<string> All() => Symbols.Keys.Order(StringComparer.Ordinal).Concat(Builtins.Names);
}
