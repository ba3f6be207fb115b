using Inseq.Core;

namespace Inseq.Search;

/// <summary>
/// The exact, anytime search for a shortest program. Each round minimises a relaxation, which gives a lower bound, and
/// turns its best choices into a word. If the word is longer, it has closed tours that the relaxation did not count, and
/// the next round counts them. When tables had to be cut short, they get more room, and the other cores anneal.
/// </summary>
internal sealed class TrailEngine
{
    private const int FirstRowLimit = 1 << 10,
        LastRowLimit = 1 << 20,
        FirstTourSize = 16,
        Draws = 20,
        Seed = 1;

    /// <summary>A round that does not narrow the gap uses up patience: little if it learns a tour, and much if it was slow.</summary>
    private const int Patience = 600,
        Learning = 1,
        Stalling = 10,
        Straining = 60;

    private readonly Lock best = new();
    private readonly RegularThread thread;
    private readonly Effort effort;
    private bool[]? bestValues;

    private TrailEngine(RegularThread minimal, Code program, Effort effort) =>
        (thread, Program, this.effort) = (minimal, program, effort);

    /// <summary>The shortest program so far, which has been replayed.</summary>
    public Code Program { get; private set; }

    /// <summary>Null until the first round ends; the bound is then the number of states.</summary>
    public LowerBoundProof? Proof { get; private set; }

    public int LowerBound => Proof?.Bound ?? thread.StateCount;

    private bool IsDone => LowerBound >= Program.Length;

    /// <summary>Improves on the first program until the bounds meet, the effort is cancelled, or many rounds have gained nothing.</summary>
    public static TrailEngine Run(RegularThread minimal, Code first, Effort effort)
    {
        var engine = new TrailEngine(minimal, first, effort);
        using var helpers = CancellationTokenSource.CreateLinkedTokenSource(effort.Cancellation);
        var annealing = new List<Task>();
        try
        {
            engine.Rounds(annealing, helpers);
        }
        catch (OperationCanceledException)
        {
            // The bounds so far are the result.
        }
        finally
        {
            helpers.Cancel();
            Task.WhenAll(annealing).GetAwaiter().GetResult();
        }

        InternalErrorException.Unless(
            engine.LowerBound <= engine.Program.Length,
            "a lower bound exceeds the length of a program"
        );
        return engine;
    }

    private void Rounds(List<Task> annealing, CancellationTokenSource stop)
    {
        stop.Token.ThrowIfCancellationRequested();
        var windows = new Windows(thread);
        var random = new Random(Seed);
        var tours = new HashSet<Tour>();
        (int rowLimit, int tourSize) = (FirstRowLimit, FirstTourSize);
        for (int round = 1, idle = 0; !IsDone && idle < Patience; round++)
        {
            stop.Token.ThrowIfCancellationRequested();
            int gap = Program.Length - LowerBound,
                known = tours.Count;
            var relaxation = new Relaxation(windows, [.. tours]);
            var elimination = new Elimination(relaxation, rowLimit, stop.Token);
            lock (best)
                Proof = elimination.Proof.Bound > LowerBound ? elimination.Proof : Proof;
            if (IsDone)
                return;

            var values = new bool[windows.VariableCount];
            elimination.TraceBack(values);

            // Another forest is cheaper than counting a long tour, which ties down many free tests.
            for (int draw = 0; draw < (relaxation.FreeTests.Any() && idle > Stalling ? Draws : 1) && !IsDone; draw++)
            {
                stop.Token.ThrowIfCancellationRequested();
                ParityForest.Settle(windows, relaxation.FreeTests, values, random);
                tours.UnionWith(Offer(windows, [.. values], tourSize));
            }

            bool stalled = tours.Count == known;
            idle =
                Program.Length - LowerBound < gap
                    ? 0
                    : idle
                        + (
                            elimination.IsExact && !stalled ? Learning
                            : rowLimit < LastRowLimit ? Stalling
                            : Straining
                        );
            tourSize = stalled && idle > 2 * Stalling ? Math.Min(2 * tourSize, 1 << 12) : tourSize;
            if (IsDone || (elimination.IsExact && !(stalled && idle > 3 * Stalling)))
                continue;

            if (stalled || round % 3 == 0)
                rowLimit = Math.Min(4 * rowLimit, LastRowLimit);
            if (effort.Jobs == 1)
                Anneal(windows, [.. tours], round, rounds: 1, 50 * round, stop);
            else if (annealing.Count == 0 && idle > 0)
                annealing.AddRange(
                    Enumerable.Range(1, effort.Jobs - 1).Select(job => StartAnnealing(windows, [.. tours], job, stop))
                );
        }
    }

    private Task StartAnnealing(Windows windows, HashSet<Tour> tours, int job, CancellationTokenSource stop) =>
        Task.Factory.StartNew(
            () => Anneal(windows, tours, job, int.MaxValue, 50, stop),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private void Anneal(
        Windows windows,
        HashSet<Tour> tours,
        int seed,
        int rounds,
        int sweeps,
        CancellationTokenSource stop
    )
    {
        var random = new Random(seed);
        try
        {
            for (int round = 0; round < rounds && !IsDone; round++, sweeps = Math.Min(sweeps + (sweeps / 4), 1 << 20))
            {
                bool[] values = [.. bestValues ?? new bool[windows.VariableCount]];
                new Annealer(windows, [.. tours], values).Cool(sweeps, random, stop.Token);
                tours.UnionWith(Offer(windows, values, 4 * FirstTourSize));
            }
        }
        catch (OperationCanceledException)
        {
            return;
        }

        if (IsDone)
            stop.Cancel();
    }

    /// <summary>Keeps the word of these choices if it is the shortest so far, and returns its closed tours.</summary>
    private List<Tour> Offer(Windows windows, bool[] values, int tourSize)
    {
        var tours = new List<Tour>();
        List<int> word = windows.ToWord(values, tours, tourSize);
        lock (best)
        {
            if (word.Count < Program.Length)
                (Program, bestValues) = (PlainSemantics.Replayed(Word.ToProgram(thread, word), thread), values);
            effort.Progress?.Invoke(
                $"from {Wording.Number(LowerBound)} to {Wording.Count(Program.Length, "instruction")}"
            );
        }

        return tours;
    }
}
