using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// Work on a thread of its own, so that its caller can stop waiting even if the work does not heed its cancellation.
/// </summary>
/// <remarks>
/// The caller's thread keeps the time, which no busy thread pool can then delay. A thread cannot be ended safely from
/// outside, so work that is left behind runs on until it next looks at its token, or the process ends. It must
/// therefore share with its caller only what is safe for two threads.
/// </remarks>
[Experimental(Plumbing.Id)]
public sealed class Worker<T> : IDisposable
{
    /// <summary>A single wait can last 24 days at most, and a time limit may be longer.</summary>
    private const int LongestWaitInDays = 1;

    private readonly TaskCompletionSource<T> outcome = new();
    private readonly CancellationTokenSource stop;

    /// <summary>Starts the work. Its token is cancelled along with the given one, or when its time is up.</summary>
    public Worker(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        CancellationToken token = stop.Token;
        WorkerThreads.Start(() => Perform(work, token));
    }

    /// <summary>Whether the work has returned or thrown.</summary>
    public bool HasEnded => outcome.Task.IsCompleted;

    /// <summary>Waits for the work to end, and returns what it returned, or throws what it threw.</summary>
    public T Result() => outcome.Task.GetAwaiter().GetResult();

    /// <summary>Waits for the work. Once it is cancelled, or the limit is reached, it has the grace to end.</summary>
    public bool EndsInTime(TimeSpan limit, TimeSpan grace)
    {
        if (Wait(limit, stop.Token))
            return true;
        stop.Cancel();
        return Wait(grace, CancellationToken.None);
    }

    /// <summary>Whether the work ends before the limit and the cancellation, neither of which stops it.</summary>
    public bool Wait(TimeSpan limit, CancellationToken cancellation)
    {
        var longest = TimeSpan.FromDays(LongestWaitInDays);
        TimeSpan left = limit;
        while (left > longest && !cancellation.IsCancellationRequested)
        {
            if (WaitOnce(longest, cancellation))
                return true;
            left -= longest;
        }

        return WaitOnce(left < longest ? left : longest, cancellation);
    }

    /// <summary>Asks the work to stop, and does not wait for it.</summary>
    public void Cancel() => stop.Cancel();

    /// <inheritdoc/>
    public void Dispose() => stop.Dispose();

    private bool WaitOnce(TimeSpan limit, CancellationToken cancellation)
    {
        try
        {
            return Task.WaitAny([outcome.Task], (int)limit.TotalMilliseconds, cancellation) == 0;
        }
        catch (OperationCanceledException)
        {
            return HasEnded;
        }
    }

    private void Perform(Func<CancellationToken, T> work, CancellationToken token)
    {
        try
        {
            outcome.SetResult(work(token));
        }
        catch (Exception error)
        {
            outcome.SetException(error);
        }
    }
}
