using Inseq.Core;
using Inseq.Reports;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Cli;

/// <summary>Runs a command so that every way of ending has a message and an exit code, and none has a stack trace.</summary>
internal static class Supervisor
{
    private const int StackBytes = 64 << 20;

    /// <summary>How long a command has to give its bounds after a time-out or an interrupt, before it is given up on.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.8);

    public static ExitCode Run(Verb verb, Invocation call, CancellationToken interrupt) => Guard(call, () =>
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
            call.Effort = new Effort
            {
                Jobs = Math.Min(call.Number(verb.Jobs, 1) ?? Environment.ProcessorCount, 1024),
                Cancellation = limit.Token,
                Progress = call.Terminal.HasProgress ? call.Terminal.Progress : null,
            };
            TimeSpan timeout = call.Seconds(verb.Timeout) ?? Timeout.InfiniteTimeSpan;

            // The time limit is kept by this thread, which no busy thread pool can delay.
            ExitCode code = ExitCode.InternalError;
            var finished = new ManualResetEvent(false);
            var worker = new Thread(
                () =>
                {
                    code = Guard(call, () => Attempt(verb, call));
                    finished.Set();
                },
                StackBytes
            )
            {
                IsBackground = true,
            };
            worker.Start();
            for (
                TimeSpan left = timeout, step = TimeSpan.FromDays(1);
                WaitHandle.WaitAny([finished, limit.Token.WaitHandle], left > step ? step : left)
                    == WaitHandle.WaitTimeout
                    && left > step;

            )
                left -= step;
            limit.Cancel();
            if (!worker.Join(Grace) && !call.IsConcluding)
                return verb.Unknown(call, Effort.Stopped);
            worker.Join();
            return code;
        });

    public static ExitCode Guard(Invocation call, Func<ExitCode> run)
    {
        try
        {
            ExitCode code;
            try
            {
                code = run();
            }
            catch (Exception e) when (e is not IOException)
            {
                code = Fail(call, e is AggregateException all ? all.GetBaseException() : e);
            }

            call.Terminal.Out.Flush();
            return code;
        }
        catch (IOException e)
        {
            return Complain(call.Terminal, $"error: input or output failed: {e.Message}");
        }
    }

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

    private static ExitCode Fail(Invocation call, Exception e)
    {
        bool isOurs = e is not (InputException or SolverMissingException or UnauthorizedAccessException);
        var input = e as InputException;
        call.Terminal.Out.Flush();
        call.Terminal.Tell(
            input?.Message
                ?? (
                    isOurs
                        ? $"internal error, which is a fault in inseq and no verdict: {e.Message} ({e.GetType().Name})"
                        : $"error: {e.Message}"
                )
        );
        return call.Answer(
            isOurs ? ExitCode.InternalError : ExitCode.BadInput,
            json =>
            {
                json.WriteString("error", input?.Cause ?? e.Message);
                json.WriteString("file", input?.Location?.File);
                json.Number("line", input?.Location?.Line);
                json.Number("column", input?.Location?.Column);
            },
            _ => { }
        );
    }

    private static ExitCode Complain(Terminal terminal, string message)
    {
        try
        {
            terminal.Tell(message);
        }
        catch (IOException)
        {
            // Standard error is broken too, so the exit code is all that is left.
        }

        return ExitCode.BadInput;
    }
}
