namespace Inseq.Search;

/// <summary>The main loop of <see cref="TrailEngine"/>. With one job it does the same on every run.</summary>
internal sealed class TrailRounds(Windows windows, TrailRecord record, int jobs, CancellationTokenSource stop)
{
    private const int Seed = 1;

    private readonly Random random = new(Seed);
    private readonly RoundPolicy policy = new();
    private readonly AnnealingJobs annealing = new(windows, record, stop);

    /// <summary>The closed tours that have turned up, all of which the next relaxation counts.</summary>
    private readonly HashSet<Tour> tours = [];

    /// <summary>Goes on until the bounds meet, it is stopped, or many rounds have gained nothing.</summary>
    public void Run()
    {
        try
        {
            for (int round = 1; !record.IsDone && !policy.GivesUp; round++)
            {
                RoundOutcome outcome = PlayRound();
                policy.Note(outcome);
                if (record.IsDone || !policy.CallsForMore(outcome))
                    continue;
                policy.EnlargeTables(outcome, round);
                Anneal(round);
            }
        }
        catch (OperationCanceledException)
        {
            // The bounds so far are the result.
        }
        finally
        {
            annealing.Stop();
        }
    }

    private RoundOutcome PlayRound()
    {
        stop.Token.ThrowIfCancellationRequested();
        int slackBefore = record.Slack;
        int toursBefore = tours.Count;

        var relaxation = new Relaxation(windows, [.. tours]);
        var elimination = new Elimination(relaxation, policy.RowLimit, stop.Token);
        record.Offer(elimination.Proof);
        if (!record.IsDone)
            OfferWords(relaxation, elimination);

        return new RoundOutcome(record.Slack < slackBefore, tours.Count > toursBefore, elimination.IsExact);
    }

    /// <summary>Completes the values behind the bound to words, and learns the closed tours of those.</summary>
    private void OfferWords(Relaxation relaxation, Elimination elimination)
    {
        var values = new bool[windows.VariableCount];
        elimination.TraceBack(values);
        int forests = policy.ForestsToDraw(relaxation);
        for (int i = 0; i < forests && !record.IsDone; i++)
        {
            stop.Token.ThrowIfCancellationRequested();
            ParityForest.Settle(windows, relaxation.FreeTests, values, random);
            tours.UnionWith(record.Offer(windows, [.. values], policy.TourSize));
        }
    }

    private void Anneal(int round)
    {
        if (jobs == 1)
            annealing.RunOnce(tours, round);
        else if (!annealing.HaveStarted && !policy.LastRoundGained)
            annealing.Start(jobs - 1, tours);
    }
}
