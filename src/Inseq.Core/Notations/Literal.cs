using System.Diagnostics.CodeAnalysis;

namespace Inseq.Core;

/// <summary>
/// Text in one of the notations that stands inside another source, such as the part between the braces of
/// <c>code { /b${i}.set:T; /#${n + 1} }</c> in a file of claims.
/// </summary>
/// <remarks>
/// <para>
/// A splice, with the characters and splices that touch it, builds one name, number or action. It is never read as
/// syntax: a spliced <c>a</c> is no wildcard, <c>k</c> no variable, <c>o</c> no operator and <c>S</c> no constant.
/// A number ends with its digits, so in a counter <c>${n}k</c> is a product, as <c>3k</c> is.
/// </para>
/// <para>
/// The text is read in place, so an <see cref="InputException"/> points at what the user wrote. Only a literal
/// without splices adds warnings to the source.
/// </para>
/// </remarks>
/// <param name="source">The source that holds the literal.</param>
/// <param name="start">The offset after the opening brace.</param>
/// <param name="end">The offset of the closing brace.</param>
/// <param name="splices">The splices between them, from left to right. None stands in quotes or a comment.</param>
[Experimental(Plumbing.Id)]
public sealed class Literal(Source source, int start, int end, IReadOnlyList<Splice> splices)
{
    /// <summary>Reads the <c>code</c> notation.</summary>
    public Code ReadCode() => Read(CodeNotation.Read);

    /// <summary>Reads the <c>pglb</c> notation.</summary>
    public Code ReadPglb() => Read(PgaNotation.ReadPglb);

    /// <summary>Reads the <c>pga</c> notation.</summary>
    public PgaTerm ReadPga() => Read(PgaNotation.Read);

    /// <summary>Reads the <c>thread</c> notation.</summary>
    public RegularThread ReadThread() => Read(ThreadReader.Read);

    /// <summary>Reads the clauses of a homomorphism.</summary>
    public CodeMap ReadMap() => Read(scanner => MapNotation.ReadMap(scanner, isAnti: false));

    /// <summary>Reads the clauses of an anti-homomorphism.</summary>
    public CodeMap ReadAntimap() => Read(scanner => MapNotation.ReadMap(scanner, isAnti: true));

    /// <summary>Reads the clauses of a layout.</summary>
    public Layout ReadLayout() => Read(MapNotation.ReadLayout);

    /// <summary>Reads the clauses of a service.</summary>
    public Service ReadService() => Read(Service.Read);

    /// <summary>Takes the whole text as the name of an action, such as <c>b${i}.set:${v}</c>.</summary>
    public string ReadAction() => ActionName.Checked(Read(scanner => scanner.RestAsName()), source, start);

    private T Read<T>(Func<Scanner, T> read)
    {
        try
        {
            return read(new Scanner(source, start, end, splices));
        }
        catch (InputException e) when (e.Location is null && splices.Count > 0)
        {
            // A value went past a limit, which is checked where the place is not known.
            throw source.Error(start, e.Cause);
        }
    }
}
