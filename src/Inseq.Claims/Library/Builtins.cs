namespace Inseq.Claims;

/// <summary>All the built-ins, by name. A file's own definitions hide them.</summary>
internal static class Builtins
{
    public static BuiltinLoad Load { get; } = new();

    /// <summary>Where functions share a name, a call takes the first that its arguments fit.</summary>
    public static Builtin[] All { get; } =
    [
        Load,
        .. NumberFunctions.All(),
        .. CodeFunctions.All(),
        .. PgaFunctions.All(),
        .. ThreadFunctions.All(),
        .. ServiceFunctions.All(),
        .. MapFunctions.All(),
        .. LawFunctions.All(),
        .. SearchFunctions.All(),
        .. DomainFunctions.All(),
    ];

    public static IEnumerable<string> Names => All.Select(builtin => builtin.Name);

    public static BuiltinConstant? Constant(string name) => Named(name).OfType<BuiltinConstant>().FirstOrDefault();

    public static BuiltinFunction[] Overloads(string name) => [.. Named(name).OfType<BuiltinFunction>()];

    private static Builtin[] Named(string name) => Array.FindAll(All, builtin => builtin.Name == name);
}
