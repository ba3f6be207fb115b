using Inseq.Core;

namespace Inseq.Checking;

/// <summary>Shows the model checker's automata to other tools, in the Hanoi Omega-Automata format.</summary>
public static class Hoa
{
    /// <summary>The automaton that accepts the runs of which the formula in the text holds.</summary>
    /// <exception cref="InputException">The text is no formula.</exception>
    /// <exception cref="UndecidedException">The automaton would be too large.</exception>
    public static string Of(Source formula, CancellationToken cancellation = default)
    {
        var reader = new LtlReader(formula);
        BuchiAutomaton automaton = LtlTranslation.Translate(reader.Read(), cancellation);
        return new HoaWriter(automaton, [.. reader.Atoms]).Text();
    }
}
