using System.Text;

namespace Inseq.Core;

/// <summary>Finds the encoding of a file, from its first bytes or from the name of a code page.</summary>
internal static class Encodings
{
    /// <summary>What bytes that are no Unicode are read as, unless the user names another code page.</summary>
    public const string DefaultCodePage = "windows-1252";

    /// <summary>UTF-16 and UTF-32 show by their mark or, without one, by the zero bytes beside ASCII.</summary>
    /// <returns>Null if the bytes are in neither.</returns>
    public static Encoding? DetectWide(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] or [_, _, > 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, ..] or [_, _, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    public static Encoding CodePage(string name)
    {
        Encoding? encoding = CodePagesEncodingProvider.Instance.GetEncoding(name);
        if (encoding is not null)
            return encoding;
        // The provider leaves out what the runtime has built in.
        if (name.ToUpperInvariant() is "LATIN1" or "ISO-8859-1")
            return Encoding.Latin1;
        throw new InputException($"unknown code page '{name}'; examples are windows-1250, macintosh and shift_jis");
    }
}
