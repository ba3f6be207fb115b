namespace Inseq.Cli;

/// <summary>The values of --show: what a format that can hold either one shows.</summary>
internal enum Subject
{
    Code,
    Thread,
}
