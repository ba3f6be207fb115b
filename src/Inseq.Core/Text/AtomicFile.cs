using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// Writes a file whole or not at all, so that a kill or a full disk leaves the old contents. The text goes to a draft
/// beside the file, which is then renamed.
/// </summary>
[Experimental(Plumbing.Id)]
public static class AtomicFile
{
    private const int BufferSize = 1 << 16;

    /// <summary>Makes the text the file's contents. Missing folders are made.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    /// <summary>Makes what the callback writes the file's contents. Missing folders are made.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Write(string path, Action<TextWriter> write)
    {
        try
        {
            string target = Path.GetFullPath(path);
            if (IsDevice(target))
                WriteInPlace(target, write, flushToDisk: false);
            else
                Replace(FollowLinks(target), write);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write {path}: {e.Message}");
        }
    }

    /// <summary>A device or a pipe cannot be replaced by renaming.</summary>
    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    /// <summary>A link should keep pointing where it does, so it is the file behind it that is replaced.</summary>
    private static string FollowLinks(string path)
    {
        if (!File.Exists(path))
            return path;
        FileSystemInfo? linked = File.ResolveLinkTarget(path, returnFinalTarget: true);
        return linked?.FullName ?? path;
    }

    private static void Replace(string target, Action<TextWriter> write)
    {
        string draft = $"{target}.{Path.GetRandomFileName()}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            WriteInPlace(draft, write, flushToDisk: true);
            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static void WriteInPlace(string path, Action<TextWriter> write, bool flushToDisk)
    {
        using var stream = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        using var writer = new StreamWriter(stream, bufferSize: BufferSize) { NewLine = "\n" };
        write(writer);
        writer.Flush();
        stream.Flush(flushToDisk);
    }
}
