namespace Inseq.Search;

/// <summary>A lower bound on ψ_br(k,n), from there being too few short programs for all the threads.</summary>
/// <remarks>
/// It is the paper's argument with tighter counts. Its threads P^F number (kn)^(n−1) once each state may take any
/// action. In a program of length l, a position holds one of 2 + 6k instructions, l − 1 jumps, or 18 instructions for
/// each of at most l/2 useful registers. The bound is the least l with (1 + 6k + 10l)^l ≥ (kn)^(n−1), by bisection.
/// </remarks>
internal static class CountingBound
{
    /// <summary>Keeps rounding from ever raising the bound.</summary>
    private const double Margin = 1 + 1e-9;

    public static long Of(int k, int n)
    {
        // Each action of a thread takes an instruction, and three instructions a state always suffice.
        long low = Math.Min(k, n);
        long high = 3L * n;
        while (low < high)
        {
            long middle = (low + high) / 2;
            if (HasTooFewPrograms(middle, k, n))
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private static bool HasTooFewPrograms(long length, int k, int n)
    {
        double instructions = 1 + (6.0 * k) + (10.0 * length);
        double logOfPrograms = length * Math.Log(instructions);
        double logOfThreads = (n - 1) * Math.Log((double)k * n);
        return logOfPrograms * Margin < logOfThreads;
    }
}
