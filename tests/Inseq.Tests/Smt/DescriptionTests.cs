using FsCheck;
using FsCheck.Fluent;
using Inseq.Claims;
using Inseq.Search;
using Inseq.Smt;

namespace Inseq.Tests;

/// <summary>
/// A proof for all sizes is only as good as the prover's description of each operation. So on known values, each
/// description must be proved equal to what the real operation gives.
/// </summary>
internal sealed class DescriptionTests
{
    private const int Runs = 8;

    private static readonly Gen<Code> ShortCode = Arbitrary.Code(actions: 2, length: 4, maxJump: 3);

    private static readonly CodeMap[] Maps =
    [
        PaperMaps.G,
        PaperMaps.Rev,
        PaperMaps.HPositive,
        PaperMaps.Swap("a", "b").After(PaperMaps.Flip("a")),
        CodeMap.Parse(@"/#2 -> \#1, /#k -> /#(2*k + 1), -\b -> !, _ -> _"),
    ];

    private static Gen<PgaTerm> Term =>
        from code in ShortCode
        let forward = code.Instructions.Select(u => u.Kind.IsBackward ? PaperMaps.Rev.Image(u).Single() : u)
        from term in Gen.Elements(EveryPgaDomain.Cuts(new Code(forward)))
        where term.Period.Count == 0 || code.MaxJump <= 2 * term.Period.Count
        select term;

    [Test]
    public void Extraction_from_a_concatenation() =>
        ShortCode
            .Two()
            .CheckPairs(
                (x, y) =>
                {
                    var theory = new Theory();
                    SymbolicCode both = Describe(x, theory).Concat(Describe(y, theory));
                    AssertIs(SymbolicThread.Of(both, x.Length), x.Concat(y).At(x.Length), theory);
                },
                runs: 3 * Runs
            );

    [Test]
    public void The_image_under_a_map([ValueSource(nameof(Maps))] CodeMap map) =>
        ShortCode.Check(
            code =>
            {
                var theory = new Theory();
                SymbolicCode image = SymbolicMap.Of(map).Apply(Describe(code, theory));
                Code real = map.Apply(code);
                AssertHolds(image.SameAs(Describe(real, theory)), theory);
                AssertIs(
                    SymbolicThread.Of(image, map.IsAnti ? image.Length : 1),
                    real.At(map.IsAnti ? real.Length : 1),
                    theory
                );
            },
            runs: 5
        );

    [Test]
    public void Swaps_and_flips() =>
        ShortCode.Check(
            code =>
            {
                var theory = new Theory();
                SymbolicMap map = SymbolicMap
                    .Flip(theory.Action("b"))
                    .After(SymbolicMap.Swap(theory.Action("a"), theory.Action("b")));
                CodeMap real = PaperMaps.Flip("b").After(PaperMaps.Swap("a", "b"));
                SymbolicCode image = map.Apply(Describe(code, theory));
                RegularThread thread = real.Apply(code).LeftToRight();
                AssertHolds(image.SameAs(Describe(real.Apply(code), theory)), theory);
                AssertIs(SymbolicThread.Of(image, 1), thread, theory);
                AssertIs(map.Apply(SymbolicThread.Of(Describe(code, theory), 1)), thread, theory);
                AssertIs(SymbolicMap.Of(real).Apply(SymbolicThread.Of(Describe(code, theory), 1)), thread, theory);
            },
            Runs
        );

    [Test]
    public void What_is_said_about_code() =>
        ShortCode.Check(
            code =>
            {
                var theory = new Theory();
                SymbolicCode once = Describe(code, theory);
                SymbolicCode twice = once.Repeated(2);
                AssertHolds(twice.SameAs(Describe(code.Concat(code), theory)), theory);
                AssertHolds(twice.IsProgram.Iff(BoolTerm.Of(code.Concat(code).IsProgram)), theory);
                AssertHolds(once.MaxJump().EqualTo(code.MaxJump), theory);
                AssertHolds(
                    once.InstructionAt(code.Length).SameAs(Describe(new Code([code[code.Length]]), theory)),
                    theory
                );
            },
            2 * Runs
        );

    [Test]
    public void Compositions_and_layouts() =>
        Arbitrary
            .Thread(3)
            .Two()
            .CheckPairs(
                (p, q) =>
                {
                    var theory = new Theory();
                    IntTerm c = theory.Action("c");
                    var both = SymbolicThread.Postconditional(
                        SymbolicThread.Of(p, theory),
                        c,
                        SymbolicThread.Of(q, theory)
                    );
                    RegularThread real = ThreadAlgebra.Postconditional(p, "c", q);
                    AssertIs(both.After(c, 1, knownTimes: 1), ThreadAlgebra.Postconditional(real, "c", real), theory);
                    AssertHolds(
                        SymbolicMap
                            .Apply(Layout.Minus, SymbolicThread.Of(p, theory))
                            .SameAs(Describe(Layout.Minus.Apply(p), theory)),
                        theory
                    );
                },
                Runs
            );

    [Test]
    public void Terms_of_PGA() =>
        Term.Two()
            .CheckPairs(
                (t, u) =>
                {
                    var theory = new Theory();
                    var term = SymbolicPga.Of(t, theory);
                    AssertIs(term.Thread(), t.Thread(), theory);
                    AssertHolds(term.Embedded().SameAs(Describe(Projections.Embed(t), theory)), theory);
                    AssertHolds(
                        term.Concat(SymbolicPga.Of(u, theory)).SurelySameAs(SymbolicPga.Of(t.Concat(u), theory)),
                        theory
                    );
                    AssertHolds(term.Repeated().SurelySameAs(SymbolicPga.Of(t.Repeated(), theory)), theory);
                    if (!t.Equals(u))
                        Assert.That(Holds(term.SurelySameAs(SymbolicPga.Of(u, theory)), theory), Is.False);
                },
                Runs
            );

    [Test]
    public void The_projection_to_PGA() =>
        Arbitrary
            .Thread(2)
            .Select(thread => Compiler.Compile(thread))
            .Check(
                program =>
                {
                    var theory = new Theory();
                    var projection = SymbolicPga.Projection(Describe(program, theory));
                    AssertHolds(projection.SurelySameAs(SymbolicPga.Of(Projections.P2Pga(program), theory)), theory);
                    AssertIs(projection.Thread(), Projections.P2Pga(program).Thread(), theory);
                },
                runs: 4
            );

    [Test]
    public void The_theorems_on_psi_and_on_jumps()
    {
        IEnumerable<string> ofPsi =
            from k in Enumerable.Range(1, 3)
            from n in Enumerable.Range(1, 7)
            select $"(k != {k} or n != {n} or psi(k, n) == {Psi.Of(k, n).Value})";
        IEnumerable<string> ofJumps =
            from k in Enumerable.Range(0, 7)
            select $"(k != {k + 1} or an_exists(k - 1, n) == (n <= {JumpBound.LargestDepth(k)}))";
        string law =
            $"forall k in integers, n in integers where k > 0 and n > 0: {string.Join(" and ", ofPsi.Concat(ofJumps))}";
        Assert.That(OneClaim.Check(law).Verdict, Is.EqualTo(Verdict.Proved));
    }

    [Test]
    public void Different_threads_are_not_proved_equal() =>
        ShortCode
            .Two()
            .CheckPairs(
                (x, y) =>
                {
                    var theory = new Theory();
                    bool isProved = AreProvedEqual(
                        SymbolicThread.Of(Describe(x, theory), 1),
                        SymbolicThread.Of(Describe(y, theory), 1)
                    );
                    Assert.That(isProved, Is.EqualTo(x.LeftToRight().Equals(y.LeftToRight())));
                },
                2 * Runs
            );

    private static SymbolicCode Describe(Code code, Theory theory) => SymbolicCode.Of(code.Instructions, theory);

    private static bool Holds(BoolTerm goal, Theory theory) =>
        new Prover(default).Holds(new Obligation("", theory.Definitions, goal));

    private static void AssertHolds(BoolTerm goal, Theory theory) => Assert.That(Holds(goal, theory));

    private static bool AreProvedEqual(SymbolicThread left, SymbolicThread right)
    {
        var prover = new Prover(default);
        return Bisimulation.Obligations(left, right, Assumptions.None, prover).All(prover.Holds);
    }

    private static void AssertIs(SymbolicThread described, RegularThread real, Theory theory) =>
        Assert.That(AreProvedEqual(described, SymbolicThread.Of(real, theory)), $"{real}");
}
