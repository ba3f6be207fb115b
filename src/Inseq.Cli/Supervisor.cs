using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Cli;

/// <summary>
/// Runs a command so that every way of ending has a message and an exit code, and none has a stack trace.
/// </summary>
/// <remarks>
/// The command works on a thread of its own, while the calling thread keeps the time, which no busy thread pool can
/// then delay. When time is up or the user interrupts, the command is cancelled and has a moment to give the bounds
/// that it has. If it gives none, the answer is "unknown", and the command is left behind.
/// </remarks>
internal static class Supervisor
{
    private const int StackBytes = 64 << 20;
    private const int MostJobs = 1024;

    /// <summary>How long a cancelled command has to give its bounds.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.8);

    /// <summary>A single wait can last 24 days at most, and a time limit may be longer.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

    public static ExitCode Run(Verb verb, Invocation call, CancellationToken interrupt) =>
        Guard(call, () => RunWithinLimits(verb, call, interrupt));

    /// <summary>Runs a step and flushes its output. Whatever it throws becomes a message and an exit code.</summary>
    public static ExitCode Guard(Invocation call, Func<ExitCode> step)
    {
        try
        {
            ExitCode code = RunOrFail(call, step);
            call.Terminal.Out.Flush();
            return code;
        }
        catch (IOException e)
        {
            TellIfPossible(call.Terminal, $"error: input or output failed: {e.Message}");
            return ExitCode.BadInput;
        }
    }

    private static ExitCode RunWithinLimits(Verb verb, Invocation call, CancellationToken interrupt)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        call.Effort = AllowedEffort(verb, call, stop.Token);
        TimeSpan timeout = call.Seconds(verb.Timeout) ?? Timeout.InfiniteTimeSpan;

        ExitCode code = ExitCode.InternalError;
        var finished = new ManualResetEvent(false);
        void Work()
        {
            code = Guard(call, () => Attempt(verb, call));
            finished.Set();
        }

        var worker = new Thread(Work, StackBytes) { IsBackground = true };
        worker.Start();
        WaitForAny([finished, stop.Token.WaitHandle], timeout);
        stop.Cancel();

        bool endedInTime = worker.Join(Grace);
        if (!endedInTime && !call.IsConcluding)
            return verb.Unknown(call, Effort.Stopped);
        worker.Join();
        return code;
    }

    private static Effort AllowedEffort(Verb verb, Invocation call, CancellationToken cancellation)
    {
        int jobs = call.Number(verb.Jobs, least: 1) ?? Environment.ProcessorCount;
        return new Effort
        {
            Jobs = Math.Min(jobs, MostJobs),
            Cancellation = cancellation,
            Progress = call.Terminal.HasProgress ? call.Terminal.Progress : null,
        };
    }

    private static void WaitForAny(WaitHandle[] events, TimeSpan timeout)
    {
        TimeSpan left = timeout;
        while (left > LongestWait)
        {
            if (WaitHandle.WaitAny(events, LongestWait) != WaitHandle.WaitTimeout)
                return;
            left -= LongestWait;
        }

        WaitHandle.WaitAny(events, left);
    }

    /// <summary>To run out of time, method or memory is no error: the answer is unknown.</summary>
    private static ExitCode Attempt(Verb verb, Invocation call)
    {
        try
        {
            return verb.Run(call);
        }
        catch (Exception e) when (Effort.IsStop(e.GetBaseException()))
        {
            return verb.Unknown(call, Effort.WhyStopped(e.GetBaseException()));
        }
    }

    private static ExitCode RunOrFail(Invocation call, Func<ExitCode> step)
    {
        try
        {
            return step();
        }
        catch (AggregateException e)
        {
            return Fail(call, e.GetBaseException());
        }
        catch (Exception e) when (e is not IOException)
        {
            return Fail(call, e);
        }
    }

    private static ExitCode Fail(Invocation call, Exception error)
    {
        // What was written before the error should stand before its message.
        call.Terminal.Out.Flush();
        switch (error)
        {
            case InputException input:
                call.Terminal.Tell(input.Message);
                return call.Answer(ExitCode.BadInput, new ErrorReport(input));

            case SolverMissingException
            or UnauthorizedAccessException:
                call.Terminal.Tell($"error: {error.Message}");
                return call.Answer(ExitCode.BadInput, new ErrorReport(error.Message));

            default:
                string fault = $"{error.Message} ({error.GetType().Name})";
                call.Terminal.Tell($"internal error, which is a fault in inseq and no verdict: {fault}");
                return call.Answer(ExitCode.InternalError, new ErrorReport(error.Message));
        }
    }

    private static void TellIfPossible(Terminal terminal, string message)
    {
        try
        {
            terminal.Tell(message);
        }
        catch (IOException)
        {
            // Standard error is broken too, so the exit code is all that is left.
        }
    }
}
