using Inseq.Core;
using Inseq.Smt;

namespace Inseq.Search;

/// <summary>Lemma 1 with its numbers: the a-n-property in C_k.</summary>
/// <remarks>
/// Beyond <see cref="LargestDepth"/>, the sweep over tests shows that no code has the property. Within it, a
/// construction gives a witness and the sweep over cells a shortest one. Z3 answers on request, and where the number of
/// actions is limited. Whichever engine offers a witness, it is run again here. docs/jumps.md has the mathematics.
/// </remarks>
public static class JumpBound
{
    /// <summary>
    /// The largest n for which C_k has the a-n-property. docs/jumps.md proves it, and the sweep confirms it for
    /// small k.
    /// </summary>
    public static long LargestDepth(int k) =>
        k switch
        {
            < 2 => 1,
            2 => 2,
            _ => (2L * k) - 4,
        };

    /// <summary>Answers the question. Out of time or memory is unknown.</summary>
    /// <exception cref="InputException">A number is out of range.</exception>
    public static JumpResult Decide(JumpQuestion question, Effort? effort = null)
    {
        RequireInRange(question);
        JumpResult result = Answer(question, effort ?? new Effort());
        if (result.Code is not null && !IsWitness(question, result.Code, result.Start))
            throw new InternalErrorException("a witness for the a-n-property fails its replay");
        return result;
    }

    /// <summary>The question as Z3 gets it, for export. It is satisfiable if the answer is yes.</summary>
    /// <exception cref="InputException">A number is out of range, or the question has no length.</exception>
    /// <exception cref="UndecidedException">There would be too many clauses.</exception>
    public static Cnf Encode(JumpQuestion question)
    {
        RequireInRange(question);
        if (question.Length is not int length || question.N > AnEncoding.MaxDepth)
            throw new InputException($"a question for Z3 needs a length, and an n of at most {AnEncoding.MaxDepth}");
        return new AnEncoding(question.K, question.N, length, question.OtherActions).Cnf;
    }

    /// <summary>The least k for which C_k has the a-n-property: <see cref="LargestDepth"/> turned round.</summary>
    internal static int LeastCounter(int n) =>
        n switch
        {
            1 => 0,
            2 => 2,
            _ => (n + 5) / 2,
        };

    private static void RequireInRange(JumpQuestion question)
    {
        if (question.K < 0 || question.N < 1 || question.Length < 1 || question.OtherActions < 0)
            throw new InputException("the a-n-property needs k ≥ 0, n ≥ 1 and a length of at least 1");
    }

    private static JumpResult Answer(JumpQuestion question, Effort effort)
    {
        if (question.Engine == Engine.Z3)
            return AnSolverSearch.Decide(question, JumpLengthBound.Trivial, effort);

        JumpResult result = AnswerForAnyActions(question, effort);
        if (question.OtherActions is null || result.Exists == false)
            return result;
        if (result.Code is not null && OtherActionsIn(result.Code) <= question.OtherActions)
            return result;

        // Fewer actions never make code shorter, so Z3 starts from the sweep's bound.
        return AnSolverSearch.Decide(question, result.Bound ?? JumpLengthBound.Trivial, effort);
    }

    private static JumpResult AnswerForAnyActions(JumpQuestion question, Effort effort)
    {
        if (question.N > LargestDepth(question.K))
            return DepthRefutation.Refute(question.K, effort.Cancellation);
        return new AnWitnessSearch(question, effort).Decide();
    }

    private static bool IsWitness(JumpQuestion question, Code code, int start)
    {
        if (code.MaxJump > question.K || code.Length > question.Length || OtherActionsIn(code) > question.OtherActions)
            return false;
        return AnProperty.Depth(PlainSemantics.Thread(code, start), TreeInstructions.A) == question.N;
    }

    private static int OtherActionsIn(Code code)
    {
        IEnumerable<string> actions = code.Instructions.Where(u => u.Acts).Select(u => u.Action);
        return actions.Distinct().Count(action => action != TreeInstructions.A);
    }
}
