using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Inseq.Cli;

/// <summary>Ctrl-C, SIGTERM and SIGHUP. The first asks for the result so far, and a later one ends all.</summary>
internal sealed class StopSignals : IDisposable
{
    /// <summary>Signals this close count as one, since timeout(1) signals its child and then its group.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource interrupt = new();
    private readonly Stopwatch sinceFirst = new();
    private readonly Lock gate = new();
    private readonly PosixSignalRegistration[] registrations;
    private bool isDisposed;

    public StopSignals()
    {
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, OnSignal));
    }

    public CancellationToken Interrupt => interrupt.Token;

    public CtrlC CtrlC { get; } = new();

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
        lock (gate)
        {
            isDisposed = true;
            interrupt.Dispose();
        }
    }

    private void OnSignal(PosixSignalContext signal)
    {
        if (signal.Signal == PosixSignal.SIGINT && CtrlC.TryToHandle())
        {
            signal.Cancel = true;
            return;
        }

        lock (gate)
        {
            sinceFirst.Start();
            signal.Cancel = sinceFirst.Elapsed < Echo;
            if (!isDisposed)
                interrupt.Cancel();
        }
    }
}
