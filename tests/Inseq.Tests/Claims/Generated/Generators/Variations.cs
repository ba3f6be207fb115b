using System.Collections.Immutable;

namespace Inseq.Tests.Generated;

/// <summary>
/// Changes that keep the meaning of a file without puns. A pun ties the name of a variable to that of an action.
/// </summary>
internal static class Variations
{
    private const string Identity = "same";

    /// <summary>Every variable, parameter and definition gets a name of its own.</summary>
    public static ClaimFile WithFreshVariables(ClaimFile file) => new Renaming(inlines: false).Of(file);

    /// <summary>Every definition and call is replaced by what it stands for.</summary>
    public static ClaimFile Inlined(ClaimFile file) => new Renaming(inlines: true).Of(file);

    /// <summary>Every action that no domain supplies gets a name that collides with nothing.</summary>
    public static ClaimFile WithFreshActions(ClaimFile file) => file.Rewrite(RenameAction);

    /// <summary>Every second value is passed through the identity function.</summary>
    public static ClaimFile ThroughFunction(ClaimFile file)
    {
        int candidates = 0;
        Expr Pass(Expr expr)
        {
            if (!CanBeArgument(expr))
                return expr;
            candidates++;
            if (candidates % 2 == 0)
                return expr;
            return new Call(expr.Sort, Identity, [expr]);
        }

        var anySort = new Sort("any");
        var value = new Name(anySort, "value", Intent.Lookup);
        var identity = new Definition(Identity, [new Parameter(value.Text, anySort)], value);
        ClaimFile changed = file.Rewrite(Pass);
        return changed with { Definitions = [identity, .. changed.Definitions] };
    }

    /// <summary>The name of a map is an action where one is expected, but the result of a call is no name.</summary>
    private static bool CanBeArgument(Expr expr)
    {
        if (expr is Name && expr.Sort == Sort.Action)
            return false;
        return !expr.Sort.IsFragment && (expr as Operation)?.Operator != Operators.Range;
    }

    private static Expr RenameAction(Expr expr) =>
        expr switch
        {
            WrittenAction action => action with { Text = FreshAction(action.Text) },
            Name { Intent: Intent.Action } name => name with { Text = FreshAction(name.Text) },
            _ => expr,
        };

    private static string FreshAction(string action) => Names.IsOnlyWritten(action) ? $"fresh{action}" : action;

    /// <summary>Substitution that gives each binder a new name on the way, so that nothing is captured.</summary>
    private sealed class Renaming(bool inlines)
    {
        private readonly Dictionary<string, Definition> renamedDefinitions = [];
        private int namesGiven;

        public ClaimFile Of(ClaimFile file)
        {
            ImmutableDictionary<string, Expr> replacements = [];
            List<Definition> kept = [];
            foreach (Definition definition in file.Definitions)
            {
                Definition renamed = Rename(definition, replacements);
                renamedDefinitions[definition.Name] = renamed;
                if (inlines)
                {
                    replacements = replacements.SetItem(definition.Name, renamed.Body);
                    continue;
                }

                replacements = replacements.SetItem(definition.Name, Reference(renamed.Name));
                kept.Add(renamed);
            }

            return new ClaimFile([.. kept], Substitute(file.Claim, replacements));
        }

        private Definition Rename(Definition definition, ImmutableDictionary<string, Expr> replacements)
        {
            Parameter[] parameters = Array.ConvertAll(definition.Parameters, old => old with { Name = FreshName() });
            foreach ((Parameter old, Parameter fresh) in definition.Parameters.Zip(parameters))
                replacements = replacements.SetItem(old.Name, Reference(fresh.Name));
            return new Definition(FreshName(), parameters, Substitute(definition.Body, replacements));
        }

        private Expr Substitute(Expr expr, ImmutableDictionary<string, Expr> replacements)
        {
            if (expr is Name { Intent: Intent.Lookup } name)
                return Replace(name, replacements.GetValueOrDefault(name.Text, name));
            if (expr is Name { Intent: Intent.Action } bare && inlines)
                return new WrittenAction(Sort.Action, bare.Text);
            if (expr is Binder binder)
                return SubstituteUnder(binder, replacements);

            Expr[] parts = Array.ConvertAll(expr.Parts, part => Substitute(part, replacements));
            if (expr is not Call call)
                return expr with { Parts = parts };
            Definition function = renamedDefinitions[call.Function];
            if (!inlines)
                return call with { Function = function.Name, Parts = parts };
            IEnumerable<string> parameters = function.Parameters.Select(parameter => parameter.Name);
            return Substitute(function.Body, parameters.Zip(parts, KeyValuePair.Create).ToImmutableDictionary());
        }

        /// <summary>Each use gets a copy, as it has in the printed file.</summary>
        private static Expr Replace(Name name, Expr replacement)
        {
            if (replacement is Name other)
                return name with { Text = other.Text };
            return replacement.Rewrite(expr => expr);
        }

        private Binder SubstituteUnder(Binder binder, ImmutableDictionary<string, Expr> replacements)
        {
            string[] variables = Array.ConvertAll(binder.Variables, _ => FreshName());
            List<Expr> parts = [];
            for (int i = 0; i < variables.Length; i++)
            {
                parts.Add(Substitute(binder.Parts[i], replacements));
                replacements = replacements.SetItem(binder.Variables[i], Reference(variables[i]));
            }

            parts.AddRange(binder.Parts[variables.Length..].Select(part => Substitute(part, replacements)));
            return binder with { Variables = variables, Parts = [.. parts] };
        }

        /// <summary>A name takes its sort from the name that it replaces.</summary>
        private static Name Reference(string name) => new(null, name, Intent.Lookup);

        private string FreshName()
        {
            namesGiven++;
            return $"v{namesGiven}";
        }
    }
}
