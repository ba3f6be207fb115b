using System.Collections.Immutable;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>A name that a file defines: a value, or a function that is checked once for each list of argument sorts.</summary>
internal sealed record Definition(Typed? Value, IReadOnlyList<string> Parameters, Func<Sort[], Typed>? Instantiate);

/// <summary>A file that has been parsed and type-checked. A name is known from its definition on, so nothing is recursive.</summary>
internal sealed class Module
{
    private const int ImportDepth = 100;

    private readonly HashSet<string> own = [];
    private ImmutableDictionary<string, Definition> definitions = [];

    /// <summary>The files in progress map to null among those loaded, which is how a cycle shows.</summary>
    public Module(Source source, string folder, bool allowsBareClaim, Dictionary<string, Module?> loaded)
    {
        Source = source;
        foreach (Declaration declaration in DeclarationParser.Parse(source, allowsBareClaim))
        {
            var checker = new Checker(source, folder, definitions);
            if (declaration is Declaration.Import import)
                definitions = definitions.SetItems(
                    Imported(import, folder, loaded).definitions.Where(entry => !own.Contains(entry.Key))
                );
            else if (declaration is Declaration.Claim claim)
                Claims.Add((claim, checker.Check(claim.Body, null, Sort.Truth)));
            else if (declaration is Declaration.Let let)
                definitions = own.Add(let.Name)
                    ? definitions.SetItem(let.Name, Define(let, checker))
                    : throw source.Error(let.At, $"{let.Name} is already defined");
        }
    }

    public Source Source { get; }

    public List<(Declaration.Claim Claim, Typed Statement)> Claims { get; } = [];

    public static Module Load(Source source, Dictionary<string, Module?> loaded)
    {
        string key = Path.GetFullPath(source.Name);
        if (loaded.GetValueOrDefault(key) is { } known)
            return known;
        loaded[key] = null;
        return loaded[key] = new Module(
            source,
            Path.GetDirectoryName(source.Name) ?? "",
            allowsBareClaim: false,
            loaded
        );
    }

    /// <summary>The value of one expression that may use the definitions of some files.</summary>
    public static object Evaluate(Source expression, Sort sort, IEnumerable<string> files, Search.Effort effort)
    {
        var scanner = new Scanner(expression);
        Expr expr = new ExpressionParser(scanner).Expression();
        scanner.ExpectEnd("an operator or the end of the expression");
        ImmutableDictionary<string, Definition> known = files.Aggregate(
            ImmutableDictionary<string, Definition>.Empty,
            (all, file) => all.SetItems(Load(Source.Load(file), []).definitions)
        );
        return new Checker(expression, "", known)
            .Check(expr, null, sort)
            .Evaluate(new Frame(new ClaimRun(effort, seed: 1, [])));
    }

    private static Definition Define(Declaration.Let let, Checker checker)
    {
        if (let.Parameters is not { } parameters)
        {
            // A statement, a number or a domain may carry a scope, an open interval or a time limit, which belong to one claim.
            Typed body = checker.Check(let.Body, null);
            object? value = null;
            return new Definition(
                body.Sort == Sort.Truth || body.Sort == Sort.Number || body.Sort.Element is not null
                    ? body
                    : body with
                    {
                        Evaluate = frame => value ??= body.Evaluate(frame),
                    },
                [],
                null
            );
        }

        checker.RequireKnownFunctions(let.Body, [.. parameters]);
        var instances = new List<(Sort[] Sorts, Typed Body)>();
        return new Definition(null, parameters, sorts =>
        {
            if (!instances.Exists(instance => instance.Sorts.SequenceEqual(sorts)))
                instances.Add(
                    (
                        sorts,
                        checker.Check(
                            let.Body,
                            parameters
                                .Zip(sorts)
                                .Aggregate((Scope?)null, (outer, next) => new Scope(next.First, next.Second, outer))
                        )
                    )
                );
            return instances.Find(instance => instance.Sorts.SequenceEqual(sorts)).Body;
        });
    }

    private Module Imported(Declaration.Import import, string folder, Dictionary<string, Module?> loaded)
    {
        Source file = Checker.LoadBeside(Source, import.At, folder, import.Path);
        return loaded.TryGetValue(Path.GetFullPath(file.Name), out Module? known) && known is null
                ? throw Source.Error(import.At, $"the imports form a cycle: {file.Name} is still being read")
            : loaded.Values.Count(module => module is null) > ImportDepth
                ? throw Source.Error(import.At, Limits.Exceeded("the depth of imports", ImportDepth))
            : Load(file, loaded);
    }
}
