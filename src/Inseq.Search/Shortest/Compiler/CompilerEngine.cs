using Inseq.Core;

namespace Inseq.Search;

/// <summary>Offers a first program without any search, so that a search by length knows where it can stop.</summary>
internal sealed class CompilerEngine : IShortestEngine
{
    /// <summary>A replayed program in all of C: the known one, unless the compiler's is shorter.</summary>
    public static Code FirstProgram(ShortestQuestion question)
    {
        Code compiled = Compiler.Compile(question.Thread);
        if (question.Known is { } known && known.Length <= compiled.Length)
            return known;
        return compiled;
    }

    public void Improve(ShortestQuestion question, LengthBounds bounds, Effort effort) =>
        bounds.OfferReplayed(FirstProgram(question));
}
