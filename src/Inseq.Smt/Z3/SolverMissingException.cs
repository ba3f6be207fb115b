namespace Inseq.Smt;

/// <summary>Z3's native library is not on this machine. The message names the package.</summary>
public sealed class SolverMissingException : Exception
{
    private const string Advice =
        "this needs Z3; install libz3-4 (Debian, Ubuntu), z3-libs (Fedora) or z3 (Arch, Homebrew), "
        + "or set INSEQ_Z3 to the library's path";

    internal SolverMissingException()
        : base(Advice) { }
}
