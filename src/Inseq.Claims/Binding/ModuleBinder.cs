using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Binds the declarations of one file, in order. A name is known from its definition on.</summary>
internal sealed class ModuleBinder(Loader loader, Folder files, Names known)
{
    /// <summary>The names that the file itself defines. An import does not replace them.</summary>
    private readonly HashSet<string> own = [];
    private readonly List<BoundClaim> claims = [];
    private readonly Dictionary<string, ClaimSyntax> claimsByName = [];
    private Names names = known;

    /// <summary>Whether a bare expression may have any sort, because its value is asked for.</summary>
    public bool AsksForValue { get; init; }

    public Module Bind(IEnumerable<DeclarationSyntax> declarations)
    {
        foreach (DeclarationSyntax declaration in declarations)
            Bind(declaration);
        loader.Claims.AddRange(claims);
        return new Module(names, claims);
    }

    private void Bind(DeclarationSyntax declaration)
    {
        switch (declaration)
        {
            case ImportSyntax import:
                Import(loader.Import(files.Resolve(import.Path), import.Place));
                break;
            case BrokenImportSyntax:
                Import(null);
                break;
            case LetSyntax let:
                Define(let.Place, BindDefinition(let));
                break;
            case BrokenLetSyntax broken:
                Define(broken.Place, new LetSymbol(broken.Name, new BoundError(broken.Place, Sort.Unknown), []));
                break;
            case FunctionSyntax syntax:
                var function = new FunctionSymbol(syntax, files, names);
                loader.Functions.Add(function);
                Define(syntax.Place, function);
                break;
            case ClaimSyntax claim:
                claims.Add(BindClaim(claim));
                break;
            default:
                throw new InternalErrorException($"the binder does not know {declaration.GetType().Name}");
        }
    }

    /// <summary>Takes over the definitions of a module, which is null if it could not be read.</summary>
    private void Import(Module? module)
    {
        if (module is null)
            names = names with { MayLackSome = true };
        else
            names = names.Importing(module.Names, kept: own);
    }

    private void Define(Place place, Symbol symbol)
    {
        if (!own.Add(symbol.Name))
            loader.Diagnostics.AlreadyDefined(place, symbol.Name);
        names = names.With(symbol);
    }

    private LetSymbol BindDefinition(LetSyntax let)
    {
        var found = new Diagnostics();
        BoundExpression body = BindWhole(let.Body, Sort.Unknown, found);
        loader.Diagnostics.Report(found);
        return new LetSymbol(let.Name, body, [.. found.All]);
    }

    private BoundClaim BindClaim(ClaimSyntax claim)
    {
        var found = new Diagnostics();
        if (!claimsByName.TryAdd(claim.Name, claim))
            found.SameName(claim, claimsByName[claim.Name]);
        Sort wanted = AsksForValue && claim.IsBare ? Sort.Unknown : Sort.Statement;
        BoundExpression statement = BindWhole(claim.Body, wanted, found);
        if (statement.Sort is Sort<Domain>)
            statement = new BoundCall(statement.Place, ListFunctions.Listing(statement.Sort), statement);
        loader.Diagnostics.Report(found);
        return new BoundClaim(claim, statement, [.. found.All]) { AsksForValue = wanted.IsUnknown };
    }

    /// <summary>Nesting that is too deep ends the binding of one declaration, and not of the file.</summary>
    private BoundExpression BindWhole(ExpressionSyntax body, Sort wanted, Diagnostics found)
    {
        try
        {
            return new Binder(files, names, found).BindAs(wanted, body);
        }
        catch (InputException error)
        {
            found.Report(error, body.Place);
            return new BoundError(body.Place, Sort.Unknown);
        }
    }
}
