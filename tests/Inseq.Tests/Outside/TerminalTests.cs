namespace Inseq.Tests;

/// <summary>The prompt on a terminal, which <c>script</c> provides.</summary>
[Category("Outside")]
internal sealed class TerminalTests : Workspace
{
    /// <summary>
    /// Runs the prompt, and waits until its screen has shown a text. The prompt takes the place of the shell that
    /// <c>script</c> starts: a shell that stayed would get the Ctrl-C too, and dash ends with 130 after that.
    /// </summary>
    private const string Typing = """
        seen() {
          for i in $(seq 600); do grep -qs -- "$1" screen && return; sleep 0.05; done
          echo "never saw $1" >> missed
        }
        prompt() { SHELL=/bin/sh script -qefc 'stty rows 40 cols 100; exec inseq repl' /dev/null > screen; }
        """;

    [Test]
    public void It_completes_goes_on_to_a_new_line_survives_Ctrl_C_and_remembers()
    {
        const string Script = """
            {
              seen 'inseq> '; printf 'let x = 1000 +\r'; sleep 0.5; printf '1\r'; sleep 0.5
              printf 'x + factori\t'; sleep 0.5; printf '(7)\r'; seen 6041
              printf 'count n in 1..10^15: true\r'; seen '(0%)'; printf '\003'; seen 'unknown: stopped'
              printf 'x * x\r'; seen 1002001; sleep 0.5; printf '\004'
            } | prompt || echo "the first prompt ended with $?" >> missed
            rm screen
            {
              seen 'inseq> '; printf 'let x = 777\r'; sleep 0.5
              printf '\033[A'; sleep 0.3; printf '\033[A'; sleep 0.3; printf '\r'; seen 603729; sleep 0.5; printf '\004'
            } | prompt || echo "the second prompt ended with $?" >> missed
            touch missed; cat missed
            """;
        Assert.That(Succeeds($"{Typing}\n{Script}", ("TERM", "xterm"), ("XDG_DATA_HOME", Folder)), Is.Empty);
    }
}
