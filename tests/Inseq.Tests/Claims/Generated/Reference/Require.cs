namespace Inseq.Tests.Generated;

/// <summary>The claim computes something undefined, such as a division by zero.</summary>
internal sealed class UndefinedException : Exception;

/// <summary>A computation needs a statement that is unknown, or known only by sample.</summary>
internal sealed class UnsettledException : Exception;

/// <summary>The claim is legal, but too large for a quick test. The generator drops it.</summary>
internal sealed class TooCostlyException : Exception;

internal static class Require
{
    /// <summary>Returns n, which the language needs to be large enough, and the tests to be small enough.</summary>
    public static int Size(int n, int least, int mostAffordable)
    {
        if (n < least)
            throw new UndefinedException();
        Cheap(n <= mostAffordable);
        return n;
    }

    public static void Cheap(bool isCheap)
    {
        if (!isCheap)
            throw new TooCostlyException();
    }
}
