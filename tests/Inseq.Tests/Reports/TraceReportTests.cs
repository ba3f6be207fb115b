using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Inseq.Tests;

/// <summary>Traces as the commands give them: in JSON, as pictures and in the reports.</summary>
internal sealed class TraceReportTests : CommandFixture
{
    private const string Witnessed = "thread { P = S <| send |> P } |= EF terminated";

    [Test]
    public void The_JSON_has_steps_hidden_requests_and_the_end()
    {
        const string Claim =
            "use(thread { P = a o Q; Q = r.set:T o R; R = r.flip o S }, r, register) |= AG not deadlock";
        const string Expected = """
            [{"caption":"it fails along this run","processes":["the thread"],"hidden":[],"hiddenLeftOut":0,
            "steps":[{"number":1,"process":0,"state":"P","action":"a","reply":true,"failure":null,"changes":[],
            "hidden":[{"process":0,"state":"Q","action":"r.set:T","reply":true,"failure":null,
            "changes":[{"name":"r","from":"F","to":"T"}]},
            {"process":0,"state":"R","action":"r.flip","reply":null,"failure":"refused","changes":[]}],
            "hiddenLeftOut":0}],"loop":null,"end":{"status":"deadlock",
            "processes":[{"state":"R","status":"deadlock","action":"r.flip","failure":"refused"}],
            "services":[{"name":"r","value":"T","owner":0}]},"showsHidden":true}]
            """;
        Assert.That(Traces(Claim).ToJsonString(), Is.EqualTo(Expected.ReplaceLineEndings("")));
        Assert.That(Traces("1 < 2").ToJsonString(), Is.EqualTo("[]"));
    }

    [Test]
    public void A_loop_tells_of_a_growing_stack_and_of_who_could_move()
    {
        const string Claim = """
            let lock = service { var held in 0..1, take when held == 0 -> true; held := 1, take -> wait,
              give -> true; held := 0 }
            let busy = thread { P = m.take o s.push:1 o m.give o P }
            let shy = thread { P = m.take o done o D }
            claim "c": fair(use(use(interleave(busy, shy), m, lock), s, stack)) |= ltl(F does(done))
            """;
        JsonNode loop = Traces(Claim)[0]["loop"];
        Assert.That(loop["neverMove"].ToJsonString(), Is.EqualTo("""[{"process":1,"couldMove":"sometimes"}]"""));
        Assert.That((int)loop["growth"][0]["symbols"], Is.Positive);
        Assert.That(
            Inseq("check", "-e", Claim).Out,
            Does.Contain("m.held: 0 → 1").And.Contain("higher after each round").And.Contain("m.take at times")
        );
    }

    [Test]
    public void A_witness_is_shown_only_where_it_was_asked_for()
    {
        const string Caption = "it holds along this run";
        Assert.That(Inseq("check", "-e", Witnessed).Out, Does.Not.Contain(Caption));
        Assert.That(Inseq("check", "-e", Witnessed, "--verbose").Out, Does.Contain(Caption));
        Assert.That((string)Traces(Witnessed)[0]["caption"], Is.EqualTo(Caption));
        Assert.That(Inseq("check", "-e", Witnessed, "--html", In("r.html")).Out, Does.Not.Contain(Caption));
        Assert.That(File.ReadAllText(In("r.html")), Does.Contain(Caption));

        Outcome value = Inseq("eval", Witnessed);
        Assert.That(value.Out, Is.EqualTo("true\n"));
        Assert.That(value.Error, Does.Contain(Caption));
    }

    [Test]
    public void The_trace_of_a_system_is_in_every_report()
    {
        const string Claim = "interleave(a o S, b o D) |= AG not deadlock";
        const string End = "at the end the system is deadlocked";
        Inseq("check", "-e", Claim, "--junit", In("j.xml"), "--html", In("r.html"));
        Assert.That(File.ReadAllText(In("j.xml")), Does.Contain(End));
        Assert.That(File.ReadAllText(In("r.html")), Does.Contain("<title>A trace of 2 steps</title>"));

        Outcome value = Inseq("eval", Claim);
        Assert.That(value.Out, Is.EqualTo("false\n"));
        Assert.That(value.Error, Does.Contain(End));
        Assert.That(Inseq("eval", Claim, "--json").Json["traces"][0]["steps"].AsArray(), Has.Count.EqualTo(2));
    }

    [Test]
    public void Each_trace_gets_a_file_of_its_own_in_the_folder()
    {
        string[] names = ["It ends", "it/ends!", "../..", new('x', 300)];
        string claims = string.Concat(names.Select(name => $"claim \"{name}\": {Witnessed}\n")) + "claim \"no\": 1 < 2";
        Assert.That(Inseq("check", "-e", claims, "--svg", In("new/pictures")).Exit, Is.Zero);
        Assert.That(
            Directory.GetFiles(In("new/pictures")).Select(Path.GetFileName),
            Is.EquivalentTo(["it-ends.svg", "it-ends-2.svg", "trace.svg", new string('x', 60) + ".svg"])
        );
    }

    [Test]
    public void The_folder_must_be_one()
    {
        string file = Write("a.inseq", "claim \"c\": 1 < 2");
        AssertRefused(["check", file, "--svg", file], "is a file; the --svg of check takes a folder");
        AssertRefused(["check", file, "--svg", Path.Combine(file, "below")], "cannot make the folder");
    }

    [Test]
    public void Names_appear_as_typed_in_wide_and_narrow_lanes([Values(2, 7)] int processes)
    {
        string action = ActionName.Quote("<b>&amp;]]>");
        string claim = $"claim \"c\": interleave([code {{ /{action};! }} for i in 1..{processes}]) |= EF terminated";
        Inseq("check", "-e", claim, "--svg", Folder);
        IEnumerable<string> texts = XDocument.Load(In("c.svg")).Descendants().Select(element => element.Value);
        Assert.That(texts.Count(text => text == action), Is.EqualTo(processes));
    }

    [Test]
    public void The_picture_in_the_manual_is_that_of_its_example()
    {
        string page = File.ReadAllText(Path.Combine(Root, "docs", "traces.md"));
        Inseq("check", Write("turns.inseq", page.Split("```text\n")[1].Split("```")[0]), "--svg", Folder);
        Assert.That(
            File.ReadAllText(Path.Combine(Root, "docs", "trace.svg")),
            Is.EqualTo(File.ReadAllText(In("bob-gets-his-turn.svg")))
        );
    }

    private static JsonNode Traces(string claim) => Inseq("check", "-e", claim, "--json").Json["claims"][0]["traces"];
}
