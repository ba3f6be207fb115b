namespace Inseq.Search;

/// <summary>The unordered pair of letters on the two sides of a gap. U is at most V.</summary>
internal readonly record struct LetterPair(int U, int V);
