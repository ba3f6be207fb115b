namespace Inseq.Search;

/// <summary>
/// Says whether a graph has the least of its breadth-first numberings, so that a search visits each shape once.
/// </summary>
/// <remarks>
/// <para>
/// Successors are unordered, so a state that discovers two others can number them either way. Numberings are compared
/// by their lists of successors. For example, {1,2} {1,1} {0,0} is not least: with states 1 and 2 exchanged, the same
/// graph is {1,2} {0,0} {2,2}.
/// </para>
/// <para>
/// It backtracks over those choices. Invariant: before position p, the new list equals the graph's own. A comparison
/// that reaches an open state is given up, so a prefix is rejected only if each of its completions would be.
/// </para>
/// <para>Cost: exponential in the number of choices at worst, but most fail at once. It allocates nothing.</para>
/// </remarks>
internal sealed class CanonicalNumbering(SmallGraph graph)
{
    private const int Unnumbered = -1;

    /// <summary>For each state, its number in the numbering that is being tried.</summary>
    private readonly int[] numberOf = new int[graph.Capacity];

    /// <summary>The inverse of <see cref="numberOf"/>, for the first <see cref="numbered"/> numbers.</summary>
    private readonly int[] stateAt = new int[graph.Capacity];

    private int numbered;

    public bool IsLeast()
    {
        Array.Fill(numberOf, Unnumbered);
        numbered = 0;
        Number(SmallGraph.Root);
        return !CanBeLesserFrom(0);
    }

    private bool CanBeLesserFrom(int position)
    {
        if (position == numbered || position == graph.Assigned)
            return false;
        int state = stateAt[position];
        if (state >= graph.Assigned)
            return false;

        int low = graph.Low[state];
        int high = graph.High[state];
        if (CanBeLesserWith(position, low, high))
            return true;
        bool discoversTwo = low != high && numberOf[low] == Unnumbered && numberOf[high] == Unnumbered;
        return discoversTwo && CanBeLesserWith(position, high, low);
    }

    /// <summary>Tries numbering the successors at this position in the given order, and takes that back.</summary>
    private bool CanBeLesserWith(int position, int first, int second)
    {
        int numberedBefore = numbered;
        int firstNumber = Number(first);
        int secondNumber = Number(second);
        int renumbered = SmallGraph.PairKey(firstNumber, secondNumber);
        int own = SmallGraph.PairKey(graph.Low[position], graph.High[position]);
        bool lesser = renumbered < own || (renumbered == own && CanBeLesserFrom(position + 1));

        while (numbered > numberedBefore)
        {
            numbered--;
            numberOf[stateAt[numbered]] = Unnumbered;
        }

        return lesser;
    }

    /// <summary>Gives the state the next number if it has none yet, and returns its number.</summary>
    private int Number(int state)
    {
        if (state == SmallGraph.Sink)
            return SmallGraph.Sink;
        if (numberOf[state] == Unnumbered)
        {
            numberOf[state] = numbered;
            stateAt[numbered] = state;
            numbered++;
        }

        return numberOf[state];
    }
}
