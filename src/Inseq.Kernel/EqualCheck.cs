namespace Inseq.Kernel;

/// <summary>Two threads are equal by a bisimulation, or different by a run.</summary>
internal static class EqualCheck
{
    public static string Run(Field root)
    {
        (Automaton left, Automaton right) = (
            Automaton.Read(root["question"]["left"]),
            Automaton.Read(root["question"]["right"])
        );
        if (root["equal"].Truth())
        {
            Rejection.Unless(root["replies"].IsAbsent, "equal threads have no separating replies");
            Bisimilar(left, right, root["evidence"]["bisimulation"]);
            return "the threads are equal";
        }

        (int p, int q) = (left.Root, right.Root);
        foreach (Field reply in root["replies"].Items())
        {
            Rejection.Unless(
                left[p].Acts && left[p].Label == right[q].Label,
                $"the threads do not both act alike before {reply.Path}"
            );
            (p, q) = (left[p].Next(reply.Truth()), right[q].Next(reply.Truth()));
        }

        Rejection.Unless(left[p].Label != right[q].Label, "the threads agree where the replies end");
        return "the threads differ after the replies";
    }

    /// <summary>The least equivalence that holds the pairs relates the roots, and is kept by both replies.</summary>
    private static void Bisimilar(Automaton left, Automaton right, Field evidence)
    {
        (int P, int Q, string Path)[] pairs =
        [
            .. evidence
                .Items()
                .Select(pair =>
                    pair.Items() is [var p, var q]
                        ? (p.Number(0, left.States.Length - 1), q.Number(0, right.States.Length - 1), pair.Path)
                        : throw pair.IsNot("a pair")
                ),
        ];
        var classes = new Partition(left.States.Length + right.States.Length);
        foreach ((int p, int q, _) in pairs)
            classes.Merge(p, left.States.Length + q);
        bool Related(int p, int q) => classes.Least(p) == classes.Least(left.States.Length + q);

        Rejection.Unless(Related(left.Root, right.Root), "the bisimulation does not relate the roots");
        foreach ((int p, int q, string path) in pairs)
        {
            Rejection.Unless(left[p].Label == right[q].Label, $"the states of {path} start differently");
            Rejection.Unless(
                Related(left[p].OnTrue, right[q].OnTrue) && Related(left[p].OnFalse, right[q].OnFalse),
                $"the successors of {path} are not related"
            );
        }
    }
}
