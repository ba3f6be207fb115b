using Inseq.Claims;
using Inseq.Core;

namespace Inseq.Cli;

/// <summary>What the prompt says about itself, and about a name.</summary>
internal static class ReplHelp
{
    public const string Prompt = "inseq> ";

    public const string Greeting = "Type an expression, a definition or a claim. :help tells more, and Ctrl-D leaves.";

    private const string Overview = """
        let P = a o S <| b |> D       defines a name, perhaps anew
        shortest(P)                   shows a value
        claim "c": shortest(P) < 5    gives a verdict

        :help NAME                    says what a name or a keyword does
        :names                        lists your definitions
        :load FILE                    brings in the definitions of a file
        :format text|csv|latex        says how values are written
        :quit                         leaves, as Ctrl-D does

        Tab completes a name, and the arrows go through the history. An entry that is not complete goes on in the
        next line, until an empty one. Ctrl-C stops a computation, and keeps the definitions.

        """;

    public static IEnumerable<string> Words(Session session) =>
        session.DefinedNames.Concat(LanguageHelp.Topics.SelectMany(topic => topic.Words)).Distinct();

    public static IEnumerable<string> General() =>
        LanguageHelp.Topics.Select(topic => $"{topic.Title}: {string.Join(", ", topic.Words)}").Prepend(Overview);

    /// <exception cref="InputException">The word is not known.</exception>
    public static List<string> On(string word, Session session)
    {
        if (session.Describe(word) is { } definition)
            return [definition];

        List<string> lines = [.. LanguageHelp.On(word).SelectMany(use => new[] { use.Form, $"    {use.Meaning}" })];
        if (lines.Count == 0)
            throw new InputException($"there is no help on '{word}'{Wording.Suggest(word, Words(session))}");
        return lines;
    }
}
