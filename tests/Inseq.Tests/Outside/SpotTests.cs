using System.Diagnostics;
using System.Text.RegularExpressions;
using Inseq.Checking;

namespace Inseq.Tests;

/// <summary>
/// Spot's ltlcross referees our automata. For a formula and its negation it checks ours against those of ltl2tgba:
/// no run may be accepted for both, and each run must be accepted for one of them.
/// </summary>
[Category("Outside")]
internal sealed class SpotTests : Workspace
{
    private const string Referee = "ltlcross --allow-dups --stop-on-error --states=20 -F formulas";
    private const string NoProblem = "No problem detected";

    [Test]
    public void It_accepts_our_automata_for_the_published_patterns() =>
        AssertAccepted("genltl --dac-patterns --eh-patterns --sb-patterns", count: 94);

    [TestCase(1_200, "3 --seed=1 --tree-size=8..16")]
    [TestCase(500, "2 --seed=2 --tree-size=15..22 --simplify=0")]
    [TestCase(400, "12 --seed=3 --tree-size=18..24 --ltl-priorities=and=4,or=4,xor=0,equiv=0")]
    public void It_accepts_our_automata_for_random_formulas(int count, string options) =>
        AssertAccepted($"randltl -n {count} {options}", count);

    [TestCase("%f")]
    [TestCase("%s")]
    public void It_accepts_what_the_command_prints_in_either_syntax(string syntax)
    {
        Write("formulas", "G(\"x > 1\" -> Fb) M (a xor Xb)\nGFa & GFb & (a W (b <-> c xor d xor e xor f xor g))\n");
        Assert.That(Succeeds($"{Referee} ltl2tgba 'inseq hoa {syntax} > %O' 2>&1"), Does.Contain(NoProblem));
    }

    [TestCase("Acceptance: 1 Inf(0)", "Acceptance: 1 t", "P1*N0 is nonempty")]
    [TestCase("[0] 0", "[f] 0", "Comp(N1)*Comp(P1) is nonempty")]
    public void It_catches_a_wrong_automaton(string right, string wrong, string complaint)
    {
        Write("formulas", "a U b\n");
        Outcome outcome = Refereed(automaton => automaton.Replace(right, wrong, StringComparison.Ordinal));
        Assert.That(outcome.Out, Does.Contain(complaint).And.Not.Contain(NoProblem));
        Assert.That(outcome.Exit, Is.EqualTo(1));
    }

    private void AssertAccepted(string generator, int count)
    {
        Succeeds($"{generator} > formulas");
        Outcome outcome = Refereed(automaton => automaton);
        Assert.That(string.Join('\n', outcome.Out.Split('\n').TakeLast(30)), Does.Contain(NoProblem));
        Assert.That(outcome.Exit, Is.Zero);
        Assert.That(Regex.Count(outcome.Out, "Performing sanity checks"), Is.AtLeast(count));
    }

    /// <summary>
    /// Starting two translators thousands of times would be slow. So each command that ltlcross runs only says what it
    /// wants, and waits for a line from a named pipe. We write the file, with one ltl2tgba running all the time.
    /// </summary>
    private Outcome Refereed(Func<string, string> change)
    {
        static string Asking(string translator) => $"'echo {translator} %O %f >&3; read _ <&4'";

        var start = new ProcessStartInfo("ltl2tgba", ["--low", "-F", "-"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        Succeeds("mkfifo written");
        using var written = File.Open(In("written"), FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        using var spot = Process.Start(start);
        using var referee = Start($"{Referee} {Asking("spot")} {Asking("inseq")} 3>&1 4< written > log 2>&1");
        try
        {
            while (referee.StandardOutput.ReadLine()?.Split(' ', 3) is [string translator, string file, string formula])
            {
                Write(file, translator == "spot" ? AutomatonOf(spot, formula) : change(Hoa.Of(new Source(formula))));
                written.Write("\n"u8);
                written.Flush();
            }
            referee.WaitForExit();
            return new Outcome(referee.ExitCode, File.ReadAllText(In("log")), referee.StandardError.ReadToEnd());
        }
        finally
        {
            referee.Kill(entireProcessTree: true);
            spot.Kill();
        }
    }

    private static string AutomatonOf(Process spot, string formula)
    {
        const string End = "--END--";
        spot.StandardInput.WriteLine(formula);
        List<string> lines = [];
        while (spot.StandardOutput.ReadLine() is { } line and not End)
            lines.Add(line);
        return string.Join('\n', [.. lines, End, ""]);
    }
}
