using Inseq.Core;

namespace Inseq.Smt;

/// <summary>How far the instructions of a map or a layout pass control, as terms in their variables.</summary>
internal static class Distances
{
    /// <summary>How far the instruction passes control after the reply; negative to the left.</summary>
    public static Linear After(Template instruction, bool reply)
    {
        int offset = instruction.Kind.Offset(reply);
        if (instruction.Kind.IsJump)
            return offset * instruction.Counter;
        return new Linear(offset);
    }

    /// <summary>The distance in terms of its variables: k for a map, and t and f for a layout.</summary>
    public static IntTerm AsTerm(Linear distance, IReadOnlyList<IntTerm> variables)
    {
        List<IntTerm> summands = [];
        if (distance.Constant != 0)
            summands.Add(IntTerm.Of(distance.Constant));
        if (distance.First != 0)
            summands.Add(IntTerm.Of(distance.First) * variables[0]);
        if (distance.Second != 0)
            summands.Add(IntTerm.Of(distance.Second) * variables[1]);
        return IntTerm.Sum(summands);
    }
}
