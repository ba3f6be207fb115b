using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Inseq.Smt;

/// <summary>Z3's native library is not on this machine. The message names the package.</summary>
public sealed class SolverMissingException : Exception
{
    internal SolverMissingException()
        : base(
            "this needs Z3; install libz3-4 (Debian, Ubuntu), z3-libs (Fedora) or z3 (Arch, Homebrew), or set INSEQ_Z3 to the library's path"
        ) { }
}

/// <summary>Finds Z3's native library, which the Microsoft.Z3 package brings for Windows and Intel macOS alone.</summary>
internal static class Z3Library
{
    private static readonly string[] Names =
    [
        "libz3",
        "libz3.so.4",
        "/opt/homebrew/lib/libz3.dylib",
        .. Enumerable.Range(8, 12).Select(minor => $"libz3.so.4.{minor}"),
    ];
    private static readonly Lazy<bool> Loaded = new(Load);

    public static void Require()
    {
        if (!Loaded.Value)
            throw new SolverMissingException();
    }

    private static bool Load()
    {
        foreach (
            string name in Environment.GetEnvironmentVariable("INSEQ_Z3") is { Length: > 0 } chosen ? [chosen] : Names
        )
        {
            if (NativeLibrary.TryLoad(name, typeof(Native).Assembly, searchPath: null, out nint handle))
            {
                NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (_, _, _) => handle);
                return true;
            }
        }

        return false;
    }
}
