namespace Inseq.Search;

/// <summary>A value that a <see cref="Tour"/> needs one of the variables to have.</summary>
internal readonly record struct TourCondition(int Variable, bool Value);
