using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Reads and binds claim files with all that they import, each once, and collects their faults.</summary>
/// <param name="codePage">The code page of every file that is not Unicode, however it is reached.</param>
internal sealed class Loader(string? codePage)
{
    private const int ImportDepth = 100;

    private readonly Dictionary<string, Module> byFullPath = [];
    private readonly HashSet<string> beingRead = [];
    private readonly List<Source> sources = [];
    private readonly List<InputException> unreadable = [];

    public Diagnostics Diagnostics { get; } = new();

    /// <summary>The paths of the files that have been read.</summary>
    public List<string> Files { get; } = [];

    /// <summary>The functions that the files define.</summary>
    public List<FunctionSymbol> Functions { get; } = [];

    /// <summary>The claims of all the files, those that are only imported included.</summary>
    public List<BoundClaim> Claims { get; } = [];

    /// <summary>A file that cannot be read at all gives a module without claims, and an error at the end.</summary>
    public Module LoadFile(string path)
    {
        try
        {
            return Load(ReadFile(path));
        }
        catch (InputException error)
        {
            unreadable.Add(error);
            return new Module(Names.None with { MayLackSome = true }, []);
        }
    }

    /// <summary>
    /// Text that is no file. Its paths start from the working folder, and it may end in a bare claim.
    /// </summary>
    public Module LoadText(Source source)
    {
        sources.Add(source);
        return Bind(source, new ModuleBinder(this, new Folder("", ReadFile), Names.None), allowsBareClaim: true);
    }

    /// <summary>The same for text that may use the given names, and may end in an expression of any sort.</summary>
    public Module LoadEntry(Source source, Names known)
    {
        sources.Add(source);
        var binder = new ModuleBinder(this, new Folder("", ReadFile), known) { AsksForValue = true };
        return Bind(source, binder, allowsBareClaim: true);
    }

    /// <summary>One expression, which may use the given names.</summary>
    /// <exception cref="InputException">It has a syntax error.</exception>
    public BoundExpression LoadExpression(Source source, Names names, Sort wanted)
    {
        sources.Add(source);
        var scanner = new Scanner(source);
        ExpressionSyntax syntax = new ExpressionParser(scanner).Expression();
        scanner.ExpectEnd("an operator or the end of the expression");
        return new Binder(new Folder("", ReadFile), names, Diagnostics).BindAs(wanted, syntax);
    }

    /// <summary>The imported module, or null if it cannot be had, which is then reported at the place.</summary>
    public Module? Import(string path, Place place)
    {
        try
        {
            Source source = ReadFile(path);
            if (beingRead.Contains(Path.GetFullPath(path)))
                Diagnostics.ImportCycle(place, path);
            else if (beingRead.Count > ImportDepth)
                Diagnostics.ImportsTooDeep(place, ImportDepth);
            else
                return Load(source);
        }
        catch (InputException error)
        {
            Diagnostics.Report(error, place);
        }

        return null;
    }

    /// <summary>Ends the loading, and gives the warnings.</summary>
    /// <exception cref="InputException">With all the errors that were found, if there are any.</exception>
    public IReadOnlyList<string> Finish()
    {
        foreach (FunctionSymbol function in Functions.FindAll(function => !function.IsCalled))
            CheckUncalled(function);

        Diagnostic[] all = [.. InOrderOfReading(Diagnostics.All)];
        List<InputException> errors = [.. unreadable.DistinctBy(error => error.Message)];
        foreach (Diagnostic error in all.Where(diagnostic => diagnostic.IsError))
            errors.Add(new InputException(error.Message, error.Location));
        if (errors.Count > 0)
            throw InputException.Of(errors);

        IEnumerable<Diagnostic> ofReaders = sources.SelectMany(source => source.PlacedWarnings).Select(Diagnostic.Of);
        IEnumerable<Diagnostic> warnings = NotAllowed([.. ofReaders, .. all]);
        return [.. InOrderOfReading(warnings).Select(warning => warning.AsWarning).Distinct()];
    }

    private static IEnumerable<Diagnostic> InOrderOfReading(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics
            .GroupBy(diagnostic => diagnostic.Location.File)
            .SelectMany(file => file.OrderBy(diagnostic => (diagnostic.Location.Line, diagnostic.Location.Column)));

    /// <summary>A warning stands unless some claim depends on its place, and all that do allow it.</summary>
    private List<Diagnostic> NotAllowed(Diagnostic[] warnings)
    {
        if (warnings.Length == 0)
            return [];

        var standing = new List<Diagnostic>();
        var ofSomeClaim = new HashSet<(Location, string)>();
        foreach (BoundClaim claim in Claims)
        {
            foreach (Diagnostic warning in ClaimWarnings.InText(claim))
            {
                ofSomeClaim.Add(warning.Fault);
                if (!claim.Allows(warning))
                    standing.Add(warning);
            }
        }

        return [.. standing, .. warnings.Where(warning => !ofSomeClaim.Contains(warning.Fault))];
    }

    private void CheckUncalled(FunctionSymbol function)
    {
        var found = new Diagnostics();
        try
        {
            found = function.CheckAlone();
        }
        catch (InputException tooDeep)
        {
            found.Report(tooDeep, function.Place);
        }

        Diagnostics.ReportInUncalled(found, function.Name);
    }

    private Source ReadFile(string path)
    {
        var source = Source.Load(path, codePage);
        sources.Add(source);
        Files.Add(path);
        return source;
    }

    private Module Load(Source file)
    {
        string fullPath = Path.GetFullPath(file.Name);
        if (byFullPath.TryGetValue(fullPath, out Module? module))
        {
            // It may have been reached by another path, under which its warnings would come a second time.
            sources.Remove(file);
            return module;
        }

        beingRead.Add(fullPath);
        var folder = new Folder(Path.GetDirectoryName(file.Name) ?? "", ReadFile);
        module = Bind(file, new ModuleBinder(this, folder, Names.None), allowsBareClaim: false);
        beingRead.Remove(fullPath);
        byFullPath.Add(fullPath, module);
        return module;
    }

    private Module Bind(Source source, ModuleBinder binder, bool allowsBareClaim)
    {
        ParsedFile file = DeclarationParser.Parse(source, allowsBareClaim);
        foreach (InputException error in file.Errors)
            Diagnostics.Report(error, new Place(source, 0));
        return binder.Bind(file.Declarations);
    }
}
