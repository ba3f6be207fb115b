using System.Numerics;
using FsCheck.Fluent;
using Inseq.Core;

namespace Inseq.Claims;

/// <summary>The names that every file starts with. A file's own definitions hide them. docs/claims.md lists them.</summary>
internal static class Builtins
{
    private const int DomainSize = 100_000;

    public static IReadOnlyDictionary<string, Typed> Constants { get; } =
        new Dictionary<string, Typed>
        {
            ["true"] = Typed.Constant(Sort.Truth, new Truth(true)),
            ["false"] = Typed.Constant(Sort.Truth, new Truth(false)),
            ["infinity"] = Typed.Constant(Sort.Number, Interval.Infinity),
            ["S"] = Typed.Constant(Sort.Thread, RegularThread.S),
            ["D"] = Typed.Constant(Sort.Thread, RegularThread.D),
            ["identity"] = new(Sort.Map, _ => PaperMaps.Identity),
            ["rev"] = new(Sort.Map, _ => PaperMaps.Rev),
            ["h"] = new(Sort.Map, _ => PaperMaps.H),
            ["h_positive"] = new(Sort.Map, _ => PaperMaps.HPositive),
            ["g"] = new(Sort.Map, _ => PaperMaps.G),
            ["three_a_state"] = new(Sort.Layout, _ => Layout.Theorem3),
            ["three_a_state_minus"] = new(Sort.Layout, _ => Layout.Minus),
            ["register"] = new(Sort.Service, _ => Service.Register),
            ["stack"] = Typed.Constant(Sort.Stack, new StackOfOnes(0)),
            ["integers"] = new(Sort.Number.Domain, _ => Domains.Integers),
            ["every_code"] = new(Sort.Code.Domain, _ =>
                Domains.Codes(1, 4, 4, programsOnly: false) with
                {
                    IsEndless = true,
                }
            ),
            ["every_program"] = new(Sort.Code.Domain, _ =>
                Domains.Codes(1, 5, 4, programsOnly: true) with
                {
                    IsEndless = true,
                }
            ),
        };

    public static ILookup<string, Builtin> Functions { get; } =
        new[] { OnNumbers(), OnCode(), OnThreads(), OfDomains(), MapFunctions.All(), SearchFunctions.All() }
            .SelectMany(group => group)
            .ToLookup(builtin => builtin.Name);

    public static IReadOnlySet<string> Names { get; } =
        Constants.Keys.Concat(Functions.Select(group => group.Key)).Append("load").ToHashSet();

    private static Builtin[] OnNumbers() =>
        [
            new("min(m, n)", Sort.Number, call => BigInteger.Min(call.Big("m"), call.Big("n"))),
            new("max(m, n)", Sort.Number, call => BigInteger.Max(call.Big("m"), call.Big("n"))),
            new("mod(m, n)", Sort.Number, call =>
                call.Big("m")
                - (call.Big("n") * Interval.Combine("/", call.Get<Interval>("m"), call.Get<Interval>("n")).Exact)
            ),
            new("factorial(n)", Sort.Number, call =>
                Enumerable.Range(1, call.Int("n", most: 10_000)).Aggregate(BigInteger.One, (product, i) => product * i)
            ),
        ];

    private static Builtin[] OnCode() =>
        [
            new("length(X)", Sort.Number, call => call.X.Length),
            new("length(T)", Sort.Number, call => call.T.Length),
            new("is_program(X)", Sort.Truth, call => call.X.IsProgram),
            new("is_forward(X)", Sort.Truth, call =>
                new Search.InstructionSet { Kinds = Search.InstructionKindSet.Forward }.Allows(call.X)
            ),
            new("is_minus(X)", Sort.Truth, call =>
                new Search.InstructionSet { Kinds = Search.InstructionKindSet.Minus }.Allows(call.X)
            ),
            new("max_jump(X)", Sort.Number, call => call.X.MaxJump),
            new("tests(X, a)", Sort.Number, call =>
                call.X.Instructions.Count(u => u.Kind.IsTest && u.Action == call.A)
            ),
            new("instruction(X, j)", Sort.Code, call => new Code([call.X[call.Int("j", 1, call.X.Length)]])),
            new("jump(k)", Sort.Code, call => new Code([Instruction.Jump(call.Int("k", -Limits.Counter))])),
            new("repeat(X, n)", Sort.Code, call => new Code(
                Enumerable
                    .Repeat(call.X, call.Int("n", 1, Limits.Instructions / call.X.Length))
                    .SelectMany(code => code.Instructions)
            )),
            new("repeat(T)", Sort.Pga, call => call.T.Repeated()),
            new("ltr(X)", Sort.Thread, call => call.X.LeftToRight()),
            new("ltr(T)", Sort.Thread, call => call.T.Thread()),
            new("rtl(X)", Sort.Thread, call => call.X.RightToLeft()),
            new("at(X, j)", Sort.Thread, call => call.X.At((int)BigInteger.Clamp(call.Big("j"), 0, int.MaxValue))),
            new("position_after(X, j, n, replies)", Sort.Number, call =>
                call.X.At(call.Int("j")) is var thread
                && thread.Position(
                    Run.Of(
                        thread,
                        Enumerable.Range(0, call.Int("n", most: 10_000)).Select(i => !(call.Big("replies") >> i).IsEven)
                    ).End
                )
                    is { } j
                    ? j
                    : 0
            ),
            new("canonical(T)", Sort.Pga, call => call.T.Canonical()),
            new("embed(T)", Sort.Code, call => Projections.Embed(call.T)),
            new("p2pga(X)", Sort.Pga, call => Projections.P2Pga(call.X)),
        ];

    private static Builtin[] OnThreads() =>
        [
            new("states(P)", Sort.Number, call => call.P.Minimal(call.Cancellation).StateCount),
            new("is_finite(P)", Sort.Truth, call => call.P.IsFinite()),
            new("specification(P)", Sort.Thread, call =>
                RegularThread.Parse(call.P.Minimal(call.Cancellation).ToString())
            ),
            new("post(P, a, Q)", Sort.Thread, call =>
                ThreadAlgebra.Postconditional(call.P, call.A, call.Get<RegularThread>("Q"))
            ),
            new("power(a, n, P)", Sort.Thread, call =>
                Unfolding.From(
                    -call.Int("n", most: Limits.States),
                    s => s < 0 ? Move<int>.Act(s + 1, call.A, s + 1) : Move<int>.Of(call.P, s, next => next),
                    call.Cancellation
                )
            ),
            new("after(P, reply)", Sort.Thread, call =>
                call.P.Residual(call.P.Next(0, Operators.Decided(call.Get<Truth>("reply"))))
            ),
            new("pi(n, P)", Sort.Thread, call => call.P.Pi(call.Int("n"), call.Cancellation)),
            new("pi(n, U, budget?)", Sort.Thread, call =>
                call.Get<StackComposition>("U")
                    .Pi(call.Int("n"), call.Optional("budget") ?? StackComposition.HiddenStepBudget, call.Cancellation)
            ),
            new("has_an(X, a, n)", Sort.Truth, call =>
                AnProperty.Depths(call.X, call.A, call.Cancellation).Contains(call.Int("n", 1))
            ),
            new("has_an(P, a, n)", Sort.Truth, call => AnProperty.Depth(call.P, call.A) == call.Int("n", 1)),
            new("use(P, channel, service)", Sort.Thread, call =>
                call.P.Use(call.Get<string>("channel"), call.Get<Service>("service"), call.Cancellation)
            ),
            new("use(P, channel, stack)", Sort.StackUser, call => new StackComposition(
                call.P,
                call.Get<string>("channel"),
                call.Get<StackOfOnes>("stack").Count
            )),
            new("stack(n)", Sort.Stack, call => new StackOfOnes(call.Int("n", most: Limits.States))),
        ];

    private static Builtin[] OfDomains()
    {
        static int Size(Arguments call, string name) => call.Int(name, most: DomainSize);
        static int MaxJump(Arguments call) => call.Optional("max_jump", most: DomainSize) ?? Size(call, "length");
        static Domain Residuals(RegularThread minimal, IReadOnlyList<int> states) =>
            new(
                states.Select(minimal.Residual),
                Domains.Listed([.. states.Cast<object>()]).Draw?.Select(object (s) => minimal.Residual((int)s)),
                _ => [],
                value => states.Select(minimal.Residual).Contains(value)
            );

        return
        [
            new("codes(actions, length, max_jump?)", Sort.Code.Domain, call =>
                Domains.Codes(Size(call, "actions"), Size(call, "length"), MaxJump(call), programsOnly: false)
            ),
            new("programs(actions, length, max_jump?)", Sort.Code.Domain, call =>
                Domains.Codes(Size(call, "actions"), Size(call, "length"), MaxJump(call), programsOnly: true)
            ),
            new("pgas(actions, length, max_jump?)", Sort.Pga.Domain, call =>
                Domains.Pgas(Size(call, "actions"), Size(call, "length"), MaxJump(call))
            ),
            new("threads(actions, states)", Sort.Thread.Domain, call =>
                Domains.Threads(Size(call, "actions"), Size(call, "states"), call.Cancellation)
            ),
            new("actions(k)", Sort.Action.Domain, call =>
                Domains.Listed([.. Enumerable.Range(0, Size(call, "k")).Select(ActionName.Standard)])
            ),
            new("bijections(actions)", Sort.Map.Domain, call =>
                Domains.Enumerated(
                    StructuralBijection.All(call.Int("actions", most: 20)).Select(bijection => bijection.Automorphism())
                )
            ),
            new("permutations(actions)", Sort.Map.Domain, call => Domains.Permutations(call.Int("actions", most: 20))),
            new("residuals(P, n?)", Sort.Thread.Domain, call =>
                call.P.Minimal(call.Cancellation) is var minimal && call.Optional("n") is { } n
                    ? Residuals(minimal, minimal.StatesAfter(n, call.Cancellation))
                    : Residuals(minimal, [.. minimal.Vertices])
            ),
        ];
    }

    private sealed record StackOfOnes(int Count)
    {
        public override string ToString() => $"stack({Count})";
    }
}
