using System.Diagnostics;

namespace Inseq.Kernel.Jumps;

/// <summary>
/// Some code in C_k has the a-n-property, by a witness; or none has, by an invariant. Code with the property has it for
/// every smaller depth too, from the position of a lower test. So a witness for n and an invariant for n + 1 show that
/// n is the largest.
/// </summary>
internal static class JumpsCheck
{
    public static string Run(JumpsCertificate certificate, CancellationToken cancellation)
    {
        int k = certificate.K;
        int n = certificate.N;
        switch (certificate)
        {
            case SomeCode some:
                WitnessCheck.Run(some.Witness, k, n, cancellation);
                return $"the code is in C_{k}, and has the a-{n}-property";
            case NoCode none:
                InvariantCheck.Run(none.Invariant, k, n, cancellation);
                return $"no code in C_{k} has the a-{n}-property, at any length";
            case LargestN largest:
                WitnessCheck.Run(largest.Witness, k, n, cancellation);
                InvariantCheck.Run(largest.Invariant, k, n + 1, cancellation);
                return $"the largest n for which code in C_{k} has the a-n-property is {n}";
            default:
                throw new UnreachableException();
        }
    }
}
