using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// ψ_br(k,n), which is at most ψ(k,n). For small n, every thread is tried with any number of registers. Beyond that the
/// lower bound is the last exact value, or comes from there being too few short programs for all the threads.
/// </summary>
internal static class PsiWithRegisters
{
    /// <summary>Four states take seconds and five far longer, so more are searched only on request.</summary>
    private const int Feasible = 4;

    public static PsiResult Of(int k, int n, bool search, Effort effort)
    {
        int searched = search ? n : Math.Min(n, Feasible);
        long upper = Psi.Formula(k, n),
            counted = ByCounting(k, n);
        HardThread record = HardThread.Exact(RegularThread.S);
        string reason = $"only threads of up to {searched} states were searched";
        try
        {
            for (int states = 1; states <= searched && (search || counted < Psi.Formula(k, searched)); states++)
            {
                foreach (
                    RegularThread thread in UpToBijections(Math.Min(k, states), states, effort.Cancellation)
                        .TakeWhile(_ => record.Needs < Psi.Formula(k, states))
                )
                    record = Raised(record, thread, effort);
                effort.Progress?.Invoke($"{Wording.Count(states, "state")} need {record.Needs}");
                upper = states == n ? record.Needs : upper;
            }
        }
        catch (Exception e) when (e is OperationCanceledException or UndecidedException)
        {
            reason = Effort.WhyStopped(e);
        }

        PsiResult result =
            record.Needs >= counted
                ? new PsiResult(record.Needs, upper, record.Thread, PsiMethod.Search, PsiGrounds.OfRegisterSearch)
                : new PsiResult(counted, upper, null, PsiMethod.Counting, PsiGrounds.OfCounting);
        return result.Value is null ? result with { Reason = reason } : result;
    }

    /// <summary>
    /// The paper's argument with tighter counts. Its threads P^F number (kn)^(n−1) once each state may take any action.
    /// A position holds one of 2 + 6k instructions, l − 1 jumps, or 18 for each of at most l/2 useful registers.
    /// </summary>
    internal static long ByCounting(int k, int n)
    {
        // The margin keeps rounding from ever raising the bound.
        bool TooShort(long l) =>
            l * Math.Log(1 + (6.0 * k) + (10.0 * l)) * (1 + 1e-9) < (n - 1) * Math.Log((double)k * n);

        long low = Math.Min(k, n),
            high = 3L * n;
        while (low < high)
            (low, high) = (low + high) / 2 is var middle && TooShort(middle) ? (middle + 1, high) : (low, middle);
        return low;
    }

    /// <summary>Swapping actions and flipping replies keeps a program's length.</summary>
    private static IEnumerable<RegularThread> UpToBijections(int k, int states, CancellationToken cancellation)
    {
        var images = new HashSet<RegularThread>();
        foreach (
            RegularThread thread in ThreadEnumeration
                .Exactly(k, states, sinks: true, cancellation)
                .Where(thread => !images.Remove(thread))
        )
        {
            yield return thread;
            images.UnionWith(
                StructuralBijection.All(k).Select(bijection => bijection.Apply(thread).Minimal(cancellation))
            );
        }
    }

    private static HardThread Raised(HardThread record, RegularThread thread, Effort effort)
    {
        var options = new ShortestOptions { Instructions = new InstructionSet { Registers = int.MaxValue } };
        int plain = HardThread.Exact(thread).Needs,
            length = record.Needs;
        while (
            length < plain
            && LengthByLength.Solve(thread, options, length, noneShorter: false, effort.Cancellation) is null
        )
            length++;
        return length > record.Needs ? new HardThread(thread, length) : record;
    }
}
