using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// ψ(k,n) by the closed form of docs/psi.md. Where the thread of <see cref="HardFamily"/> is small enough to write,
/// the engine for shortest programs confirms that it needs that many instructions, and it is the witness.
/// </summary>
internal static class PsiByTheorem
{
    private const int LargestWitness = 100_000;

    public static PsiResult Of(int k, int n, Effort effort)
    {
        long value = Psi.Formula(k, n);
        if (n > LargestWitness)
            return new PsiResult(value, value, witness: null, PsiMethod.Theorem, PsiGrounds.OfTheoremAlone);

        var witness = HardThread.Certified(HardFamily.Of(k, n), effort);
        bool confirmed = witness.Needs == value;
        InternalErrorException.Unless(
            confirmed || effort.Cancellation.IsCancellationRequested,
            "the engine does not confirm the family's length"
        );

        var result = new PsiResult(
            witness.Needs,
            value,
            witness.Thread,
            PsiMethod.Theorem,
            PsiGrounds.OfTheoremWithWitness
        );
        if (confirmed)
            return result;
        return result with { Reason = Effort.Stopped };
    }
}
