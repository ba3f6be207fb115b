using Inseq.Core;

namespace Inseq.Search;

/// <summary>Has some code in C_k the a-n-property?</summary>
/// <param name="K">The largest counter.</param>
/// <param name="N">The depth.</param>
public sealed record JumpQuestion(int K, int N)
{
    /// <summary>The greatest length, if it is limited.</summary>
    public int? Length { get; init; }

    /// <summary>How many actions beside a the code may use, if that is limited.</summary>
    public int? OtherActions { get; init; }

    /// <summary>The method.</summary>
    public Engine Engine { get; init; }

    /// <summary>Whether any witness will do, which saves the search for a shortest one.</summary>
    public bool AnyWitness { get; init; }
}

/// <summary>The answer to a <see cref="JumpQuestion"/>.</summary>
public sealed record JumpResult
{
    internal JumpResult(bool? exists, string reason) => (Exists, Reason) = (exists, reason);

    /// <summary>Null if it is unknown.</summary>
    public bool? Exists { get; }

    /// <summary>What the answer rests on, or why there is none.</summary>
    public string Reason { get; internal init; }

    /// <summary>A witness that has been replayed; null if there is none, or it would be too long to write.</summary>
    public Code? Code { get; internal init; }

    /// <summary>The position from which the witness has the property.</summary>
    public int Start { get; internal init; }

    /// <summary>No code shorter than this has the property; null if none at any length has.</summary>
    public int? LowerBound { get; internal init; }

    /// <summary>The crossings that a sweep for that depth cannot leave.</summary>
    internal (int Depth, IReadOnlyCollection<Crossing> Crossings)? Invariant { get; init; }
}

/// <summary>Lemma 1 with its numbers: the a-n-property in C_k.</summary>
public static class JumpBound
{
    internal const string A = "a";

    private const int LongestForZ3 = 200;

    /// <summary>The largest n for which C_k has the a-n-property. docs/jumps.md proves it, and the sweep confirms it for small k.</summary>
    public static long LargestDepth(int k) => k < 2 ? 1 : Math.Max(2, (2L * k) - 4);

    /// <summary>Answers the question. Out of time or memory is unknown.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    public static JumpResult Decide(JumpQuestion question, Effort? effort = null)
    {
        if (question.K < 0 || question.N < 1 || question.Length < 1 || question.OtherActions < 0)
            throw new InputException("the a-n-property needs k ≥ 0, n ≥ 1 and a length of at least 1");
        effort ??= new Effort();
        JumpResult result = question.Engine == Engine.Z3 ? BySolver(question, 1, effort) : BySweep(question, effort);
        if (
            question.Engine == Engine.Auto
            && question.OtherActions is { } limit
            && result.Exists != false
            && !(result.Code is { } witness && ActionsIn(witness) <= limit)
        )
        {
            result = BySolver(question, result.LowerBound ?? 1, effort);
        }

        InternalErrorException.Unless(
            result.Code is not { } code
                || (
                    code.MaxJump <= question.K
                    && !(code.Length > question.Length)
                    && !(ActionsIn(code) > question.OtherActions)
                    && AnProperty.Depth(PlainSemantics.Thread(code, result.Start), A) == question.N
                ),
            "a witness for the a-n-property fails its replay"
        );
        return result;
    }

    internal static Instruction Test(bool backward) =>
        Instruction.Acting(backward ? InstructionKind.BackwardPositiveTest : InstructionKind.ForwardPositiveTest, A);

    /// <summary>A leaf needs one instruction, with an action that no other has.</summary>
    internal static Instruction Leaf(int index) =>
        Instruction.Acting(InstructionKind.ForwardBasic, ActionName.Standard(index + 1));

    private static int ActionsIn(Code code) =>
        code.Instructions.Where(u => u.Acts && u.Action != A).DistinctBy(u => u.Action).Count();

    private static JumpResult BySweep(JumpQuestion question, Effort effort)
    {
        (int k, int n) = question;
        if (n > LargestDepth(k))
            return Refute(k, effort);

        // Each test has a middle cell of its own, and each lowest test a far cell, of which one may fall off.
        int bound = n > 29 ? int.MaxValue : (5 << (n - 1)) - 3,
            maxLength = question.Length ?? int.MaxValue;
        string reason = "by the theorem for all k; the code is too long to write";
        (Code Code, int Start)? witness = null;
        try
        {
            if (bound <= maxLength && k >= 3 && n <= Crossing.MaxDepth)
                (witness, reason) = (SpineConstruction.Build(n, effort.Cancellation), "by construction");

            // Smaller counters sweep faster, and are enough if they meet the bound.
            for (
                int small =
                    n == 1 ? 0
                    : n == 2 ? 2
                    : (n + 5) / 2;
                small <= k && !IsSettled();
                small++
            )
            {
                var sweep = new CellSweep(small, n);
                try
                {
                    witness =
                        small <= CellSweep.MaxJump
                            ? sweep.Shortest(maxLength, effort) ?? witness
                            : throw new UndecidedException($"the sweep holds jumps up to {CellSweep.MaxJump}");
                    reason = "by the sweep";
                }
                finally
                {
                    bound = small == k ? Math.Max(bound, sweep.LengthReached) : bound;
                }
            }
        }
        catch (Exception e) when (Effort.IsStop(e))
        {
            reason = Effort.WhyStopped(e);
        }

        bool IsSettled() =>
            bound > maxLength
            || n > Crossing.MaxDepth
            || witness?.Code.Length <= (question.AnyWitness ? maxLength : bound);

        return witness is var (code, start) && code.Length <= maxLength
                ? new JumpResult(true, reason)
                {
                    Code = code,
                    Start = start,
                    LowerBound = bound,
                }
            : bound > maxLength
                ? new JumpResult(false, $"the property needs {Wording.Count(bound, "instruction")} or more")
                {
                    LowerBound = bound,
                }
            : new JumpResult(question.Length is null && n > Crossing.MaxDepth ? true : null, reason)
            {
                LowerBound = bound,
            };
    }

    /// <summary>Code with a deeper property also has the first one that is out of reach, so that is the one to sweep.</summary>
    private static JumpResult Refute(int k, Effort effort)
    {
        int depth = (int)LargestDepth(k) + 1;
        try
        {
            HashSet<Crossing> crossings = TestSweep.Reachable(k, depth, effort.Cancellation);
            InternalErrorException.Unless(
                !crossings.Contains(TestSweep.Finished),
                "the sweep and the theorem for all k disagree"
            );
            return new JumpResult(false, $"by an invariant of {Wording.Count(crossings.Count, "state")}")
            {
                Invariant = (depth, crossings),
            };
        }
        catch (Exception e) when (e is UndecidedException or OutOfMemoryException)
        {
            return new JumpResult(false, "by the theorem for all k");
        }
        catch (OperationCanceledException)
        {
            return new JumpResult(null, Effort.Stopped) { LowerBound = 1 };
        }
    }

    /// <summary>Without a length, it tries longer and longer ones, and cannot answer no.</summary>
    private static JumpResult BySolver(JumpQuestion question, int bound, Effort effort)
    {
        int last = question.Length ?? LongestForZ3;
        if (question.N > 30 || (1 << question.N) - 1 > last)
            return new JumpResult(
                question.Length is null ? null : false,
                $"the property needs 2^{question.N} − 1 tests"
            )
            {
                LowerBound = last + 1,
            };
        try
        {
            for (int length = question.Length ?? bound; length <= last; bound = ++length)
            {
                effort.Progress?.Invoke($"asking Z3 for {Wording.Count(length, "instruction")}");
                var encoding = new AnEncoding(question.K, question.N, length, question.OtherActions);
                if (
                    encoding.Cnf.TrySolve(out Predicate<int>? holds, effort.Cancellation)
                    && encoding.Decode(holds) is var (code, start)
                )
                    return new JumpResult(true, "by Z3")
                    {
                        Code = code,
                        Start = start,
                        LowerBound = bound,
                    };
            }

            return new JumpResult(
                question.Length is null ? null : false,
                question.Length is null ? $"Z3 stops at length {last}" : "by Z3"
            )
            {
                LowerBound = bound,
            };
        }
        catch (Exception e) when (Effort.IsStop(e))
        {
            return new JumpResult(null, Effort.WhyStopped(e)) { LowerBound = bound };
        }
    }
}
