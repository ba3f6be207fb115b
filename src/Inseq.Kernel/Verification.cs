namespace Inseq.Kernel;

/// <summary>The kernel's answer.</summary>
/// <param name="Valid">Whether the evidence establishes what the certificate says.</param>
/// <param name="Reason">What it establishes, or the first thing that is wrong.</param>
public sealed record Verification(bool Valid, string Reason);
