namespace Inseq.Core;

/// <summary>The method of a clause, such as <c>set:v</c>, in which a word may be the index of a <c>for</c>.</summary>
internal sealed class MethodPattern
{
    private readonly List<Part> parts = [];

    /// <summary>Reads the method.</summary>
    public MethodPattern(Scanner scanner)
    {
        Offset = scanner.Here;
        bool isQuoted = scanner.Next == '"';
        string whole = scanner.Method().ToString();
        if (isQuoted)
        {
            parts.Add(new Part(whole, MayBeIndex: false));
            return;
        }

        int end = scanner.Offset;
        scanner.Offset = Offset;
        while (scanner.Offset < end)
            parts.Add(ReadPart(scanner));
    }

    public int Offset { get; }

    public bool Has(string index) => parts.Contains(new Part(index, MayBeIndex: true));

    /// <summary>The method for these values of the indices.</summary>
    public string With(IReadOnlyDictionary<string, int> indices)
    {
        string Fill(Part part)
        {
            if (part.MayBeIndex && indices.TryGetValue(part.Text, out int value))
                return ServiceWriter.Digits(value);
            return part.Text;
        }

        return string.Concat(parts.Select(Fill));
    }

    /// <summary>A word, or one of the signs between words. A spliced word is a value, and so never an index.</summary>
    private static Part ReadPart(Scanner scanner)
    {
        int from = scanner.Offset;
        string word = scanner.Alphanumeric().ToString();
        if (word != "")
            return new Part(word, MayBeIndex: !scanner.IsSplicedSince(from));
        scanner.Offset++;
        return new Part(scanner.Span(from, scanner.Offset).ToString(), MayBeIndex: false);
    }

    private sealed record Part(string Text, bool MayBeIndex);
}
