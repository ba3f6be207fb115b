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

    /// <summary>The criterion for congruence, with an action of its own at each exit in place of a constant.</summary>
    public static bool AreCongruent(Code X, Code Y)
    {
        if (X.Length != Y.Length)
            return false;
        int reach = Require.Size(X.Concat(Y).Instructions.Max(u => u.Counter), 0, 20) + 2;
        Code Exits(string side) =>
            new(Enumerable.Range(1, reach).Select(e => Instruction.Acting(ForwardBasic, side + e)));
        RegularThread Open(Code Z, int j) =>
            PlainSemantics.Thread(Exits("left").Concat(Z).Concat(Exits("right")), reach + j);
        return Enumerable.Range(1, X.Length).All(j => Open(X, j).Equals(Open(Y, j)));
    }

    public static RegularThread After(RegularThread P, Truth reply) => P.Residual(P.Next(0, reply == Truth.True));
}
