using System.Text.RegularExpressions;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The words of the claim language, on top of the scanner that all notations share.</summary>
internal static partial class Tokens
{
    private static readonly string[] Reserved =
    [
        "import",
        "let",
        "claim",
        "expect",
        "forall",
        "exists",
        "sample",
        "in",
        "implies",
        "or",
        "and",
        "not",
        "if",
        "then",
        "else",
    ];

    public static bool IsReserved(string word) => Reserved.Contains(word);

    extension(Scanner scanner)
    {
        /// <summary>The next word, which is not consumed; empty if none stands here.</summary>
        public string NextWord()
        {
            int from = scanner.Here;
            string word = ActionName.Starts(scanner.Next) ? scanner.Take(ActionName.Continues).ToString() : "";
            scanner.Offset = from;
            return word;
        }

        public string Word(string what) =>
            scanner.NextWord() switch
            {
                "" => throw scanner.Expected(what),
                var word when IsReserved(word) => throw scanner.Error($"expected {what}, found the keyword '{word}'"),
                _ => scanner.Take(ActionName.Continues).ToString(),
            };

        public void ExpectWord(string word)
        {
            if (!scanner.AcceptWord(word))
                throw scanner.Expected($"'{word}'");
        }

        /// <summary>Whether the reader succeeds from here. Nothing is consumed.</summary>
        public bool LooksLike(Func<bool> read)
        {
            int from = scanner.Offset;
            bool result = read();
            scanner.Offset = from;
            return result;
        }

        public List<T> Separated<T>(Func<T> read)
        {
            List<T> items = [read()];
            while (scanner.Accept(','))
                items.Add(read());
            return items;
        }

        /// <summary>What was read since the offset, without the blank lines and comments that follow it.</summary>
        public string TextFrom(int from)
        {
            string[] lines = scanner.Span(from, scanner.Offset).ToString().Split('\n');
            return string.Join(
                    '\n',
                    lines
                        .Reverse()
                        .SkipWhile(line =>
                            line.Trim() == "" || line.TrimStart().StartsWith("//", StringComparison.Ordinal)
                        )
                        .Reverse()
                )
                .TrimEnd();
        }
    }

    public static string OnOneLine(string text) => LineBreak().Replace(text, " ");

    [GeneratedRegex(@"\s*\n\s*")]
    private static partial Regex LineBreak();
}
