using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Inseq.Core;

/// <summary>A named text. This is the one place where bytes are decoded and line ends made uniform.</summary>
public sealed class Source
{
    private static readonly SearchValues<char> ForeignLineEnds = SearchValues.Create("\r\u0085\u2028\u2029");
    private readonly List<string> warnings = [];

    /// <summary>Wraps text that is already decoded. The name stands in error messages.</summary>
    public Source(string text, string name = "<input>")
    {
        Name = name;
        Text = (text.AsSpan().ContainsAny(ForeignLineEnds) ? text.ReplaceLineEndings("\n") : text)
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A');
    }

    /// <summary>The file's name, or what stands for it.</summary>
    public string Name { get; }

    /// <summary>The text, with every line end a line feed.</summary>
    public string Text { get; }

    /// <summary>What was read on a guess, or looks like a mistake although it is legal.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Reads a file in UTF-8, UTF-16 or UTF-32, or else in the named code page.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static Source Load(string path, string? codePage = null)
    {
        if (!File.Exists(path))
            throw new InputException(
                Directory.Exists(path) ? $"{path} is a folder, not a file" : $"no such file: {path}"
            );
        try
        {
            using FileStream stream = File.OpenRead(path);
            return Read(stream, path, codePage);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {path}: {e.Message}");
        }
    }

    internal static Source Read(Stream stream, string name, string? codePage = null)
    {
        string size = $"the size of {name} in bytes";
        using var bytes = new MemoryStream(Limits.Require(stream.CanSeek ? stream.Length : 0, Limits.FileBytes, size));
        var buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0; )
        {
            Limits.Require(bytes.Length + read, Limits.FileBytes, size);
            bytes.Write(buffer, 0, read);
        }
        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), name, codePage);
    }

    internal static Source Decode(ReadOnlySpan<byte> bytes, string name, string? codePage = null)
    {
        Encoding? legacy = codePage is null ? null : CodePage(codePage);
        if (WideEncoding(bytes) is { } wide)
            return new Source(wide.GetString(bytes), name);
        if (Utf8.IsValid(bytes))
            return new Source(Encoding.UTF8.GetString(bytes), name);

        var source = new Source((legacy ?? CodePage("windows-1252")).GetString(bytes), name);
        if (legacy is null)
        {
            int first = Math.Max(0, source.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F'));
            source.Warn(
                first,
                "this is not UTF-8, so it was read as windows-1252; name another code page with --encoding"
            );
        }
        return source;
    }

    internal Location Locate(int offset) => Location.At(Name, Text, Math.Min(offset, Text.Length));

    internal InputException Error(int offset, string cause) => new(cause, Locate(offset));

    internal void Warn(int offset, string cause) => warnings.Add(Locate(offset).Show("warning", cause));

    /// <summary>UTF-16 and UTF-32 show by their mark or, without one, by the zero bytes beside ASCII.</summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] or [_, _, > 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, ..] or [_, _, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static Encoding CodePage(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? (
            name.ToUpperInvariant() is "LATIN1" or "ISO-8859-1"
                ? Encoding.Latin1
                : throw new InputException(
                    $"unknown code page '{name}'; examples are windows-1250, macintosh and shift_jis"
                )
        );
}
