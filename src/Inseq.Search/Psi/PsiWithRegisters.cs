namespace Inseq.Search;

/// <summary>
/// ψ_br(k,n), which is at most ψ(k,n). From below: Z3 finds what the hardest small threads need when any number of
/// registers may help, and for large n there are too few short programs for all the threads.
/// </summary>
internal static class PsiWithRegisters
{
    /// <summary>Beyond this many states Z3 takes minutes, so it is asked only on request.</summary>
    private const int Feasible = 4;

    public static PsiResult Of(int k, int n, bool search, Effort effort)
    {
        long upper = Psi.Of(k, n, effort: effort).UpperBound;
        var result = new PsiResult(ByCounting(k, n), upper, null, "counting");
        var options = new ShortestOptions { Instructions = new InstructionSet { Registers = int.MaxValue } };
        for (int states = search ? n : Math.Min(n, Feasible); states >= 1 && Psi.Formula(k, states) >= result.LowerBound; states--)
        {
            if (Psi.Of(k, states, effort: effort).Witness is not { } thread)
                continue;
            ShortestResult shortest = ShortestProgram.Find(thread, options, effort);
            if (shortest.LowerBound >= result.LowerBound)
                result = new PsiResult(shortest.LowerBound, upper, shortest.Thread, "z3");
            if (!shortest.IsOptimal)
                return result.Value is null ? result with { Reason = shortest.Reason } : result;
            if (states <= Feasible)
                break;
        }

        return result.Value is null ? result with { Reason = "no thread is known that needs as much with registers as without" } : result;
    }

    /// <summary>
    /// The paper's argument with tighter counts. Its threads P^F number (kn)^(n−1) once each state may take any action.
    /// A position holds one of 2 + 6k instructions, l − 1 jumps, or 18 for each of at most l/2 useful registers.
    /// </summary>
    internal static long ByCounting(int k, int n)
    {
        // The margin keeps rounding from ever raising the bound.
        bool TooShort(long l) => l * Math.Log(1 + (6.0 * k) + (10.0 * l)) * (1 + 1e-9) < (n - 1) * Math.Log((double)k * n);

        long low = Math.Min(k, n), high = 3L * n;
        while (low < high)
            (low, high) = (low + high) / 2 is var middle && TooShort(middle) ? (middle + 1, high) : (low, middle);
        return low;
    }
}
