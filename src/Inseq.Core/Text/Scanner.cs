using System.Text;

namespace Inseq.Core;

/// <summary>
/// A cursor over part of a source, shared by every reader. It skips blank space and comments, and sees
/// typographic minus signs, slashes and quotes as their plain forms everywhere but inside quoted text.
/// </summary>
internal sealed class Scanner(Source source, int start, int end)
{
    private readonly string text = source.Text;
    private readonly int first = start;
    private int depth;

    public Scanner(Source source)
        : this(source, 0, source.Text.Length) { }

    public Source Source => source;

    public int Offset { get; set; } = start;

    /// <summary>Whether a line end is a token, as between equations. Inside brackets it never is.</summary>
    public bool LinesMatter { get; set; }

    /// <summary>The offset of the next token.</summary>
    public int Here
    {
        get
        {
            SkipBlanks();
            return Offset;
        }
    }

    public bool AtEnd => Here >= end;

    /// <summary>The first character of the next token, or NUL at the end.</summary>
    public char Next => At(Here);

    public ReadOnlySpan<char> Rest => Span(Offset, end);

    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\u200B' or '\u2060' or '\uFEFF' or '\u00AD';

    public static char Plain(char c) =>
        c < 0x80
            ? c
            : c switch
            {
                '\u2212' or (>= '\u2010' and <= '\u2015') or '\uFE63' => '-',
                '\u2215' or '\u2044' => '/',
                '\u2216' or '\u29F5' => '\\',
                '\u201C' or '\u201D' or '\u201E' => '"',
                '\u2019' or '\u2032' => '\'',
                '\u2217' => '*',
                '\u266F' => '#',
                '\u25E6' => '∘',
                '◁' or '⊲' => '⊴',
                '▷' or '⊳' => '⊵',
                >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
                _ => c,
            };

    public char At(int offset) => offset < end ? Plain(text[offset]) : '\0';

    public ReadOnlySpan<char> Span(int from, int to) => text.AsSpan(from, to - from);

    public bool Accept(char token)
    {
        if (Next != token)
            return false;
        Offset++;
        return true;
    }

    public bool Sees(string token)
    {
        int here = Here;
        for (int i = 0; i < token.Length; i++)
        {
            if (At(here + i) != token[i])
                return false;
        }
        return true;
    }

    public bool Accept(string token)
    {
        if (!Sees(token))
            return false;
        Offset += token.Length;
        return true;
    }

    public bool AcceptWord(string word) =>
        Sees(word) && !ActionName.Continues(At(Offset + word.Length)) && Accept(word);

    public void Expect(string token)
    {
        if (!Accept(token))
            throw Expected($"'{token}'");
    }

    public void ExpectEnd(string otherwise)
    {
        if (!AtEnd)
            throw Expected(otherwise);
    }

    /// <summary>The longest run of characters that pass the test, which may be empty.</summary>
    public ReadOnlySpan<char> Take(Func<char, bool> test)
    {
        int from = Here;
        while (Offset < end && test(At(Offset)))
            Offset++;
        return Span(from, Offset);
    }

    /// <summary>A bare name, such as <c>P1</c> or <c>b1.set:T</c>; empty if none stands here.</summary>
    public ReadOnlySpan<char> BareName()
    {
        int from = Here,
            to = from;
        if (ActionName.Starts(At(to)))
        {
            while (to < end && (ActionName.Continues(text[to]) || text[to] is '.' or ':'))
                to++;
        }
        Offset = to;
        return Span(from, to);
    }

    /// <summary>An action, bare or quoted.</summary>
    public ReadOnlySpan<char> Action()
    {
        int from = Here;
        if (Next == '"')
            return ActionName.Checked(Quoted(), source, from);
        return BareName() is { IsEmpty: false } name ? name : throw Expected("an action");
    }

    /// <summary>Text in quotes, in which only <c>\"</c> and <c>\\</c> are escapes.</summary>
    public string Quoted()
    {
        int from = Here;
        Expect("\"");
        bool typographic = text[from] != '"';
        var value = new StringBuilder();
        for (; Offset < end && text[Offset] != '\n'; Offset++)
        {
            if ((typographic ? At(Offset) : text[Offset]) == '"')
            {
                Offset++;
                return value.ToString();
            }
            if (text[Offset] == '\\' && Offset + 1 < end && text[Offset + 1] is '"' or '\\')
                Offset++;
            value.Append(text[Offset]);
        }
        throw source.Error(from, "this quote is not closed on its line");
    }

    public int Number(string what, int limit)
    {
        int from = Here;
        if (!char.IsAsciiDigit(At(from)))
            throw Expected(what);
        long value = 0;
        for (; char.IsAsciiDigit(At(Offset)); Offset++)
        {
            value = (value * 10) + (At(Offset) - '0');
            if (value > limit)
                throw source.Error(from, Limits.Exceeded(what, limit));
        }
        return (int)value;
    }

    /// <summary>Runs a reader one level deeper. Every recursive reader goes through here, which bounds the stack.</summary>
    public T Nested<T>(Func<T> read)
    {
        if (++depth > Limits.Nesting)
            throw Error(Limits.Exceeded("the depth of nesting", Limits.Nesting));
        T result = read();
        depth--;
        return result;
    }

    /// <summary>Reads what stands before the closing bracket, and the bracket.</summary>
    public T Bracketed<T>(Func<T> read, string close = ")")
    {
        bool linesMatter = LinesMatter;
        LinesMatter = false;
        T result = Nested(read);
        Expect(close);
        LinesMatter = linesMatter;
        return result;
    }

    public InputException Error(string cause) => source.Error(Here, cause);

    public InputException Expected(string what, string mend = "")
    {
        if (AtEnd)
        {
            int last = end;
            while (last > first && IsBlank(text[last - 1]))
                last--;
            return source.Error(last, $"expected {what}, but the text ends{mend}");
        }
        char found = text[Offset];
        return Error(
            found switch
            {
                '\n' => $"expected {what}, but the line ends{mend}",
                '\e' => $"expected {what}, found a terminal's colour code; save the text without colour",
                _ when char.IsControl(found) =>
                    $"expected {what}, found the control character U+{(int)found:X4}; a shell may have read a backslash as an escape, so use single quotes",
                _ when char.IsSurrogate(found) => $"expected {what}, found a character that needs quotes",
                _ => $"expected {what}, found '{found}'{mend}",
            }
        );
    }

    private void SkipBlanks()
    {
        int at = Offset;
        while (at < end)
        {
            char c = text[at];
            if (c == '/' && at + 1 < end && text[at + 1] == '/')
                at = text.IndexOf('\n', at, end - at) is >= 0 and var lineEnd ? lineEnd : end;
            else if (c == ' ' || (c is not (> ' ' and < '\u007F') && IsBlank(c) && !(c == '\n' && LinesMatter)))
                at++;
            else
                break;
        }
        Offset = at;
    }
}
