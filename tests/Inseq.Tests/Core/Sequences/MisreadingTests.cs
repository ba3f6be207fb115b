using System.Text.RegularExpressions;

namespace Inseq.Tests;

/// <summary>
/// Mutates good input. Whatever a reader accepts, a plain reader that accounts for every token must read in the same
/// way.
/// </summary>
internal sealed partial class MisreadingTests
{
    private const string Blank = @"(?>([\s\uFEFF]|//.*)*)";
    private const string BlankInLine = @"(?>([^\S\n]|\uFEFF|//.*)*)";

    [TestCase(Notation.Code, "/a; +/\"b; c\"; \\c; -d; #2; !; # // note\n; \\#5; +in:1.i/c", "+\\b1.set:T;/#1;#0")]
    [TestCase(Notation.Pglb, "+a; \\#1; #2; -\"b\\\"\"; // note\n!; out.0/0")]
    public void Code_is_read_token_by_token(Notation notation, params string[] originals) => Fuzz(originals, source =>
        {
            // Model.Read would also take LaTeX for code.
            Code code = notation == Notation.Code ? Code.Parse(source.Text) : Model.Read(source, notation).Code;
            List<string> expected = PlainSequences.Code(new PlainTokens(source.Text));
            Assert.That(code.Instructions.Select(PlainSequences.Show), Is.EqualTo(expected));
            Assert.That(Code.Parse(code.ToString()), Is.EqualTo(code));
        });

    [TestCase("a; (+b; (!; #3)*; c)^w", "a; -\"b)\"; #0; // note\n \\\\#2", "(a; (+in:1.i/i; #2); b^ω)")]
    public void PGA_is_read_token_by_token(params string[] originals) => Fuzz(originals, source =>
        {
            var term = PgaTerm.Parse(source.Text);
            var tokens = new PlainTokens(source.Text);
            IEnumerable<string> expected = PlainSequences.Pga(tokens).Take(PlainSequences.Unrolled);
            List<string> period = PlainSequences.Repeated([.. term.Period.Select(PlainSequences.Show)]);
            IEnumerable<string> unrolled = term.Prefix.Select(PlainSequences.Show).Concat(period);
            Assert.That(tokens.AtEnd);
            Assert.That(unrolled.Take(PlainSequences.Unrolled), Is.EqualTo(expected));
            Assert.That(PgaTerm.Parse(term.ToString()), Is.EqualTo(term));
        });

    [TestCase(Notation.Pglc, "+a; #3; x = \"p;q\"; -\"b\"; // note\n \\#4; + x/f; #0")]
    [TestCase(Notation.Pgld, "+a; ##4; incr x y; -\"b\"; // note\n ##1; + x != y; ##0; c")]
    [TestCase(
        Notation.Pglec,
        "L0; + a {; b; }{; ##L0; }; - c {*; incr x y; *}; {*; +d; !; *}",
        "+ \"a\" { x = \"p;q\" // note\n } -b; #2; L1; + c { + d { ##L1 }{ \\#3 } } e"
    )]
    public void The_notations_of_the_Toolset_are_read_token_by_token(Notation notation, params string[] originals) =>
        Fuzz(originals, source =>
        {
            RegularThread thread = Model.Read(source, notation).Thread;
            Assert.That(thread, Is.EqualTo(PlainToolset.Thread(new PlainTokens(source.Text))));
        });

    [TestCase("0 get -> false 0, 0 \"set 1\" -> true on // note\non set:T -> true on, on get -> true 0")]
    public void A_service_is_read_clause_by_clause(params string[] originals) => Fuzz(originals, source =>
        {
            var service = Service.Parse(source.Text);
            if (service.Rules.Count > 0)
                return;
            Match text = Clauses().Match(source.Text);
            Assert.That(text.Success);
            List<string> states = [.. Captures(text, "state").Distinct()];
            string[] methods = Captures(text, "method");
            for (int i = 0; i < methods.Length; i++)
            {
                int from = states.IndexOf(Captures(text, "state")[2 * i]);
                int to = states.IndexOf(Captures(text, "state")[(2 * i) + 1]);
                string method = methods[i][0] == '"' ? PlainTokens.Unquoted(methods[i]) : methods[i];
                Assert.That(service.Answer(from, method), Is.EqualTo((Captures(text, "reply")[i] == "true", to)));
            }
        });

    [TestCase("/a -> +/a; /#2; \\\"b c\", /#k -> /#(3*k - 1); # // note\n\\#2 -> !; -\\ter, /\"a\" -> /d\n_ -> _")]
    public void A_map_keeps_its_names_and_reads_back(params string[] originals)
    {
        static CodeMap Read(string text) => new Literal(new Source(text), 0, text.Length, []).ReadMap();

        Fuzz(originals, source =>
        {
            CodeMap map = Read(source.Text);
            string clauses = map.ToString()["map {".Length..^1];
            Assert.That(Read(clauses), Is.EqualTo(map));
            Assert.That(Names(clauses), Is.EquivalentTo(Names(source.Text)));
        });
    }

    [TestCase(
        "des (0, 4, 4)\n(0, \"a(true)\", 1)\n(0, \"a(false)\", 2)\n(1, b(x, y), 0)\n(2, \"Terminate\", 3)\n",
        "des (1,2,2) // note\n(1,\"c, d\",0)\n(0,e,1)"
    )]
    public void Aldebaran_is_read_step_by_step(params string[] originals) => Fuzz(originals, source =>
        {
            RegularThread thread = Model.Read(source, Notation.Aut).Thread;
            Match text = Aldebaran().Match(source.Text);
            Assert.That(text.Success);
            int[] header = Numbers(text, "header");
            var steps = Numbers(text, "from").Zip(Captures(text, "label"), Numbers(text, "to")).ToArray();
            Assert.That(steps, Has.Length.EqualTo(header[1]));
            Assert.That(thread, Is.EqualTo(Unfolding.From(header[0], state => MoveOf(state, steps))));
        });

    private static Move<int> MoveOf(int state, (int From, string Label, int To)[] steps)
    {
        var own = steps.Where(step => step.From == state).OrderBy(step => step.Label, StringComparer.Ordinal).ToArray();
        switch (own)
        {
            case []:
                return Move<int>.D;
            case [(_, "Terminate", int end)]:
                Assert.That(steps.Select(step => step.From), Has.No.Member(end));
                return Move<int>.S;
            case [(_, string label, int next)]:
                return Move<int>.Act(next, label, next);
            default:
                string action = own[0].Label[..^"(false)".Length];
                Assert.That(own.Select(step => step.Label), Is.EqualTo([action + "(false)", action + "(true)"]));
                return Move<int>.Act(own[1].To, action, own[0].To);
        }
    }

    /// <summary>The actions in the clauses of a map, apart from those that may be a wildcard or a variable.</summary>
    private static SortedSet<string> Names(string clauses)
    {
        var names = new SortedSet<string>(StringComparer.Ordinal);
        var tokens = new PlainTokens(clauses);
        while (!tokens.AtEnd)
        {
            if (tokens.Next[0] is '"' or '_' || char.IsLetter(tokens.Next[0]))
                names.Add(tokens.Action());
            else
                tokens.Take(".+");
        }
        names.ExceptWith(["a", "k", "_"]);
        return names;
    }

    private static void Fuzz(string[] originals, Action<Source> read)
    {
        foreach (string original in originals)
            read(new Source(original));
        Mutator.Fuzz(originals, text => read(new Source(text)));
    }

    private static string[] Captures(Match match, string group) =>
        [.. match.Groups[group].Captures.Select(capture => capture.Value)];

    private static int[] Numbers(Match match, string group) =>
        [.. Captures(match, group).Select(digits => int.Parse(digits, null))];

    [GeneratedRegex(
        $"""
            \A ( {Blank} (?<state>(?>[\w']+)) {BlankInLine} (?<method>(?>[\w'.:]+)|"([^"\\\n]|\\.)+") {BlankInLine}
                 -> {BlankInLine} (?<reply>true|false)\b {BlankInLine} (?<state>[\w']+) {BlankInLine} (,|\n|\z) )+
            {Blank} \z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Clauses();

    [GeneratedRegex(
        $"""
            \A {Blank} des {Blank} \( ( {Blank} (?<header>[0-9]+) {Blank} [,)] )+
            ( {Blank} \( {Blank} (?<from>[0-9]+) {Blank} , {Blank}
              ( "(?<label>.+?)" | (?<label>[^"\n]+?) ) {Blank} , {Blank} (?<to>[0-9]+) {Blank} \) )*
            {Blank} \z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Aldebaran();
}
