using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

/// <summary>Generators, and a seeded way to check a property with them.</summary>
internal static class Arbitrary
{
    /// <summary>The running example of the paper.</summary>
    public const string Example = @"/a;+/b;\c;+/d;!;\#5";

    /// <summary>Legal names of actions that some notation or report has to quote or escape.</summary>
    public static readonly string[] AwkwardNames =
    [
        "n",
        "l",
        "N",
        "x<y&\"z",
        "b_1",
        "S",
        "o",
        "c(d, true)",
        "a\\n",
        "&amp;",
        "é 世界",
        "Terminate",
        "]]>",
        "%s $x",
        "b1.set:T",
        "x(true)",
        "//",
    ];

    /// <summary>Code of at most that length, which need not be a C-program.</summary>
    public static Gen<Code> Code(int actions = 2, int length = 12, int maxJump = 6)
    {
        Gen<Instruction> instruction = Gen.Elements<Instruction>(Instruction.Alphabet(actions, maxJump));
        return Gen.Choose(1, length)
            .SelectMany(size => instruction.ArrayOf(size))
            .Select(instructions => new Code(instructions));
    }

    /// <summary>
    /// A thread of at most that many states, by default over a and b. It is not minimised, so that equal states occur.
    /// </summary>
    public static Gen<RegularThread> Thread(int states, params string[] actions)
    {
        if (actions.Length == 0)
            actions = ["a", "b"];

        return Gen.Choose(1, states)
            .SelectMany(size => Equation(size, actions).ArrayOf(size))
            .Select(equations => Unfolding.From(0, s => equations[s]));
    }

    /// <summary>Runs the assertion on generated values, which are the same each time.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> assertion, int runs = 300)
    {
        Config config = Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(2026, 1).WithQuietOnSuccess(true);
        Prop.ForAll(generator.ToArbitrary(), assertion).Check(config);
    }

    /// <summary>The same for pairs, whose two parts are the assertion's parameters.</summary>
    public static void CheckPairs<T1, T2>(this Gen<(T1, T2)> pairs, Action<T1, T2> assertion, int runs = 300) =>
        pairs.Check(pair => assertion(pair.Item1, pair.Item2), runs);

    /// <summary>The thread of a text in any notation.</summary>
    public static RegularThread Read(string text, Notation? notation = null) =>
        Model.Read(new Source(text), notation).Thread;

    /// <summary>Every thread with at most that many residuals.</summary>
    public static IEnumerable<RegularThread> AllThreads(int actions, int states) =>
        Enumerable.Range(1, states).SelectMany(n => ThreadEnumeration.Exactly(actions, n));

    /// <summary>One equation among that many. One in nine is S or D.</summary>
    private static Gen<Move<int>> Equation(int states, string[] actions)
    {
        Gen<Move<int>> sink = Gen.Elements(Move<int>.S, Move<int>.D);
        Gen<Move<int>> acting =
            from action in Gen.Elements(actions)
            from onTrue in Gen.Choose(0, states - 1)
            from onFalse in Gen.Choose(0, states - 1)
            select Move<int>.Act(onTrue, action, onFalse);
        return Gen.Frequency((1, sink), (8, acting));
    }
}
