using System.Diagnostics.CodeAnalysis;
using Inseq.Core;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>
/// Definitions, expressions and claims that come one after another, as in <c>eval</c> and <c>repl</c>.
/// </summary>
/// <remarks>
/// A name may be defined again, and what was defined with the old meaning keeps it. An entry that has an error defines
/// nothing. A definition is evaluated when it is first needed, and its value is then kept where that is possible.
/// </remarks>
/// <param name="codePage">For the files that are not Unicode.</param>
public sealed class Session(string? codePage = null)
{
    private readonly SuiteMemory memory = new();
    private Names names = Names.None;

    /// <summary>The names that have been defined or imported, in order.</summary>
    public IEnumerable<string> DefinedNames => names.Symbols.Keys.Order(StringComparer.Ordinal);

    /// <summary>Whether the text breaks off in the middle, so that a further line could complete it.</summary>
    public static bool EndsEarly(string text) =>
        DeclarationParser.Parse(new Source(text), allowsBareClaim: true).EndsEarly;

    /// <summary>Takes over the definitions of a file, but not its claims, and returns its warnings.</summary>
    /// <exception cref="InputException">The file is missing, malformed or ill-typed.</exception>
    public IReadOnlyList<string> Import(string path)
    {
        var loader = new Loader(codePage);
        Names imported = loader.LoadFile(path).Names;
        IReadOnlyList<string> warnings = loader.Finish();
        names = names.Importing(imported, kept: new HashSet<string>());
        return warnings;
    }

    /// <summary>Reads declarations that may end in an expression. Paths start from the working folder.</summary>
    /// <exception cref="InputException">The text is malformed or ill-typed. It lists all the errors.</exception>
    public Entry Read(Source source)
    {
        var loader = new Loader(codePage);
        Module module = loader.LoadEntry(source, names);
        var entry = new Entry(module.Claims, loader.Finish(), memory);
        names = module.Names;
        return entry;
    }

    /// <summary>What a defined name is, as in "f(x, y)" or "X: code". Null if it is not defined.</summary>
    public string? Describe(string name) =>
        names.Find(name) switch
        {
            FunctionSymbol function => $"{name}({string.Join(", ", function.Parameters)})",
            LetSymbol definition => $"{name}: {definition.Body.Sort}",
            _ => null,
        };
}

/// <summary>
/// One text of a <see cref="Session"/>, whose definitions have been made and whose questions are ready.
/// </summary>
public sealed class Entry
{
    private readonly IReadOnlyList<BoundClaim> questions;
    private readonly SuiteMemory memory;

    internal Entry(IReadOnlyList<BoundClaim> questions, IReadOnlyList<string> warnings, SuiteMemory memory)
    {
        this.questions = questions;
        this.memory = memory;
        Warnings = warnings;
    }

    /// <summary>What was read on a guess, or looks like a mistake.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The number of its claims, without the expression at its end.</summary>
    public int ClaimCount => questions.Count(question => !question.AsksForValue);

    /// <summary>Whether it ends in an expression.</summary>
    public bool HasExpression => questions.Any(question => question.AsksForValue);

    /// <summary>Checks its claims, and then evaluates its expression, each as its result is asked for.</summary>
    /// <exception cref="InputException">One has no case at all, or computes something undefined.</exception>
    public IEnumerable<ClaimResult> Answer(CheckOptions? options = null, Effort? effort = null) =>
        questions.Select(question => TimedCheck.Run(question, options ?? new(), effort ?? new(), memory));

    /// <summary>Its expression as a system, or as a question <c>M |= f</c> that is left unanswered.</summary>
    /// <exception cref="InputException">The expression is neither, or computes something undefined.</exception>
    /// <exception cref="UndecidedException">The evaluation was stopped, or needs something that is unknown.</exception>
    [Experimental(Plumbing.Id)]
    public SystemQuestion AsSystemQuestion(CheckOptions options, Effort effort)
    {
        BoundClaim expression = questions.Single(question => question.AsksForValue);
        return SystemQuestion.Of(expression, posed => TimedCheck.Run(posed, options, effort, memory));
    }
}
