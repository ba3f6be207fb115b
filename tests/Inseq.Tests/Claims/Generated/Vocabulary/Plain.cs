using static Inseq.Core.InstructionKind;

namespace Inseq.Tests.Generated;

/// <summary>The meanings of built-in functions that take more than a few words.</summary>
internal static class Plain
{
    public static RegularThread Ltr(Code X) => PlainSemantics.Thread(X, 1);

    public static RegularThread Rtl(Code X) => PlainSemantics.Thread(X, X.Length);

    public static int Divide(int m, int n)
    {
        if (n == 0)
            throw new UndefinedException();
        return (int)Math.Floor((double)m / n);
    }

    public static int Tests(Code X, string action) =>
        X.Instructions.Count(u => u.Action == action && u.Kind is not (ForwardBasic or BackwardBasic));

    public static Code Repeat(Code X, int n) =>
        new(Enumerable.Repeat(X.Instructions, Require.Size(n, 1, 9)).SelectMany(copy => copy));

    public static Code InstructionAt(Code X, int j)
    {
        if (j < 1 || j > X.Length)
            throw new UndefinedException();
        return new Code([X[j]]);
    }

    public static RegularThread Power(string action, int n, RegularThread P)
    {
        if (Require.Size(n, 0, 9) == 0)
            return P;
        RegularThread rest = Power(action, n - 1, P);
        return ThreadAlgebra.Postconditional(rest, action, rest);
    }

    public static RegularThread After(RegularThread P, Truth reply) => P.Residual(P.Next(0, reply == Truth.True));
}
