using System.Numerics;

namespace Inseq.Checking;

/// <summary>One way for a term to hold. Its two sets have a bit for each term.</summary>
/// <param name="Label">What the first letter must be.</param>
/// <param name="Next">The terms that must hold of the rest of the run.</param>
/// <param name="Promises">The terms f U g whose goal is put off. No accepted run puts one off forever.</param>
internal readonly record struct Branch(Label Label, BigInteger Next, BigInteger Promises)
{
    public static Branch Free { get; } = new(Label.True, 0, 0);

    public Branch And(Branch other) => new(Label.And(other.Label), Next | other.Next, Promises | other.Promises);

    /// <summary>Leaves out each branch that the remaining ones make needless. The cost is quadratic.</summary>
    /// <remarks>
    /// Call a branch easier than another if it asks no more of the letter and of the rest. A branch is needless if it
    /// has easier ones, and each promise that it avoids is avoided by one of them. It need not be the same one for all
    /// promises, since a run can attend to them in turn. So G F a ∧ G F b needs no branch for a ∧ b, and n such terms
    /// have n + 1 branches and not 2ⁿ.
    /// </remarks>
    public static List<Branch> Needed(IEnumerable<Branch> candidates, TranslationBudget budget)
    {
        List<Branch> branches = [.. candidates.Where(branch => !branch.Label.IsContradictory).Distinct()];
        for (int index = branches.Count - 1; index >= 0; index--)
        {
            budget.Compare(branches.Count);
            if (IsNeedless(branches, index))
                branches.RemoveAt(index);
        }
        return branches;
    }

    private static bool IsNeedless(List<Branch> branches, int index)
    {
        Branch branch = branches[index];
        BigInteger unavoided = BigInteger.MinusOne;
        for (int other = 0; other < branches.Count; other++)
        {
            if (other == index || !branch.Label.Implies(branches[other].Label))
                continue;
            if (!IsSubset(branches[other].Next, branch.Next))
                continue;
            unavoided &= branches[other].Promises;
            if (IsSubset(unavoided, branch.Promises))
                return true;
        }
        return false;
    }

    private static bool IsSubset(BigInteger part, BigInteger whole) => (part & whole) == part;
}
