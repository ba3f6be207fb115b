namespace Inseq.Search;

/// <summary>What a program can ask of a Boolean register.</summary>
internal enum RegisterMethod
{
    Get,
    SetTrue,
    SetFalse,
}
