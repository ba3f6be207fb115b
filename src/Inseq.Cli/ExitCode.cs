namespace Inseq.Cli;

/// <summary>Scripts are written against these numbers.</summary>
internal enum ExitCode
{
    Yes = 0,
    No = 1,
    BadInput = 2,
    Unknown = 3,
    InternalError = 4,
}
