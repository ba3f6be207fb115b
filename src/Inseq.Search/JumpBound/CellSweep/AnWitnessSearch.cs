using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// Answers for an n within <see cref="JumpBound.LargestDepth"/>, given any number of actions. It closes the gap between
/// a lower bound and a witness. A count of cells gives the first bound, the construction gives the first witness, and
/// <see cref="CellSweep"/> improves both. If the sweep is stopped, the answer is what was known by then.
/// </summary>
internal sealed class AnWitnessSearch(JumpQuestion question, Effort effort)
{
    /// <summary>For a larger n, the count of cells does not fit an int.</summary>
    private const int MaxCountedDepth = 29;

    private const string ByTheorem = "by the theorem for all k; the code is too long to write";

    private readonly int maxLength = question.Length ?? int.MaxValue;
    private JumpLengthBound bound = new(CellsNeeded(question.N), [JumpGrounds.LemmaD]);
    private JumpWitness? witness;
    private string reason = "";

    public JumpResult Decide()
    {
        if (bound.Length > maxLength)
            return NoneWithinLength();
        if (question.N > TreeEdge.MaxDepth)
            return TooDeepToWrite();

        try
        {
            Construct();
            SweepUntilSettled();
        }
        catch (Exception e) when (Effort.IsStop(e))
        {
            reason = Effort.WhyStopped(e);
        }

        if (witness is not null && witness.Code.Length <= maxLength)
            return JumpResult.Found(question, witness, bound, reason);
        if (bound.Length > maxLength)
            return NoneWithinLength();
        return JumpResult.Unknown(bound, reason);
    }

    /// <summary>
    /// Lemma D: each test has a middle cell of its own, and each lowest test a far cell, of which one may fall off.
    /// </summary>
    private static int CellsNeeded(int n)
    {
        if (n > MaxCountedDepth)
            return int.MaxValue;
        int tests = (1 << n) - 1;
        int lowestTests = 1 << (n - 1);
        return (2 * tests) + lowestTests - 1;
    }

    private JumpResult NoneWithinLength() =>
        JumpResult.NoneWithinLength(bound, $"the property needs {Wording.Count(bound.Length, "instruction")} or more");

    /// <summary>The theorem promises code, but not within a given length.</summary>
    private JumpResult TooDeepToWrite()
    {
        if (question.Length is null)
            return JumpResult.ExistsByTheorem(question, bound, ByTheorem);
        return JumpResult.Unknown(bound, ByTheorem);
    }

    private void Construct()
    {
        if (question.K < SpineConstruction.LeastCounter)
            return;
        witness = SpineConstruction.Build(question.N, effort.Cancellation);
        reason = "by construction";
    }

    /// <summary>Smaller counters sweep faster, and are enough if their witness meets the bound.</summary>
    private void SweepUntilSettled()
    {
        for (int k = JumpBound.LeastCounter(question.N); k <= question.K && !IsSettled(); k++)
            Sweep(k);
    }

    private bool IsSettled()
    {
        int shortEnough = question.AnyWitness ? maxLength : bound.Length;
        return witness is not null && witness.Code.Length <= shortEnough;
    }

    private void Sweep(int k)
    {
        var sweep = new CellSweep(k, question.N);
        try
        {
            witness = sweep.Shortest(maxLength, effort) ?? witness;
            reason = "by the sweep";
        }
        finally
        {
            // Even a sweep that was stopped has excluded some lengths, but only for its own counters.
            if (k == question.K && sweep.LengthReached > bound.Length)
                bound = new JumpLengthBound(sweep.LengthReached, [JumpGrounds.LemmaA, JumpGrounds.LemmaE]);
        }
    }
}
