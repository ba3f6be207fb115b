using System.CommandLine;
using System.CommandLine.Parsing;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>
/// Checks the files for reports before the work starts. One that cannot be written would lose the result of a long
/// search, and none may take the place of an input or of another report, as in <c>check --junit *.inseq</c>.
/// </summary>
internal static class ReportFiles
{
    /// <summary>--output is not among them, since to convert a file in place is a fair thing to ask.</summary>
    private static readonly string[] ReportOptions =
    [
        "--certificate",
        "--svg",
        "--export",
        "--junit",
        "--html",
        "--smtlib",
    ];

    /// <summary>Null if nothing is wrong.</summary>
    public static string? FindFault(ParseResult parsed, Verb verb)
    {
        List<NamedFile> files = Inputs(parsed, verb);
        foreach (NamedFile report in Reports(parsed, verb))
        {
            NamedFile? lost = files.Find(file => AtomicFile.WouldReplace(report.Path, file.Path));
            if (lost is not null)
                return $"{report.Role} {report.Path} would overwrite {lost.Role} {lost.Path}; name another file";
            if (IsFileOfClaims(report.Path))
                return $"{report.Role} {report.Path} would overwrite a file of claims; name the report first";
            if (IsModel(report.Path))
                return $"{report.Role} {report.Path} would overwrite a model; name another file";
            if (AtomicFile.FindObstacle(report.Path) is string obstacle)
                return obstacle;
            files.Add(report);
        }

        return null;
    }

    /// <summary>It need not be among the inputs: a folder may hold it, or the option may have taken it.</summary>
    public static bool IsFileOfClaims(string path) => Path.GetExtension(path) == ".inseq" && File.Exists(path);

    private static bool IsModel(string path) => NotationDetection.OfExtension(path) is not null && File.Exists(path);

    private static List<NamedFile> Inputs(ParseResult parsed, Verb verb)
    {
        var inputs = new List<NamedFile>();
        foreach (Token word in verb.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []))
        {
            if (File.Exists(word.Value))
                inputs.Add(new NamedFile("the input", word.Value));
        }

        return inputs;
    }

    private static IEnumerable<NamedFile> Reports(ParseResult parsed, Verb verb)
    {
        foreach (Option option in verb.Options.Where(option => ReportOptions.Contains(option.Name)))
        {
            bool namesFolder = verb is CheckVerb && option.Name == "--svg";
            if (namesFolder || parsed.GetResult(option)?.Tokens is not [Token word])
                continue;
            string path = option.Name == "--export" ? ExportFile.PathIn(word.Value) : word.Value;
            yield return new NamedFile(option.Name, path);
        }
    }

    private sealed record NamedFile(string Role, string Path);
}
