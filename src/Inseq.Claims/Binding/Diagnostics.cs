using Inseq.Core;

namespace Inseq.Claims;

/// <summary>Collects what is wrong, each fault once. The wordings of errors and warnings all stand here.</summary>
internal sealed partial class Diagnostics
{
    public const string TooDeep = "this expression, with the definitions that it uses, is nested too deeply";

    private readonly OrderedDictionary<(Location, string Cause), Diagnostic> found = [];

    public IEnumerable<Diagnostic> All => found.Values;

    public bool HasErrors => All.Any(diagnostic => diagnostic.IsError);

    /// <summary>An error from a reader. If it has no place of its own, it is shown at the given one.</summary>
    public void Report(InputException error, Place place) =>
        Add(new Diagnostic(Severity.Error, error.Location ?? place.Location, error.Cause));

    /// <summary>Takes over what was found in one declaration.</summary>
    public void Report(Diagnostics inDeclaration)
    {
        foreach (Diagnostic diagnostic in inDeclaration.All)
            Add(diagnostic);
    }

    /// <summary>Takes over what was found in a function's body, when it was bound for a call.</summary>
    public void ReportInCall(Diagnostics inBody, string function, Place call)
    {
        foreach (Diagnostic diagnostic in inBody.All)
        {
            Location caller = call.Location;
            Add(diagnostic with { Occasion = $", when {function} is called at {caller.File}:{caller.Line}" });
        }
    }

    /// <summary>Takes over what was found in the body of a function that nothing calls.</summary>
    public void ReportInUncalled(Diagnostics inBody, string function)
    {
        foreach (Diagnostic diagnostic in inBody.All)
        {
            if (diagnostic.Severity == Severity.ErrorEvenIfUnused)
                Add(diagnostic);
            else
                Add(diagnostic with { Severity = Severity.Warning, Occasion = $" ({function} is never called)" });
        }
    }

    public void AlreadyDefined(Place place, string name) => Error(place, $"{name} is already defined");

    public void ImportCycle(Place place, string file) =>
        Error(place, $"the imports form a cycle: {file} is still being read");

    public void ImportsTooDeep(Place place, int limit) => Error(place, Limits.Exceeded("the depth of imports", limit));

    public void UnknownName(NameSyntax name, Names known) =>
        Error(name.Place, Unknown(name, known, "; if it is an action, put it in quotes"));

    public void UnknownFunction(NameSyntax name, Names known) =>
        Add(new Diagnostic(Severity.ErrorEvenIfUnused, name.Place.Location, Unknown(name, known, "")));

    public void FunctionWithoutArguments(NameSyntax name) =>
        Error(name.Place, $"{name.Text} is a function, and needs its arguments in brackets");

    public void WrongSort(Place place, Sort wanted, Sort sort) => Error(place, $"expected {wanted}, found {sort}");

    public void FileWithoutLoad(Place place, Sort wanted, string file) =>
        Error(place, $"expected {wanted}, found the action {file}; to read that file, write load(\"{file}\")");

    public void NoDomain(Place place, Sort sort) =>
        Error(place, $"expected a domain, such as 1..8 or codes(actions = 1, length = 3), found {sort}");

    public void DoesNotApply(Place place, string operation, Sort sort) =>
        Error(place, $"{operation} does not apply to {sort}");

    public void BodyRunsOn(Place place) =>
        Error(
            place,
            "expected a number, found a statement; the body runs as far right as it can, so write (max x in D: e) <= 7"
        );

    public void NotIndexed(Place place, Sort sort)
    {
        string advice = sort == Sort.Code ? "; for one instruction, write instruction(X, j)" : "";
        Error(place, $"this is {sort}, and only a list has an index{advice}");
    }

    public void NoColumn(Place place, RowSort row) =>
        Error(place, $"this is {row}, so its index must be a numeral from 1 to {row.Members.Length}");

    public void WrongSplice(Place place, Sort? whole, Sort sort)
    {
        string allowed = whole is null ? "a number or an action" : $"a number, an action or {whole}";
        Error(place, $"a splice here holds {allowed}, and this is {sort}");
    }

    public void NotApplicable(Place place, Sort sort) =>
        Error(place, $"this is {sort}, and only a function, a map or a layout can be applied");

    public void NoProcess(Place place, Sort sort) =>
        Error(
            place,
            $"a process is a thread, and this is {sort}; interleave all the threads first, "
                + "and then put on the services, as in use(interleave(P, Q), s, stack)"
        );

    public void VariableWithoutChannel(NameSyntax name) =>
        Error(
            name.Place,
            $"unknown name '{name.Text}'; a variable of a service has its channel, as in c.{name.Text}, "
                + "and a register is asked with holds(…)"
        );

    public void NoStateNumber(Place place, Sort sort)
    {
        string advice = sort == Sort.Statement ? "; for a Boolean variable, write holds(c.v) or not holds(c.v)" : "";
        Error(place, $"a comparison in a formula is between numbers and variables, and this is {sort}{advice}");
    }

    public void LoadWithoutPath(Place place) => Error(place, "load takes a path in quotes");

    public void WrongArguments(Place place, ArgumentMismatch mismatch, FunctionSymbol function) =>
        Error(place, $"{Describe(mismatch)} (the parameters are {string.Join(", ", function.Parameters)})");

    public void WrongArguments(Place place, ArgumentMismatch mismatch, IEnumerable<BuiltinFunction> overloads) =>
        Error(place, Describe(mismatch) + Usage(overloads));

    public void WrongArgumentSort(Place place, Sort wanted, Sort sort, IEnumerable<BuiltinFunction> overloads)
    {
        bool asksSize = sort is Sort<Domain> && overloads.Any(overload => overload.Name == "length");
        Error(place, $"expected {wanted}, found {sort}{Usage(overloads)}{(asksSize ? Wording.Offer("size") : "")}");
    }

    private static string Unknown(NameSyntax name, Names known, string adviceIfNoneIsNear)
    {
        if (Spelling.IsTemporal(name.Text))
            return Spelling.OutsideFormula(name.Text);
        string unknown = $"unknown name '{name.Text}'";
        if (known.Symbols.ContainsKey(name.Text.ToUpperInvariant()))
            return unknown + Wording.Offer(name.Text.ToUpperInvariant());
        string suggestion = Wording.Suggest(name.Text, known.All());
        if (suggestion == "")
            return unknown + adviceIfNoneIsNear;
        return unknown + suggestion;
    }

    private static string Usage(IEnumerable<BuiltinFunction> overloads) =>
        $" (it is called as {string.Join(" or ", overloads.Select(overload => overload.Signature))})";

    private static string Describe(ArgumentMismatch mismatch) =>
        mismatch switch
        {
            ArgumentMismatch.NoSuchParameter(string name, var parameters) =>
                $"there is no parameter {name}{Wording.Suggest(name, parameters)}",
            ArgumentMismatch.GivenTwice(string name) => $"{name} is given twice",
            ArgumentMismatch.Missing(string name) => $"{name} is missing",
            _ => "there are too many arguments",
        };

    private void Error(Place place, string cause) => Add(new Diagnostic(Severity.Error, place.Location, cause));

    private void Add(Diagnostic diagnostic) => found.TryAdd(diagnostic.Fault, diagnostic);
}
