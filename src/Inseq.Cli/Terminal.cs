using System.Diagnostics;
using System.Text;
using Inseq.Reports;

namespace Inseq.Cli;

/// <summary>The standard streams. Colour and progress appear only where a person is looking.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Stream error)
{
    private const string EraseLine = "\r\e[K";
    private const int OutputBufferSize = 1 << 16;

    /// <summary>A longer line could wrap, and only its last row would then be erased.</summary>
    private const int LongestProgress = 78;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Lock gate = new();

    /// <summary>It starts half a second ahead, so that a quick command shows no progress at all.</summary>
    private long nextProgress = Stopwatch.GetTimestamp() + (Stopwatch.Frequency / 2);

    private bool showsProgress;

    public Stream In => input();

    public StreamWriter Out { get; } = new(output, Utf8, OutputBufferSize) { NewLine = "\n" };

    public StreamWriter Error { get; } = new(error, Utf8) { NewLine = "\n", AutoFlush = true };

    public bool HasColour { get; init; }

    public bool HasProgress { get; init; }

    /// <summary>Whether a person types at it.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Whether it can move its cursor, as editing a line needs.</summary>
    public bool ObeysEscapes { get; init; }

    public CtrlC CtrlC { get; init; } = new();

    public Palette Palette => HasColour ? Palette.Ansi : Palette.Plain;

    public static Terminal OfProcess(CtrlC ctrlC)
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;
        bool obeysEscapes = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool declinesColour = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new Terminal(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            HasColour = obeysEscapes && !Console.IsOutputRedirected && !declinesColour,
            ObeysEscapes = obeysEscapes,
            IsInteractive = !Console.IsInputRedirected && !Console.IsOutputRedirected,
            CtrlC = ctrlC,
            HasProgress = obeysEscapes && !Console.IsErrorRedirected,
        };
    }

    /// <summary>Rewrites one line, at most ten times a second.</summary>
    public void Progress(string text)
    {
        lock (gate)
        {
            long now = Stopwatch.GetTimestamp();
            if (now < nextProgress)
                return;
            nextProgress = now + (Stopwatch.Frequency / 10);
            showsProgress = true;
            string line = text[..Math.Min(text.Length, LongestProgress)];
            WriteToError(EraseLine + UserText.Printable(line));
        }
    }

    public void ClearProgress()
    {
        lock (gate)
        {
            if (showsProgress)
                WriteToError(EraseLine);
            showsProgress = false;
        }
    }

    /// <summary>Writes a warning or an error.</summary>
    public void Tell(string message)
    {
        lock (gate)
        {
            ClearProgress();
            WriteToError($"{UserText.Printable(message)}\n");
        }
    }

    /// <summary>Writes remarks on an answer, after it and outside it, so that the answer can be piped.</summary>
    public void Note(IEnumerable<string> lines)
    {
        Out.Flush();
        foreach (string line in lines)
            Tell(line);
    }

    private void WriteToError(string text)
    {
        try
        {
            Error.Write(text);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Standard error is closed or full. The answer and its exit code do not depend on it.
        }
    }
}
