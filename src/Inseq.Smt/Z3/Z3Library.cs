using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Inseq.Smt;

/// <summary>
/// Finds Z3's native library, which the Microsoft.Z3 package brings for Windows and Intel macOS alone. It is sought
/// once, when the first question is asked, so that everything else works without it.
/// </summary>
internal static class Z3Library
{
    private const string PathVariable = "INSEQ_Z3";

    // Some distributions put the minor version in the library's name.
    private const int OldestMinorVersion = 8;
    private const int NewestMinorVersion = 19;

    private static readonly Lazy<bool> IsLoaded = new(TryLoad);

    /// <exception cref="SolverMissingException">The library is not there.</exception>
    public static void Require()
    {
        if (!IsLoaded.Value)
            throw new SolverMissingException();
    }

    private static bool TryLoad()
    {
        Assembly bindings = typeof(Native).Assembly;
        foreach (string name in Candidates())
        {
            if (NativeLibrary.TryLoad(name, bindings, searchPath: null, out nint handle))
            {
                NativeLibrary.SetDllImportResolver(bindings, (_, _, _) => handle);
                return true;
            }
        }

        return false;
    }

    /// <summary>A library that the user has chosen is the only one tried, so that a wrong path is noticed.</summary>
    private static List<string> Candidates()
    {
        string? chosen = Environment.GetEnvironmentVariable(PathVariable);
        if (!string.IsNullOrEmpty(chosen))
            return [chosen];

        List<string> names = ["libz3", "libz3.so.4", "/opt/homebrew/lib/libz3.dylib"];
        for (int minor = OldestMinorVersion; minor <= NewestMinorVersion; minor++)
            names.Add($"libz3.so.4.{minor}");
        return names;
    }
}
