namespace Inseq.Core;

/// <summary>Writes a file whole or not at all, so that a kill or a full disk leaves the old contents.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, writer => writer.Write(text));

    public static void Write(string path, Action<TextWriter> write)
    {
        string? draft = null;
        try
        {
            // A device or a pipe cannot be replaced by renaming, and a link should keep pointing where it does.
            string target = Path.GetFullPath(path);
            if (
                !target.StartsWith("/dev/", StringComparison.Ordinal)
                || target.StartsWith("/dev/shm/", StringComparison.Ordinal)
            )
            {
                target = (
                    File.Exists(target) ? File.ResolveLinkTarget(target, returnFinalTarget: true)?.FullName : null
                ) ?? target;
                draft = $"{target}.{Path.GetRandomFileName()}.tmp";
                Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            }
            using (
                var stream = new FileStream(
                    draft ?? target,
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.ReadWrite
                )
            )
            using (var writer = new StreamWriter(stream, bufferSize: 1 << 16) { NewLine = "\n" })
            {
                write(writer);
                writer.Flush();
                stream.Flush(flushToDisk: draft is not null);
            }
            if (draft is not null)
                File.Move(draft, target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"cannot write {path}: {e.Message}");
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }
}
