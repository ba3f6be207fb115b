using System.Diagnostics.CodeAnalysis;
using Inseq.Core;

namespace Inseq.Smt;

/// <summary>
/// A term of SMT-LIB: an <see cref="IntTerm"/> or a <see cref="BoolTerm"/>. It holds nothing but its text, so what is
/// exported for another solver is exactly what Z3 reads. The two types see to it that the text is well sorted.
/// </summary>
[Experimental(Plumbing.Id)]
public abstract class SmtTerm
{
    private readonly string text;

    private protected SmtTerm(string text) => this.text = text;

    /// <summary>SMT-LIB's name for the type of the term.</summary>
    internal abstract string Sort { get; }

    /// <summary>The term in SMT-LIB.</summary>
    public sealed override string ToString() => text;

    private protected static string Application(string function, IEnumerable<SmtTerm> arguments) =>
        $"({function} {string.Join(' ', arguments)})";

    /// <summary>An associative function on any number of terms. SMT-LIB itself wants at least two.</summary>
    private protected static string Combination(string function, string unit, IEnumerable<SmtTerm> terms)
    {
        SmtTerm[] arguments = [.. terms];
        return arguments.Length switch
        {
            0 => unit,
            1 => arguments[0].text,
            _ => Application(function, arguments),
        };
    }
}
