using static Inseq.Core.InstructionKind;
using static Inseq.Tests.Generated.Operator;

namespace Inseq.Tests.Generated;

/// <summary>
/// Literals, as operators on their fragments. Their values are built from the values of the splices, so nothing that
/// is spliced in can be mistaken for syntax.
/// </summary>
internal static class Literals
{
    private const string Sinks = "S -> !; #; #, D -> #; #; #";

    private static readonly (string Prefix, InstructionKind Kind)[] ActingKinds =
    [
        ("/", ForwardBasic),
        ("+/", ForwardPositiveTest),
        ("-/", ForwardNegativeTest),
        (@"\", BackwardBasic),
        (@"+\", BackwardPositiveTest),
        (@"-\", BackwardNegativeTest),
    ];

    public static IEnumerable<Operator> All() =>
        [.. Names(), .. Blocks(), .. Programs(), .. Splices(), .. Clauses(), .. Maps(), .. Layouts()];

    /// <summary>The code literal that holds one instruction.</summary>
    public static Expr CodeOf(Expr instruction) =>
        Operators.Written("code { <block> }").On(Operators.Written("<instruction>").On(instruction));

    private static IEnumerable<Operator> Names()
    {
        yield return Of<int>(Sort.Action, "b${max(<number>, 0)}", n => $"b{Math.Max(n, 0)}");
        yield return Of<string>(Sort.Action, "g${<action>}.set:T", a => $"g{a}.set:T");
        yield return Of<string>(Sort.Slot, "${<spliceable>}", a => a);
        yield return Of<int>(Sort.Slot, "b${max(<number>, 0)}", n => $"b{Math.Max(n, 0)}");
        yield return Of<string>(Sort.Slot, "a${<action>}", a => $"a{a}");
        yield return Constant(Sort.Counter, "1", 1);
        yield return Constant(Sort.Counter, "2", 2);
        yield return Of<int>(Sort.Counter, "${max(<number>, 1)}", n => Require.Size(Math.Max(n, 1), 1, 9));
    }

    private static IEnumerable<Operator> Blocks()
    {
        foreach ((string prefix, InstructionKind kind) in ActingKinds)
            yield return Of<string>(Sort.Instruction, $"{prefix}<slot>", a => Instruction.Acting(kind, a));
        yield return Constant(Sort.Instruction, "!", Instruction.Terminate);
        yield return Constant(Sort.Instruction, "#", Instruction.Abort);
        yield return Of<int>(Sort.Instruction, "/#<counter>", k => Instruction.Jump(k));
        yield return Of<int>(Sort.Instruction, @"\#<counter>", k => Instruction.Jump(-k));
        yield return Of<Instruction>(Sort.Block, "<instruction>", u => new Code([u]));
        yield return Of<Instruction>(Sort.Block, "<instruction>; !", u => new Code([u, Instruction.Terminate]));
        yield return Of<Instruction, Code>(Sort.Block, "<instruction>; <block>", (u, X) => new Code([u]).Concat(X));
    }

    private static IEnumerable<Operator> Programs()
    {
        yield return Of<Code>(Sort.Code, "code { <block> }", X => X);
        yield return Of<Code>(Sort.Code, "code { +/a; <block> }", X => new Code([Test("a")]).Concat(X));
        yield return Of<int>(Sort.Code, "code { /#${<number>} }", k => new Code([ForwardJumpOver(k)]));
        yield return Of<string>(Sort.Pga, "pga { (+<slot>)^w }", a => new PgaTerm([], [Test(a)]));
        yield return Of<string>(Sort.Thread, "thread { P = P <| <slot> |> S }", RepeatWhileTrue);
        yield return Of<string, int>(Sort.Thread, "thread { <slot>^<counter> o D }", RepeatThenDeadlock);
    }

    /// <summary>Code in code and threads in threads. They are no blocks, since a map takes no such splice.</summary>
    private static IEnumerable<Operator> Splices()
    {
        yield return Of<Code, Code>(Sort.Code, "code { ${<code>}; ${<code>} }", (X, Y) => X.Concat(Y));
        yield return Of<Instruction, Code, Instruction>(
            Sort.Code,
            "code { <instruction>; ${<code>}; <instruction> }",
            (u, X, v) => new Code([u, .. X.Instructions, v])
        );
        yield return Of<string, RegularThread>(
            Sort.Thread,
            "thread { P = P <| <slot> |> ${<thread>} }",
            RepeatUntilFalse
        );
        yield return Of<RegularThread, string, RegularThread>(
            Sort.Thread,
            "thread { P = ${<thread>} <| b |> Q; Q = <slot> o ${<thread>} }",
            (P, a, Q) => ThreadAlgebra.Postconditional(P, "b", Plain.Power(a, 1, Q))
        );
    }

    private static IEnumerable<Operator> Clauses()
    {
        Sort sort = Sort.Clause;
        yield return Of<Instruction, Code>(sort, "<instruction> -> <block>", PlainMap.Replacing);
        yield return Of<string, Code>(sort, "/<slot> -> <block>", (a, X) => PlainMap.Replacing(Basic(a), X));
        yield return Of<Code>(sort, "/a -> +/a; <block>", TestInPlaceOfBasic);
        yield return Of<int>(sort, "/#k -> /#(<counter>*k)", StretchJumps);
        yield return Of<string, Code>(sort, "/a -> +/a; !, /<slot> -> <block>", SpecialBeforeGeneral);
    }

    private static IEnumerable<Operator> Maps()
    {
        yield return Of<PlainMap>(Sort.Map, "map { <clause>, _ -> _ }", f => f);
        yield return Of<PlainMap>(Sort.Map, "antimap { <clause>, _ -> _ }", f => f.Reversing());

        // All its images commute, so it is equal to the antimap with the same clauses.
        string acting = string.Concat(ActingKinds.Select(kind => $"{kind.Prefix}a -> #, "));
        string clauses = $@"{acting}/#k -> #, \#k -> #, # -> #, ! -> #; #";
        var aborting = new PlainMap(AbortOnceOrTwice, []);
        yield return Constant(Sort.Map, $"map {{ {clauses} }}", aborting);
        yield return Constant(Sort.Map, $"antimap {{ {clauses} }}", aborting.Reversing());
    }

    private static IEnumerable<Operator> Layouts()
    {
        yield return Of<string>(
            Sort.Layout,
            $"layout {{ {Sinks}, a -> +/<slot>; /#(3*t - 1); /#(3*f - 2) }}",
            action => new PlainLayout(_ => action, TrueOffset: 1)
        );
        yield return Of<int>(
            Sort.Layout,
            $"layout {{ {Sinks}, a -> +/a; /#(3*t - <counter>); /#(3*f - 2) }}",
            offset => new PlainLayout(action => action, offset)
        );
    }

    private static Instruction Basic(string action) => Instruction.Acting(ForwardBasic, action);

    private static Instruction Test(string action) => Instruction.Acting(ForwardPositiveTest, action);

    private static Instruction ForwardJumpOver(int counter) => Instruction.Jump(Require.Size(counter, 1, 99));

    private static RegularThread RepeatWhileTrue(string action) =>
        Plain.Ltr(new Code([Test(action), Instruction.Jump(-1), Instruction.Terminate]));

    private static RegularThread RepeatUntilFalse(string action, RegularThread P) =>
        Plain.Ltr(new Code([Test(action), Instruction.Jump(-1)]).Concat(PlainLayout.Theorem3.Apply(P)));

    private static RegularThread RepeatThenDeadlock(string action, int n) => Plain.Power(action, n, RegularThread.D);

    private static Code AbortOnceOrTwice(Instruction u)
    {
        if (u == Instruction.Terminate)
            return new Code([Instruction.Abort, Instruction.Abort]);
        return new Code([Instruction.Abort]);
    }

    private static PlainMap TestInPlaceOfBasic(Code rest) =>
        PlainMap.Changing(u => u.Kind == ForwardBasic, u => new Code([Test(u.Action)]).Concat(rest), rest.Instructions);

    private static PlainMap StretchJumps(int factor) =>
        PlainMap.Changing(u => u.Kind == ForwardJump, u => new Code([Instruction.Jump(factor * u.Counter)]), []);

    private static PlainMap SpecialBeforeGeneral(string action, Code image) =>
        TestInPlaceOfBasic(new Code([Instruction.Terminate])).Except(Basic(action), image);
}
