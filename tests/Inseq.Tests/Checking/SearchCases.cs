using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>What the tests of the CTL and LTL searches share.</summary>
internal static class SearchCases
{
    /// <summary>
    /// The usual pace settles a small system in its first part. The others make parts of a few states decide it, or the
    /// search of the whole at once, or both by turns.
    /// </summary>
    public static readonly Pace[] Paces =
    [
        Pace.Usual,
        new(FirstPart: 2, HeadStart: int.MaxValue, Lead: 1),
        new(FirstPart: 1, HeadStart: 1, Lead: 1 << 20),
        new(FirstPart: 1, HeadStart: 1, Lead: 3),
    ];

    /// <summary>The text of a formula is too long for the name of a test.</summary>
    public static IEnumerable<TestCaseData> Numbered(TestCaseData[] cases) =>
        cases.Select((each, index) => each.SetArgDisplayNames($"case {index + 1}"));

    public static Meter NewMeter() => new(new Allowance());

    public static ThreadSystem SystemOf(params IEnumerable<string> threads) =>
        ThreadSystem.Interleave(threads.Select((text, i) => ThreadProcess.Of($"P{i}", RegularThread.Parse(text))));

    public static ThreadSystem Fair(ThreadSystem system) => system with { IsFair = true };

    public static CtlFormula Does(string action) => new CtlFormula.Now(new Condition.Does(action));

    public static LtlFormula DoesNow(string action) => new LtlFormula.Now(new Condition.Does(action));

    public static CtlFormula Implies(CtlFormula f, CtlFormula g) => CtlFormula.Or(CtlFormula.Not(f), g);

    public static LtlFormula Implies(LtlFormula f, LtlFormula g) => LtlFormula.Or(LtlFormula.Not(f), g);

    /// <summary>
    /// The actions of a path after its replay, with the loop in brackets and a dash for an idle step.
    /// </summary>
    public static string Actions(ThreadSystem system, SystemPath path)
    {
        SystemTrace trace = SystemTrace.Replay(system, path);
        string[] actions =
        [
            .. path.Steps.Select(
                (step, i) => step.IsIdle ? "-" : $"{trace.Plain.ActionOf(trace.States[i], step.Process)}"
            ),
        ];
        if (path.LoopStart is not { } start)
            return string.Join(' ', actions);
        return string.Join(' ', [.. actions[..start], $"({string.Join(' ', actions[start..])})"]);
    }

    public static SystemPath PathOf(Finding finding) =>
        finding.Path?.Invoke() ?? throw new AssertionException("The finding has no path.");

    /// <summary>Random systems that are small enough for a plain twin, and large enough to have a choice.</summary>
    public static IEnumerable<PlainGraph> Graphs(RandomSystems random, int count, int mostStates)
    {
        int found = 0;
        while (found < count)
        {
            var graph = new PlainGraph(random.System(), mostStates);
            if (!graph.IsComplete || graph.Count < 3)
                continue;
            found++;
            yield return graph;
        }
    }
}
