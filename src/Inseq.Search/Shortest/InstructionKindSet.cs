namespace Inseq.Search;

/// <summary>Which kinds of instruction a program may use.</summary>
public enum InstructionKindSet
{
    /// <summary>All ten.</summary>
    All,

    /// <summary>No backward basic or test instruction.</summary>
    Forward,

    /// <summary>The paper's C⁻: positive forward tests, jumps and termination.</summary>
    Minus,
}
