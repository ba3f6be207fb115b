using System.Text;

namespace Inseq.Tests;

internal sealed class EncodingTests : Workspace
{
    private static readonly string[] Texts =
    [
        "// note\n-/a; +/é; \\c;\n+/d; !; \\#5\n",
        "P = Q <| é |> P\nQ = a^2 o S\n",
        "a; (-b; !; é)^w\n",
        "L0; - é {; b; }{; ##L0; };\n- c {*; d; *}\n",
        NotationTests.Aut,
        NotationTests.Dfa,
    ];

    private static readonly string[] LineEnds = ["\n", "\r\n", "\r", "\n\n", " \t\n"];

    private static readonly Encoding[] Readable =
    [
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF32,
        Encoding.Latin1,
    ];

    [Test]
    public void Encodings_and_line_ends_make_no_difference([ValueSource(nameof(Texts))] string text)
    {
        var files = Spacings(text).SelectMany(WithEachLineEnd).SelectMany(InEachEncoding);
        var threads = files.Select(bytes => Model.Read(Source.Decode(bytes, "input")).Thread);
        Assert.That(threads, Is.All.EqualTo(Arbitrary.Read(text)));
    }

    [Test]
    public void A_legacy_code_page_is_a_warning_until_it_is_named()
    {
        byte[] bytes = [(byte)'/', 0xE8, (byte)';', (byte)'!'];
        Assert.That(Piped(bytes, "extract", "-").Error, Does.Contain("<stdin>:1:2: warning: this is not UTF-8"));
        Assert.That(
            Piped(bytes, "extract", "-", "--encoding", "windows-1250"),
            Is.EqualTo(new Outcome(0, "P0 = č o P1\nP1 = S\n", ""))
        );
    }

    private static IEnumerable<string> Spacings(string text)
    {
        yield return text;
        // In that file, spaces are part of the labels.
        if (text != NotationTests.Aut)
            yield return text.Replace(' ', '\u00A0');
    }

    private static IEnumerable<string> WithEachLineEnd(string text)
    {
        foreach (string lineEnd in LineEnds)
        {
            yield return text.ReplaceLineEndings(lineEnd);
            yield return text.TrimEnd('\n').ReplaceLineEndings(lineEnd);
        }
    }

    private static IEnumerable<byte[]> InEachEncoding(string text)
    {
        foreach (Encoding encoding in Readable)
        {
            yield return encoding.GetBytes(text);
            yield return [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        }
    }
}
