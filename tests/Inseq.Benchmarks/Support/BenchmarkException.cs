namespace Inseq.Benchmarks;

/// <summary>A wrong command line, or a measured program that failed. It is shown as its message alone.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
