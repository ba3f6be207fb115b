namespace Inseq.Search;

/// <summary>A bit of a <see cref="Table"/>'s keys.</summary>
/// <param name="Kind">What the bit stands for.</param>
/// <param name="Index">The variable, the least letter of the class, or the tour's place in the list.</param>
internal readonly record struct Slot(SlotKind Kind, int Index);
