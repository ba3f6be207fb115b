using FsCheck;
using FsCheck.Fluent;

namespace Inseq.Tests;

/// <summary>Generators, and a seeded way to check a property with them.</summary>
internal static class Arbitrary
{
    public const string Example = @"/a;+/b;\c;+/d;!;\#5";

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

    public static Gen<Code> Code(int actions = 2, int length = 12, int maxJump = 6) =>
        Gen.Choose(1, length)
            .SelectMany(size => Gen.Elements<Instruction>(Instruction.Alphabet(actions, maxJump)).ArrayOf(size))
            .Select(instructions => new Code(instructions));

    /// <summary>Not minimised, so that equal states occur.</summary>
    public static Gen<RegularThread> Thread(int states, params string[] actions) =>
        from size in Gen.Choose(1, states)
        let acting = from a in Gen.Elements(actions.Length == 0 ? ["a", "b"] : actions)
        from t in Gen.Choose(0, size - 1)
        from f in Gen.Choose(0, size - 1)
        select Move<int>.Act(t, a, f)
        from moves in Gen.Frequency((1, Gen.Elements(Move<int>.S, Move<int>.D)), (8, acting)).ArrayOf(size)
        select Unfolding.From(0, s => moves[s]);

    public static void Check<T>(this Gen<T> generator, Action<T> assertion, int runs = 300) =>
        Prop.ForAll(generator.ToArbitrary(), assertion)
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(2026, 1).WithQuietOnSuccess(true));

    public static RegularThread Read(string text, Notation? notation = null) =>
        Model.Read(new Source(text), notation).Thread;

    public static IEnumerable<RegularThread> AllThreads(int actions, int states) =>
        Enumerable.Range(1, states).SelectMany(n => ThreadEnumeration.Exactly(actions, n));
}
