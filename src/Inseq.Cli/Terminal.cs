using System.Diagnostics;
using System.Text;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The standard streams. Colour and progress appear only where a person is looking.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error)
{
    private const string EraseLine = "\r\e[K";

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Lock gate = new();
    private long nextProgress = Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 2);
    private bool showsProgress;

    public Stream In => input();

    public StreamWriter Out { get; } = new(output, Utf8, 1 << 16) { NewLine = "\n" };

    public StreamWriter Error { get; } = new(error, Utf8) { NewLine = "\n", AutoFlush = true };

    public bool HasColour { get; init; }

    public Palette Palette => HasColour ? Palette.Ansi : Palette.Plain;

    public bool HasProgress { get; init; }

    public static Terminal OfProcess()
    {
        bool capable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;
        return new Terminal(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            HasColour =
                capable
                && !Console.IsOutputRedirected
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            HasProgress = capable && !Console.IsErrorRedirected,
        };
    }

    /// <summary>Rewrites one line, at most ten times a second.</summary>
    public void Progress(string text)
    {
        lock (gate)
        {
            if (Stopwatch.GetTimestamp() < nextProgress)
                return;
            (nextProgress, showsProgress) = (Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 10), true);
            Error.Write(EraseLine + UserText.Printable(text[..Math.Min(text.Length, 78)]));
        }
    }

    public void ClearProgress()
    {
        lock (gate)
        {
            Error.Write(showsProgress ? EraseLine : "");
            showsProgress = false;
        }
    }

    public void Tell(string message)
    {
        lock (gate)
        {
            ClearProgress();
            Error.WriteLine(UserText.Printable(message));
        }
    }
}
