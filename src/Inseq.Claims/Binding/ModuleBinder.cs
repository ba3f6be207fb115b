using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Binds the declarations of one file, in order. A name is known from its definition on.</summary>
internal sealed class ModuleBinder(Loader loader, Folder files)
{
    /// <summary>The names that the file itself defines. An import does not replace them.</summary>
    private readonly HashSet<string> own = [];
    private readonly List<BoundClaim> claims = [];
    private Names names = Names.None;

    private Binder Binder => new(files, names, loader.Diagnostics);

    public Module Bind(IEnumerable<DeclarationSyntax> declarations)
    {
        foreach (DeclarationSyntax declaration in declarations)
            Bind(declaration);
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
                Define(let.Place, new LetSymbol(let.Name, BindWhole(let.Body, Sort.Unknown)));
                break;
            case BrokenLetSyntax broken:
                Define(broken.Place, new LetSymbol(broken.Name, new BoundError(broken.Place, Sort.Unknown)));
                break;
            case FunctionSyntax syntax:
                var function = new FunctionSymbol(syntax, files, names);
                loader.Functions.Add(function);
                Define(syntax.Place, function);
                break;
            case ClaimSyntax claim:
                claims.Add(new BoundClaim(claim, BindWhole(claim.Body, Sort.Statement)));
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

    /// <summary>Nesting that is too deep ends the binding of one declaration, and not of the file.</summary>
    private BoundExpression BindWhole(ExpressionSyntax body, Sort wanted)
    {
        try
        {
            return Binder.BindAs(wanted, body);
        }
        catch (InputException error)
        {
            loader.Diagnostics.Report(error, body.Place);
            return new BoundError(body.Place, Sort.Unknown);
        }
    }
}
