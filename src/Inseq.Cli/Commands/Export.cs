using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Cli;

/// <summary>A file for another solver. Its extension says which format, and is checked before any search starts.</summary>
internal sealed class Export(string path)
{
    private readonly bool isDimacs = Path.GetExtension(path) switch
    {
        ".cnf" or ".dimacs" => true,
        ".smt2" or ".smt" => false,
        _ => throw new InputException(
            $"--export writes FILE.smt2 as SMT-LIB or FILE.cnf as DIMACS, and {path} is neither"
        ),
    };

    public void Write(Cnf cnf, string question) =>
        AtomicFile.Write(
            path,
            isDimacs ? text => cnf.WriteDimacs(text, question) : text => cnf.WriteSmtLib(text, question)
        );
}
