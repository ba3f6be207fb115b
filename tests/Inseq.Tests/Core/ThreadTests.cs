using FsCheck.Fluent;
using QuikGraph;
using QuikGraph.Algorithms;

namespace Inseq.Tests;

internal sealed class ThreadTests
{
    [Test]
    public void Refinement_finds_the_classes_of_the_approximations() =>
        Arbitrary
            .Thread(40, "a")
            .Or(Arbitrary.Thread(40))
            .Check(
                thread =>
                {
                    Assert.That(
                        thread.Minimal().StateCount,
                        Is.EqualTo(ApproximationClasses.Terms([thread]).Distinct().Count())
                    );
                    Assert.That(Separation.ShortestRun(thread, thread.Minimal()), Is.Null);
                    Assert.That(
                        new[] { 1, 2, 6 }.Select(depth => Refinement.Quotient(thread, depth, default).ToString()),
                        Is.All.EqualTo(thread.Minimal().ToString())
                    );
                },
                1500
            );

    /// <summary>Among this many states, some hashes of 32 bits collide.</summary>
    [Test]
    public void Fingerprints_that_collide_never_group_different_actions()
    {
        var random = new Random(1);
        var thread = Unfolding.From(0, s => Move<int>.Act((s + 1) % 400_000, $"a{s}", random.Next(400_000)));
        Fingerprints.Groups(thread, 3, out int groups);
        Assert.That(groups, Is.EqualTo(thread.StateCount));
    }

    [TestCase(233, 1)]
    [TestCase(377, 3)]
    public void A_cycle_of_Fibonacci_words_shrinks_to_one_word(int length, int copies)
    {
        var (word, before) = ("ab", "a");
        while (word.Length < length)
            (word, before) = (word + before, word);
        int n = copies * length;
        Assert.That(
            Unfolding.From(0, s => Move<int>.Act((s + 1) % n, $"{word[s % length]}", (s + 1) % n)).Minimal().StateCount,
            Is.EqualTo(length)
        );
    }

    [Test]
    public void A_separating_run_is_as_short_as_the_first_differing_approximation() =>
        Arbitrary
            .Thread(6, "a")
            .Two()
            .Check(
                pair =>
                {
                    var (p, q) = pair;
                    int depth = Enumerable.Range(1, 13).FirstOrDefault(n => !p.Pi(n).Equals(q.Pi(n)));
                    var comparison = Comparison.Of(p, q);
                    Assert.That((comparison.AreEqual, comparison.CrossChecked), Is.EqualTo((depth == 0, true)));

                    // π_n cuts to D, so it shows a difference one step after the run ends.
                    Assert.That(comparison.SeparatingRun?.Count, Is.EqualTo(depth == 0 ? null : depth - 1));
                },
                1000
            );

    [TestCase(5_000, true)]
    [TestCase(7_000, false)]
    public void The_cross_check_says_whether_it_ran(int states, bool ran) =>
        Assert.That(
            Comparison
                .Of(RegularThread.Parse($"P = a^{states} o S"), RegularThread.Parse($"Q = a^{states} o D"))
                .CrossChecked,
            Is.EqualTo(ran)
        );

    [Test]
    public void The_order_is_that_of_the_definition()
    {
        static bool Below(RegularThread p, int s, RegularThread q, int t, int depth) =>
            depth == 0
            || p.IsDeadlock(s)
            || (
                p.StartsLike(s, q, t)
                && p.OutEdges(s).All(edge => Below(p, edge.Target, q, q.Next(t, edge.Reply), depth - 1))
            );
        Arbitrary
            .Thread(3, "a")
            .Two()
            .Check(
                pair =>
                    Assert.That(pair.Item1.IsBelow(pair.Item2), Is.EqualTo(Below(pair.Item1, 0, pair.Item2, 0, 10))),
                1000
            );
    }

    [Test]
    public void QuikGraph_runs_on_a_thread()
    {
        IVertexAndEdgeListGraph<int, Transition> graph = Arbitrary.Read(Arbitrary.Example).Minimal();
        Assert.That(graph.StronglyConnectedComponents(new Dictionary<int, int>()), Is.EqualTo(2));
        Assert.That(
            (
                graph.VertexCount,
                graph.EdgeCount,
                graph.ContainsEdge(3, 0),
                graph.ContainsEdge(4, 4),
                graph.OutDegree(4)
            ),
            Is.EqualTo((5, 8, true, false, 0))
        );
    }

    [Test]
    public void The_depths_of_code_are_those_of_its_threads() =>
        Arbitrary
            .Code(maxJump: 3)
            .Check(code =>
                Assert.That(
                    AnProperty.Depths(code, "a"),
                    Is.EqualTo(Enumerable.Range(1, code.Length).Select(j => AnProperty.Depth(code.At(j), "a")))
                )
            );

    [Test]
    public void A_jump_off_the_left_end_is_a_leaf_like_any_D() =>
        Assert.That(AnProperty.Depths(Code.Parse(@"\#2;!;+\a"), "a"), Is.EqualTo(new[] { 0, 0, 1 }));

    [Test]
    public void Composing_a_register_agrees_with_running_it()
    {
        static string Trace(RegularThread thread, bool[] replies)
        {
            var (trace, register, s) = ("", false, 0);
            for (int i = 0, hidden = 0; i < replies.Length && thread.Action(s) is { } action; hidden++)
            {
                if (action == "r.other" || hidden > 100)
                    return trace + "D";
                register = action == "r.set:T" || (register && action != "r.set:F");
                (trace, s) =
                    action == "a"
                        ? (trace + "a", thread.Next(s, replies[i++]))
                        : (trace, thread.Next(s, action != "r.get" || register));
            }

            return trace.Length == replies.Length ? trace : trace + (thread.IsTerminated(s) ? "S" : "D");
        }

        Arbitrary
            .Thread(8, "a", "a", "r.get", "r.get", "r.set:T", "r.set:F", "r.other")
            .Zip(Gen.Elements(true, false).ArrayOf(5))
            .Check(
                pair =>
                    Assert.That(
                        Trace(pair.Item1.Use("r", Service.Register), pair.Item2),
                        Is.EqualTo(Trace(pair.Item1, pair.Item2))
                    ),
                1000
            );
    }

    [Test]
    public void The_model_checker_agrees_with_iterated_fixed_points()
    {
        static FsCheck.Gen<Formula> Formulas(int depth) =>
            depth == 0
                ? Gen.Elements<Formula>(
                    new Formula.True(),
                    new Formula.Terminated(),
                    new Formula.Deadlock(),
                    new Formula.Does("a")
                )
                : Formulas(depth - 1)
                    .Two()
                    .SelectMany(f =>
                        Gen.Elements(
                            Formula.Not(f.Item1),
                            new Formula.And(f.Item1, f.Item2),
                            new Formula.EX(f.Item1),
                            new Formula.EU(f.Item1, f.Item2),
                            new Formula.EG(f.Item1),
                            new Formula.After(false, f.Item1)
                        )
                    );
        static bool[] Plain(RegularThread thread, Formula formula)
        {
            bool[] Each(Func<int, bool> holds) => [.. thread.Vertices.Select(holds)];
            bool Next(bool[] set, int s) => set[thread.Next(s, true)] || set[thread.Next(s, false)];
            bool[] Iterate(bool[] start, Func<bool[], int, bool> step) =>
                thread.Vertices.Aggregate(start, (set, _) => Each(s => step(set, s)));
            return formula switch
            {
                Formula.Negation(var f) when Plain(thread, f) is var x => Each(s => !x[s]),
                Formula.And(var f, var g) when (Plain(thread, f), Plain(thread, g)) is var (x, y) => Each(s =>
                    x[s] && y[s]
                ),
                Formula.EX(var f) when Plain(thread, f) is var x => Each(s => Next(x, s)),
                Formula.After(_, var f) when Plain(thread, f) is var x => Each(s =>
                    thread.Acts(s) && x[thread.Next(s, false)]
                ),
                Formula.EU(var f, var g) when Plain(thread, f) is var x => Iterate(Plain(thread, g), (set, s) =>
                    set[s] || (x[s] && Next(set, s))
                ),
                Formula.EG(var f) => Iterate(Plain(thread, f), (set, s) => set[s] && Next(set, s)),
                _ => Each(s =>
                    formula is Formula.True
                    || (
                        formula is Formula.Does ? thread.Action(s) == "a"
                        : formula is Formula.Terminated ? thread.IsTerminated(s)
                        : thread.IsDeadlock(s)
                    )
                ),
            };
        }

        Arbitrary
            .Thread(8)
            .Zip(Formulas(3))
            .Check(
                pair =>
                {
                    var checker = new ModelChecker(pair.Item1);
                    Assert.That(checker.States(pair.Item2), Is.EqualTo(Plain(pair.Item1, pair.Item2)));
                    var run = Explanation.Of(checker, pair.Item2);
                    Assert.That(run.LoopStart is not { } start || run.Steps[start].Source == run.End, "a lasso closes");
                },
                1000
            );
    }

    [Test]
    public void Composed_maps_agree_with_applying_one_after_the_other()
    {
        CodeMap[] maps =
        [
            PaperMaps.H,
            PaperMaps.G,
            PaperMaps.Rev,
            PaperMaps.Swap("a", "b"),
            PaperMaps.Flip("a"),
            CodeMap.Parse(@"/#3 -> !; /b, \#k -> /#(2*k + 1), _ -> _"),
        ];
        Gen.Elements(maps)
            .Two()
            .Zip(Arbitrary.Code())
            .Check(pair =>
            {
                var ((f, g), code) = pair;
                Assert.That(f.After(g).Apply(code), Is.EqualTo(f.Apply(g.Apply(code))));
                Assert.That(f.Inverse()?.Apply(f.Apply(code)) ?? code, Is.EqualTo(code));
            });
    }

    [Test]
    public void A_map_that_changes_finitely_many_instructions_is_bijective_if_it_permutes_them()
    {
        string[] some = ["!", "#", "/b", @"+\c", "/#1", @"\#2"];
        Gen.Shuffle(some)
            .Or(Gen.Elements(some).ArrayOf(some.Length))
            .Zip(Gen.Elements(true, false))
            .Check(drawn =>
            {
                var map = CodeMap.Parse(
                    string.Concat(some.Zip(drawn.Item1, (from, to) => $"{from} -> {to}, ")) + "_ -> _",
                    drawn.Item2
                );
                var code = Code.Parse(string.Join(';', some) + ";/a;/#3");
                Assert.That(
                    map.Inverse()?.Apply(map.Apply(code)),
                    Is.EqualTo(drawn.Item1.Distinct().Count() == some.Length ? code : null)
                );
            });
    }

    [TestCase("+/a -> -/a, -/a -> +/a, +\\a -> -\\a, -\\a -> +\\a, _ -> _", "flip(every action)")]
    [TestCase("+/b -> -/b, -/b -> +/b, +\\b -> -\\b, -\\b -> +\\b, _ -> _", "flip(b)")]
    [TestCase("+/b -> -/b, -/b -> +/b, _ -> _", null)]
    [TestCase("! -> #, # -> !, _ -> _", null)]
    [TestCase("/#1 -> /#2, /#2 -> /#1, _ -> _", null)]
    [TestCase("/b -> /c, _ -> _", null)]
    public void Whether_a_map_is_TEC_is_decided(string clauses, string normalForm) =>
        Assert.That(StructuralBijection.Of(CodeMap.Parse(clauses))?.ToString(), Is.EqualTo(normalForm));
}
