namespace Inseq.Kernel;

/// <summary>Some code in C_k has the a-n-property, by a witness; or none has, by an invariant of the sweep (docs/jumps.md).</summary>
internal static class JumpsCheck
{
    public static string Run(Field root, CancellationToken cancellation)
    {
        Field question = root["question"];
        int k = question["k"].Number(),
            n = root["n"].Number(1, int.MaxValue - 1);
        Rejection.Unless(question["n"].IsAbsent || question["n"].Number() == n, "n is not that of the question");
        if (!root["exists"].Truth())
        {
            Rejection.Unless(
                !question["n"].IsAbsent && root["code"].IsAbsent && root["start"].IsAbsent,
                "the answer no comes with a witness, or without a depth"
            );
            Invariant(k, n, root["evidence"], cancellation);
            return $"no code in C_{k} has the a-{n}-property, at any length";
        }

        var code = new Program(root["code"]);
        Rejection.Unless(code.MaxJump <= k, $"the code has a jump of more than {k}");
        Rejection.Unless(
            question["length"].IsAbsent || code.Length <= question["length"].Number(),
            "the code is longer than the question allows"
        );
        Rejection.Unless(
            question["actions"].IsAbsent
                || code.Labels.Except([":a", "S", "D", ""]).Count() <= question["actions"].Number(),
            "the code has more actions than the question allows"
        );
        HasProperty(code.From(root["start"].Number(1, code.Length)), n, cancellation);
        if (!question["n"].IsAbsent)
            return $"the code is in C_{k}, and has the a-{n}-property";
        Invariant(k, n + 1, root["evidence"], cancellation);
        return $"the largest n for which code in C_{k} has the a-n-property is {n}";
    }

    private static void HasProperty(Automaton thread, int n, CancellationToken cancellation)
    {
        int[] classes = thread.Classes(cancellation),
            level = [thread.Root];
        for (int depth = 0; depth < n; depth++)
        {
            Rejection.Unless(
                level.All(s => thread[s].Label == ":a"),
                $"after {depth} replies the code does not always do a"
            );
            level = [.. level.SelectMany(s => new[] { thread[s].OnTrue, thread[s].OnFalse })];
            Rejection.Unless(
                level.DistinctBy(s => classes[s]).Count() == level.Length,
                $"two series of {depth + 1} replies lead to the same thread"
            );
        }

        Rejection.Unless(level.All(s => thread[s].Label != ":a"), $"after {n} replies the code can still do a");
    }

    /// <summary>
    /// A crossing lists the tree's edges over a point of the code: h if the edge's lower test, of height h, lies ahead,
    /// and -h if it lies behind. It also holds 0 once the root lies behind. Code with the property for n also has it for
    /// every smaller depth.
    /// </summary>
    private static void Invariant(int k, int n, Field evidence, CancellationToken cancellation)
    {
        int depth = evidence["depth"].Number(1, Math.Min(n, 64));
        Field[] fields = evidence["invariant"].Items();
        int[][] crossings =
        [
            .. fields.Select(crossing => crossing.Items().Select(edge => edge.Number(1 - depth, depth - 1)).ToArray()),
        ];
        static string Name(IEnumerable<int> crossing) => $"[{string.Join(',', crossing.Order())}]";

        HashSet<string> invariant = [.. crossings.Select(Name)];
        Rejection.Unless(invariant.Contains(Name([])), "the invariant lacks the empty crossing");
        Rejection.Unless(!invariant.Contains(Name([0])), "the invariant holds the finished crossing");
        foreach ((Field field, int[] crossing) in fields.Zip(crossings))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (
                string next in Enumerable
                    .Range(1, k < 2 ? 1 : depth)
                    .SelectMany(height => AfterTest(crossing, height, height == depth, k))
                    .Select(Name)
            )
                Rejection.Unless(invariant.Contains(next), $"the invariant lacks {next}, which follows {field.Path}");
        }
    }

    /// <summary>Each edge of the next test either ends there or starts there. At most k − 3 others pass over it.</summary>
    private static IEnumerable<List<int>> AfterTest(int[] crossing, int height, bool isRoot, int k)
    {
        int[] edges =
        [
            .. isRoot ? [] : new[] { height },
            .. height > 1 ? [1 - height, 1 - height] : Array.Empty<int>(),
        ];
        for (int ending = 0; ending < 1 << edges.Length && !(isRoot && crossing.Contains(0)); ending++)
        {
            List<int> passing = [.. crossing];
            ILookup<bool, int> ends = edges
                .Index()
                .ToLookup(edge => ((ending >> edge.Index) & 1) == 1, edge => edge.Item);
            if (ends[true].All(passing.Remove) && passing.Count(edge => edge != 0) <= Math.Max(0, k - 3))
                yield return [.. passing, .. ends[false].Select(edge => -edge), .. isRoot ? [0] : Array.Empty<int>()];
        }
    }
}
