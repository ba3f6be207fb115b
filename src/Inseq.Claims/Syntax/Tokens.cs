using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The words of the claim language, on top of the scanner that all notations share.</summary>
internal static class Tokens
{
    extension(Scanner scanner)
    {
        /// <summary>The place of the next token.</summary>
        public Place Place => new(scanner.Source, scanner.Here);

        /// <summary>The next word, which is not consumed. It is empty if none stands here.</summary>
        public string NextWord()
        {
            if (!ActionName.Starts(scanner.Next))
                return "";
            int start = scanner.Here;
            string word = scanner.Take(ActionName.Continues).ToString();
            scanner.Offset = start;
            return word;
        }

        /// <summary>Reads a word that is no keyword. An error says that <paramref name="what"/> was expected.</summary>
        public string Name(string what)
        {
            string word = scanner.NextWord();
            if (word == "")
                throw scanner.Expected(what);
            if (Spelling.IsReserved(word))
                throw scanner.Error($"expected {what}, found the keyword '{word}'");
            scanner.Offset += word.Length;
            return word;
        }

        /// <summary>Passes over letters and digits, and says whether there were any.</summary>
        public bool SkipWord() => !scanner.Take(ActionName.Continues).IsEmpty;

        public void ExpectWord(string word)
        {
            if (!scanner.AcceptWord(word))
                throw scanner.Expected($"'{word}'");
        }

        /// <summary>Whether the reader succeeds from here. Nothing is consumed.</summary>
        public bool LooksLike(Func<bool> read)
        {
            int start = scanner.Offset;
            bool succeeds = read();
            scanner.Offset = start;
            return succeeds;
        }

        /// <summary>One item or more, with commas between them.</summary>
        public List<T> Separated<T>(Func<T> read)
        {
            List<T> items = [read()];
            while (scanner.Accept(','))
                items.Add(read());
            return items;
        }

        /// <summary>Operands with a word between them, grouped to the left. Each join gets its word's place.</summary>
        public T JoinedBy<T>(string word, Func<T> operand, Func<Place, T, T, T> join)
        {
            T left = operand();
            while (true)
            {
                Place place = scanner.Place;
                if (!scanner.AcceptWord(word))
                    return left;
                left = join(place, left, operand());
            }
        }

        /// <summary>What was read since the offset, without the blank lines and comments that follow it.</summary>
        public string TextFrom(int start)
        {
            string[] lines = scanner.Span(start, scanner.Offset).ToString().Split('\n');
            int last = Array.FindLastIndex(lines, HoldsTokens);
            return string.Join('\n', lines, 0, last + 1).TrimEnd();
        }
    }

    public static string OnOneLine(string text) =>
        string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static bool HoldsTokens(string line)
    {
        ReadOnlySpan<char> content = line.AsSpan().Trim();
        return !content.IsEmpty && !content.StartsWith("//", StringComparison.Ordinal);
    }
}
