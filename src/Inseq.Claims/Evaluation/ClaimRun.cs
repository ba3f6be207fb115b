using System.Collections.Concurrent;
using Inseq.Checking;
using Inseq.Search;

namespace Inseq.Claims;

/// <summary>The checking of one claim: what it may use, and the record of what it has covered.</summary>
internal sealed class ClaimRun(Effort effort, CheckOptions options, SuiteMemory memory)
{
    public Effort Effort => effort;

    public CancellationToken Cancellation => effort.Cancellation;

    /// <summary>For the model checker. While helpers are at work, they have the other cores.</summary>
    public Allowance Allowance =>
        field ??= new Allowance
        {
            Jobs = IsHelper ? 1 : effort.Jobs,
            Cancellation = effort.Cancellation,
            Progress = effort.Progress,
        };

    public int Seed => options.Seed;

    public bool MakesWitnesses => options.MakesWitnesses;

    public TimeSpan TimeAlone => options.TimeAlone;

    public int CasesAtGlance => options.CasesAtGlance;

    public int ListedInstructions => options.ListedInstructions;

    /// <summary>What is left of <see cref="CheckOptions.TimeAtGlance"/>.</summary>
    public TimeSpan TimeAtGlance { get; set; } = options.TimeAtGlance;

    public SuiteMemory Memory => memory;

    /// <summary>That of the claim, or of the definition that is being evaluated for it.</summary>
    public ClaimScope Scope { get; set; } = new(options.Seed);

    public ObligationLog Obligations
    {
        get
        {
            RequireOwner();
            return field ??= new ObligationLog(options.Z3Budget, effort.Cancellation);
        }
    }

    /// <summary>Those of the claim, or of the definition that is being evaluated for it.</summary>
    public Observations Observed { get; set; } = new();

    /// <summary>Whether this is the record of one <see cref="Batch"/>, and not of the whole claim.</summary>
    public bool IsHelper { get; private init; }

    /// <summary>Whether a helper has met something that is not for it to do. Its results are then void.</summary>
    public bool HasBackedOut { get; private set; }

    /// <summary>A blank record for a batch of this claim's cases.</summary>
    public ClaimRun ForHelper(CancellationToken stop) =>
        new(effort with { Cancellation = stop, Progress = null }, options, memory) { IsHelper = true };

    /// <summary>Comes before what a claim does only once, such as evaluating a definition or asking Z3.</summary>
    /// <exception cref="OperationCanceledException">This is a helper, which must leave that to the owner.</exception>
    public void RequireOwner()
    {
        if (!IsHelper)
            return;
        HasBackedOut = true;
        throw new OperationCanceledException();
    }

    /// <summary>Searches are slow, so their answers are kept for later claims, unless time ran out.</summary>
    public TAnswer Remembered<TQuestion, TAnswer>(TQuestion question, Func<TAnswer> search)
        where TQuestion : notnull
    {
        ConcurrentDictionary<TQuestion, TAnswer> answers = memory.Answers<TQuestion, TAnswer>();
        if (answers.TryGetValue(question, out TAnswer? answer))
            return answer;
        answer = search();
        if (!Cancellation.IsCancellationRequested)
            answers[question] = answer;
        return answer;
    }
}
