using System.Globalization;
using System.Numerics;
using System.Text;

namespace Inseq.Core;

// A splice is a hole in the text. To a reader it looks like its first character, '$', which is no token of any
// notation. Only the methods that read a name or a number look inside, so a value can never be taken for syntax.
public sealed partial class Scanner
{
    /// <summary>In the order of the text. Null if there are none, so that plain text pays for one test.</summary>
    private readonly IReadOnlyList<Splice>? splices;

    internal Scanner(Source source, int start, int end, IReadOnlyList<Splice> splices)
        : this(source, start, end)
    {
        if (splices.Count > 0)
            this.splices = splices;
    }

    /// <summary>Whether what was read since the offset holds a splice. Such a word is never a keyword.</summary>
    internal bool IsSplicedSince(int from)
    {
        for (int offset = from; offset < Offset; offset++)
        {
            if (IsSpliceAt(offset))
                return true;
        }
        return false;
    }

    /// <summary>Consumes a splice of that kind, if one comes next.</summary>
    internal T? AcceptSplice<T>()
        where T : SplicedValue
    {
        if (splices is null || !TryFindSplice(Here, out Splice splice) || splice.Value is not T value)
            return null;
        Offset = splice.End;
        return value;
    }

    /// <summary>Warns on the source, unless the text has splices: then it may hold for some values only.</summary>
    internal void Warn(int offset, string cause)
    {
        if (splices is null)
            Source.Warn(offset, cause);
    }

    /// <summary>All that is left as one name, whatever its characters.</summary>
    internal string RestAsName() => JoinName(Offset, _ => true);

    /// <summary>A number that is negative if it begins with a negative splice. No minus sign is read.</summary>
    internal int SignedNumber(string what, int limit)
    {
        int from = Here;
        if (!SeesNumber)
            throw Expected(what);

        BigInteger value = ReadDigitOrSplice();
        while (BigInteger.Abs(value) <= limit)
        {
            if (!char.IsAsciiDigit(At(Offset)) && SplicedAt(Offset) is not SplicedValue.Number)
                return (int)value;
            int at = Offset;
            BigInteger part = ReadDigitOrSplice();
            if (part.Sign < 0)
                throw Source.Error(at, $"this splice is {Digits(part)}, and digits cannot run on into a minus sign");
            value = BigInteger.Parse(Digits(value) + Digits(part), CultureInfo.InvariantCulture);
        }
        throw Source.Error(from, Limits.Exceeded(what, limit));
    }

    private static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    private int UnsignedSplicedNumber(string what, int limit)
    {
        if (SplicedAt(Here) is SplicedValue.Number { Value.Sign: < 0 } negative)
            throw Error($"this splice is {Digits(negative.Value)}, and {what} cannot be negative");
        return SignedNumber(what, limit);
    }

    private BigInteger ReadDigitOrSplice()
    {
        if (TryFindSplice(Offset, out Splice splice) && splice.Value is SplicedValue.Number number)
        {
            Offset = splice.End;
            return number.Value;
        }
        int digit = At(Offset) - '0';
        Offset++;
        return digit;
    }

    /// <summary>The bare name from an offset on, which has been read up to a splice.</summary>
    private string SplicedBareName(int from)
    {
        // A name does not begin with a number, whether written or spliced.
        if (Offset == from && SplicedAt(from) is not SplicedValue.Action)
            return "";
        return JoinName(from, ActionName.ContinuesBareName);
    }

    /// <summary>Joins the text from an offset up to the cursor with the splices and characters that follow.</summary>
    private string JoinName(int from, Func<char, bool> continues)
    {
        var name = new StringBuilder();
        name.Append(Span(from, Offset));
        while (Offset < end)
        {
            if (TryFindSplice(Offset, out Splice splice))
            {
                name.Append(PartOfName(splice, continues));
                Offset = splice.End;
            }
            else if (continues(text[Offset]))
            {
                name.Append(text[Offset]);
                Offset++;
            }
            else
            {
                break;
            }
        }
        return name.ToString();
    }

    private string PartOfName(Splice splice, Func<char, bool> continues)
    {
        if (splice.Value is SplicedValue.Action action)
            return ActionName.Checked(action.Name, Source, splice.Start);
        if (splice.Value is SplicedValue.Number number && (number.Value >= 0 || continues('-')))
            return Digits(number.Value);
        throw Source.Error(splice.Start, $"{splice.Value.Description} cannot be part of a name");
    }

    private bool IsSpliceAt(int offset) => splices is not null && TryFindSplice(offset, out _);

    private SplicedValue? SplicedAt(int offset)
    {
        if (splices is not null && TryFindSplice(offset, out Splice splice))
            return splice.Value;
        return null;
    }

    /// <summary>Finds the splice that starts at an offset, by binary search.</summary>
    private bool TryFindSplice(int offset, out Splice splice)
    {
        splice = default;
        if (splices is null || At(offset) != '$')
            return false;

        int low = 0;
        int high = splices.Count - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (splices[middle].Start < offset)
                low = middle + 1;
            else
                high = middle;
        }
        splice = splices[low];
        return splice.Start == offset;
    }
}
