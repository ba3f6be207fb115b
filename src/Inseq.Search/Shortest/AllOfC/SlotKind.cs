namespace Inseq.Search;

/// <summary>What a bit of a table's key stands for, which says how two tables combine it.</summary>
internal enum SlotKind : byte
{
    /// <summary>A variable: the tables must agree on it.</summary>
    Variable,

    /// <summary>The parity of a class of letters: the bits are added.</summary>
    Parity,

    /// <summary>Whether a tour is broken: one table that breaks it is enough.</summary>
    Tour,
}
