namespace Inseq.Claims;

/// <summary>All the built-ins, by name. A file's own definitions hide them.</summary>
internal static class Builtins
{
    public static BuiltinLoad Load { get; } = new();

    public static BuiltinInterleave Interleave { get; } = new();

    /// <summary>The built-ins under the headings of the manual.</summary>
    public static BuiltinTopic[] Topics { get; } =
    [
        new("Numbers and truth", NumberFunctions.All()),
        new("Lists", ListFunctions.All()),
        new("Code", CodeFunctions.All()),
        new("PGA terms", PgaFunctions.All()),
        new("Threads", ThreadFunctions.All()),
        new("Services", ServiceFunctions.All()),
        new("Many registers", RegisterFunctions.All()),
        new("Systems", SystemFunctions.All()),
        new("Maps and layouts", MapFunctions.All()),
        new("Laws for all sizes", LawFunctions.All()),
        new("Searches", [.. ShortestFunctions.All(), .. SearchFunctions.All()]),
        new("Domains", DomainFunctions.All()),
        new("Files", [Load]),
    ];

    /// <summary>Where functions share a name, a call takes the first that its arguments fit.</summary>
    public static Builtin[] All { get; } = [.. Topics.SelectMany(topic => topic.Builtins)];

    public static IEnumerable<string> Names => All.Select(builtin => builtin.Name);

    public static BuiltinConstant? Constant(string name) => Named(name).OfType<BuiltinConstant>().FirstOrDefault();

    public static BuiltinFunction[] Overloads(string name) => [.. Named(name).OfType<BuiltinFunction>()];

    private static Builtin[] Named(string name) => Array.FindAll(All, builtin => builtin.Name == name);
}

internal sealed record BuiltinTopic(string Title, Builtin[] Builtins);
