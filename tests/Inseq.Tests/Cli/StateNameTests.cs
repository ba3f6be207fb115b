using FsCheck.Fluent;

namespace Inseq.Tests;

/// <summary>The names that the user wrote, in all that shows a state.</summary>
internal sealed class StateNameTests : Workspace
{
    private const string Server = "Idle = Busy <| request |> S; Busy = work o log o Idle";

    [TestCase("extract", "Idle = Busy <| request |> S_1\nBusy = work o Busy_2\nS_1 = S\nBusy_2 = log o Idle\n")]
    [TestCase("extract --names numbers", "P0 = P1 <| request |> P2\nP1 = work o P3\nP2 = S\nP3 = log o P0\n")]
    [TestCase("extract --json", "\"names\":[\"Idle\",\"Busy\",\"S_1\",\"Busy_2\"]")]
    [TestCase("run --replies TTT", "2. Busy    work     true\n3. Busy_2  log      true\nthen it does request in Idle")]
    [TestCase("equal request;work;!", "1. Idle")]
    [TestCase("shortest", "Busy = work o Busy_2")]
    [TestCase("convert --to svg", ">Busy</text>")]
    [TestCase("convert --to dot", "xlabel=\"Busy\"")]
    [TestCase("convert --to latex", @"\mathit{Busy} &= \text{\itshape work} \circ \mathit{Busy}_{2}")]
    public void A_command_shows_them(string command, string shown)
    {
        string[] words = command.Split(' ');
        Assert.That(Inseq([words[0], Server, .. words[1..]]).Out, Does.Contain(shown));
    }

    [TestCase("P |= AG not does(log)", "2. Busy")]
    [TestCase("pi(3, P) == D <| request |> D", "1. Idle")]
    [TestCase("flip(work, P) <| go |> D == request o D <| go |> D", "2. Idle")]
    [TestCase("thread { Top = go o ${P} } |= AG not does(work)", "1. Top   go       true\n           2. Idle")]
    [TestCase("use(thread { Ask = r.set:T o Tell; Tell = say o D }, r, register) |= AG not deadlock", "1. Tell")]
    [TestCase("forall Q in residuals(P): Q |= does(request)", "Q = Busy = work o Busy_2; Busy_2 = log o Idle;")]
    [TestCase("forall Q in residuals(code { /#2; #; /a; /a; \\#2 }): Q |= AX AX deadlock", "2. position 4")]
    public void A_counterexample_shows_them(string claim, string shown) =>
        Assert.That(Inseq("check", "-e", $"let P = thread {{ {Server} }}\n{claim}").Out, Does.Contain(shown));

    [TestCase("A = a o B; B = a o A", "A = a o A\n")]
    [TestCase("P = (b o S) <| a |> Q; Q = b o S", "P = a o Q\nQ = b o S_1\nS_1 = S\n")]
    [TestCase("P = a o b o P_2; P_2 = S", "P = a o P_3\nP_3 = b o P_2\nP_2 = S\n")]
    [TestCase("des (2, 2, 3)\n(2, a, 1)\n(1, b, 2)", "P2 = a o P1\nP1 = b o P2\n")]
    [TestCase(
        "digraph { \"q 1\" [root=true, label=\"|a\"]; q_1 [label=\"|b\"]; \"q 1\" -> q_1 -> q_1 [label=\"0,1\"] }",
        "q_1_2 = a o q_1\nq_1 = b o q_1\n"
    )]
    [TestCase("a o S", "P0 = a o P1\nP1 = S\n")]
    public void Each_state_gets_one_name(string input, string equations) =>
        Assert.That(Inseq("extract", input).Out, Is.EqualTo(equations));

    [Test]
    public void The_states_of_code_can_be_called_by_their_positions()
    {
        Assert.That(
            Inseq("extract", "/#2;#;+/a;!", "--names", "positions").Out,
            Is.EqualTo("P3 = P4 <| a |> D_1\nP4 = S\nD_1 = D\n")
        );
        Assert.That(Inseq("extract", Server, "--names", "positions").Exit, Is.EqualTo(2));
    }

    [Test]
    public void Any_names_read_back([Values("thread", "dot", "latex")] string format)
    {
        string[] names =
        [
            .. Arbitrary.AwkwardNames,
            "0",
            "P0",
            "P_1",
            "P1",
            "S_1",
            "D",
            "graph",
            "__start0",
            "and",
            "bω",
            "Q'",
            "Wait",
            "ter",
        ];
        Arbitrary
            .Thread(4)
            .Zip(Gen.Elements(names).ArrayOf(4))
            .CheckPairs(
                (thread, given) =>
                {
                    RegularThread named = Unfolding.From(0, s =>
                        Move<int>.Of(thread, s, next => next) with
                        {
                            Name = given[s],
                        }
                    );
                    using var text = new StringWriter();
                    Action<RegularThread, TextWriter, ThreadNames> write = format switch
                    {
                        "thread" => ThreadWriter.Write,
                        "dot" => DotNotation.Write,
                        _ => LatexNotation.Write,
                    };
                    write(named, text, ThreadNames.Written(named));
                    Assert.That(Arbitrary.Read(text.ToString()).Equals(thread), text.ToString());
                },
                runs: 1000
            );
    }
}
