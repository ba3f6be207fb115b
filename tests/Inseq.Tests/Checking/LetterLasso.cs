using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>A run with no system behind it. Bit i of a letter says whether <c>Atom(i)</c> holds.</summary>
internal sealed record LetterLasso(int[] Letters, int LoopStart)
{
    public static LtlFormula Atom(int index) => new LtlFormula.Now(new Condition.Holds($"{index}"));

    /// <summary>All lassos over some atoms, up to a length.</summary>
    public static IEnumerable<LetterLasso> All(int atoms, int mostLength) =>
        from length in Enumerable.Range(1, mostLength)
        from code in Enumerable.Range(0, 1 << (atoms * length))
        let letters = Enumerable.Range(0, length).Select(at => (code >> (atoms * at)) % (1 << atoms)).ToArray()
        from start in Enumerable.Range(0, length)
        select new LetterLasso(letters, start);

    public bool Satisfies(LtlFormula formula) => LassoEvaluation.Holds(formula, Letters.Length, LoopStart, Holds);

    /// <summary>Whether the letters, read once, are an informative prefix against the formula.</summary>
    public bool Refutes(LtlFormula formula) => LassoEvaluation.Refutes(formula, Letters.Length, Holds);

    /// <summary>Whether the letters, read once, can lead to the state that accepts everything.</summary>
    public bool ReachesUniversal(BuchiAutomaton automaton)
    {
        HashSet<int> states = [0];
        foreach (ulong letter in LettersOf(automaton))
            states = [.. states.SelectMany(s => automaton.Edges[s]).Where(e => e.Reads(letter)).Select(e => e.Target)];
        return automaton.Universal is { } universal && states.Contains(universal);
    }

    /// <summary>Looks for a reachable state that some rounds of the loop lead back to with all marks.</summary>
    public bool IsAcceptedBy(BuchiAutomaton automaton)
    {
        ulong[] letters = LettersOf(automaton);

        // For each pair of a state and a position that one step or more lead to, the marks on all the ways there.
        Dictionary<(int State, int At), ulong> Reached((int State, int At) start)
        {
            Dictionary<(int State, int At), ulong> marks = [];
            Queue<(int State, int At)> pending = new([start]);
            while (pending.TryDequeue(out var node))
            {
                foreach (BuchiEdge edge in automaton.Edges[node.State].Where(edge => edge.Reads(letters[node.At])))
                {
                    var next = (edge.Target, node.At + 1 < letters.Length ? node.At + 1 : LoopStart);
                    bool isKnown = marks.TryGetValue(next, out ulong before);
                    marks[next] = before | edge.Marks | marks.GetValueOrDefault(node);
                    if (!isKnown || marks[next] != before)
                        pending.Enqueue(next);
                }
            }
            return marks;
        }

        return Reached((0, 0))
            .Keys.Where(node => node.At == LoopStart)
            .Any(node =>
                Reached(node).TryGetValue(node, out ulong marks) && (int)ulong.PopCount(marks) == automaton.MarkCount
            );
    }

    public override string ToString() => $"{string.Join(' ', Letters)}, then again from position {LoopStart}";

    private ulong[] LettersOf(BuchiAutomaton automaton) =>
        [
            .. Enumerable
                .Range(0, Letters.Length)
                .Select(at => automaton.Conditions.Select((c, i) => Holds(c, at) ? 1UL << i : 0))
                .Select(bits => bits.Aggregate(0UL, (letter, bit) => letter | bit)),
        ];

    private bool Holds(Condition condition, int at) =>
        condition switch
        {
            Condition.Negation negation => !Holds(negation.Operand, at),
            Condition.Conjunction both => Holds(both.Left, at) && Holds(both.Right, at),
            _ => (Letters[at] >> int.Parse(((Condition.Holds)condition).Name, provider: null) & 1) == 1,
        };
}
