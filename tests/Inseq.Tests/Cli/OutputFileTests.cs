using System.Runtime.Versioning;

namespace Inseq.Tests;

/// <summary>What writing does to files, links, pipes and devices.</summary>
[Platform("Linux")]
[SupportedOSPlatform("linux")]
internal sealed class OutputFileTests : CommandFixture
{
    private const string Convert = "inseq convert '/a;!' --to code --output";
    private const string Text = "/a;!\n";

    /// <summary>Root may write anything, unless it gives up that power.</summary>
    private static string AsOrdinaryUser =>
        Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override,-chown,-fowner " : "";

    [TestCase("/dev/stdout >> log")]
    [TestCase("- >> log")]
    [TestCase("/dev/stderr 2>> log")]
    [TestCase("/dev/fd/7 7>> log")]
    [TestCase("/proc/self/fd/1 >> log")]
    [TestCase("link >> log")]
    [TestCase(">(cat >> log); wait $!")]
    public void A_descriptor_is_appended_to(string destination) =>
        Assert.That(
            Succeeds($"echo old > log; ln -s /dev/stdout link; {Convert} {destination}; cat log"),
            Is.EqualTo("old\n" + Text)
        );

    [Test]
    public void Writers_that_share_standard_output_overwrite_nothing()
    {
        string answer = Inseq("equal", "!", "!", "--certificate", In("alone")).Out;
        Succeeds("{ echo before; inseq equal ! ! --certificate /dev/stdout; echo after; } > c");
        Assert.That(Read("c"), Is.EqualTo($"before\n{Read("alone")}{answer}after\n"));
    }

    [Test]
    public void A_descriptor_of_the_runtime_is_not_written_to() =>
        Assert.That(
            Shell($"{Convert} /dev/fd/4 4>&-"),
            Has.Property("Exit").EqualTo(2).And.Property("Error").Contains("descriptor 4 is not open")
        );

    [Test]
    public void A_FIFO_is_written_to_and_stays() =>
        Assert.That(Succeeds($"mkfifo f; cat f & {Convert} f; wait; test -p f"), Is.EqualTo(Text));

    [Test]
    public void A_device_is_written_to_and_stays() =>
        Assert.That(Succeeds($"ln -s /dev/null n; {Convert} n; test -L n -a -c n"), Is.Empty);

    [Test]
    public void A_closed_pipe_is_an_error_except_on_standard_output()
    {
        const string Long = "inseq convert 'P = a^50000 o S' --to thread --output";
        Assert.That(Shell($"{Long} /dev/stdout | head -1"), Is.EqualTo(new Outcome(0, "P = a o P_2\n", "")));
        Assert.That(
            Shell($"mkfifo f; head -1 f > /dev/null & {Long} f"),
            Is.EqualTo(new Outcome(2, "", "error: cannot write f: Broken pipe\n"))
        );
    }

    [TestCase("600")]
    [TestCase("664")]
    [TestCase("755")]
    public void A_file_keeps_its_mode_and_its_draft_is_private(string mode)
    {
        Succeeds($"echo old > f; chmod {mode} f");
        string modeOfDraft = null;
        AtomicFile.Write(In("f"), _ => modeOfDraft = Succeeds("stat -c %a *.tmp"));
        Assert.That(modeOfDraft, Is.EqualTo("600\n"));
        Assert.That(Succeeds("stat -c '%n %a %s' *"), Is.EqualTo($"f {mode} 0\n"));
    }

    [Test]
    public void A_new_file_follows_the_umask() =>
        Assert.That(Succeeds($"umask 027; {Convert} f; stat -c %a f"), Is.EqualTo("640\n"));

    [Test]
    public void A_file_keeps_its_owner()
    {
        string owner = Environment.IsPrivilegedProcess ? "12:34" : "$(id -u):$(id -G | awk '{ print $NF }')";
        string before = Succeeds($"echo old > f; chmod 666 f; chown {owner} f; stat -c %u:%g f");
        AtomicFile.Write(In("f"), "new");
        Assert.That(Succeeds("stat -c %u:%g f"), Is.EqualTo(before));
        Assert.That(Succeeds($"{AsOrdinaryUser}{Convert} f; stat -c %u:%g f; cat *"), Is.EqualTo(before + Text));
    }

    [TestCase("ln -s real/f link", "link")]
    [TestCase("ln -s ../f real/deep/link", "short/link")]
    [TestCase("ln -s short/../f link", "link")]
    [TestCase("ln -s $PWD/real/f first; ln -s first link", "link")]
    [TestCase("true", "short/../f")]
    public void Links_lead_to_the_file_that_the_system_would_open(string makeLinks, string path)
    {
        Succeeds($"mkdir -p real/deep; ln -s real/deep short; {makeLinks}");
        AtomicFile.Write(In(path), "made");
        Assert.That(Read("real/f"), Is.EqualTo("made"));
        AtomicFile.Write(In(path), "replaced");
        Assert.That(Read("real/f"), Is.EqualTo("replaced"));
        Assert.That(Succeeds("find . -type f"), Is.EqualTo("./real/f\n"));
    }

    [Test]
    public void Hard_links_see_the_new_text([Values("", "new", "a text that is longer")] string text)
    {
        Succeeds("echo old text > f; ln f g");
        AtomicFile.Write(In("f"), text);
        Assert.That(Directory.GetFiles(Folder).Select(File.ReadAllText), Is.EqualTo(new[] { text, text }));
    }

    [Test]
    public void A_read_only_file_is_refused() =>
        Assert.That(
            Shell($"echo old > f; chmod 444 f; {AsOrdinaryUser}{Convert} f; echo $?; cat *"),
            Is.EqualTo(new Outcome(0, "2\nold\n", "error: cannot write f: Permission denied\n"))
        );

    [Test]
    public void In_a_read_only_folder_a_file_can_be_written_but_not_made()
    {
        string script = $"""
            mkdir d t; echo a longer text > d/f; chmod 555 d
            TMPDIR=$PWD/t {AsOrdinaryUser}{Convert} d/f
            {AsOrdinaryUser}{Convert} d/g
            chmod 755 d; cat $(find . -type f)
            """;
        Assert.That(Shell(script), Is.EqualTo(new Outcome(0, Text, "error: cannot write d/g: Permission denied\n")));
    }

    [Test]
    public void The_longest_name_can_be_written()
    {
        string name = new('n', 255);
        AtomicFile.Write(In(name), "new");
        Assert.That(Read(name), Is.EqualTo("new"));
    }

    [TestCase(".", "it is a folder")]
    [TestCase("new/", "it is a folder")]
    [TestCase("loop", "its links form a loop")]
    [TestCase("file/f", "Not a directory")]
    public void A_path_that_names_no_file_is_refused(string path, string cause)
    {
        Succeeds("ln -s loop loop; touch file");
        AssertRefused(["convert", "!", "--to", "code", "--output", In(path)], $"cannot write {In(path)}: {cause}");
    }

    [Test]
    public void A_file_can_be_converted_in_place()
    {
        string file = Write("p", "/a;!");
        Assert.That(Inseq("convert", file, "--to", "pga", "--output", file).Exit, Is.Zero);
        Assert.That(Read("p"), Is.EqualTo(Inseq("convert", "/a;!", "--to", "pga").Out));
    }

    [TestCase("equal p ! --certificate ./p", "--certificate ./p would overwrite the input p")]
    [TestCase("shortest p --certificate hard", "--certificate hard would overwrite the input p")]
    [TestCase("equal ! ! --certificate new --svg new", "--svg new would overwrite --certificate new")]
    [TestCase("check --junit *.inseq", "--junit a.inseq would overwrite a file of claims")]
    public void A_report_takes_the_place_of_no_other_file(string command, string cause)
    {
        Outcome outcome = Shell($"echo ! | tee p a.inseq > b.inseq; ln p hard; inseq {command}");
        Assert.That(outcome, Has.Property("Exit").EqualTo(2).And.Property("Error").Contains(cause));
        Assert.That(Directory.GetFiles(Folder).Select(File.ReadAllText), Is.All.EqualTo("!\n"));
    }

    [TestCase("shortest '/a;!' --certificate /dev/full", "length")]
    [TestCase("shortest '/a;!' --export /dev/full", "length")]
    [TestCase("shortest 'a^2000 o S' --export large.cnf", "length")]
    [TestCase("jumps 3 2 --certificate /dev/full", "exists")]
    [TestCase("equal /a /b --certificate /dev/full", "equal")]
    [TestCase("check -e true --junit /dev/full", "claims")]
    public void A_file_that_fails_late_does_not_take_the_answer_with_it(string command, string field)
    {
        Outcome outcome = Shell($"inseq {command} --json");
        Assert.That(outcome.Exit, Is.EqualTo(2));
        Assert.That(new[] { outcome.Json[field], outcome.Json["error"] }, Is.All.Not.Null);
    }

    [TestCase("check -e true --junit /dev/full --html other")]
    [TestCase("equal /a /b --certificate /dev/full --svg other")]
    public void A_file_that_fails_does_not_keep_another_from_being_written(string command) =>
        Assert.That(Shell($"inseq {command} > out; [ -s other ]").Exit, Is.Zero);

    [TestCase("m.code", "check -e 'load(\"m.code\") != S' --html m.code")]
    [TestCase("m.txt", "check -e 'load(\"m.txt\") != S' --junit ./m.txt")]
    [TestCase("m.code", "equal - /a --certificate m.code < m.code")]
    [TestCase("c.inseq", "convert /a --to dot --output c.inseq")]
    public void A_report_does_not_replace_a_file_that_is_read_on_the_way(string file, string command)
    {
        Write(file, "/a");
        Assert.That(Shell($"inseq {command}").Error, Does.Contain("would overwrite"));
        Assert.That(File.ReadAllText(In(file)), Is.EqualTo("/a"));
    }

    [TestCase("2>&-")]
    [TestCase("2>/dev/full")]
    public void A_warning_that_cannot_be_shown_changes_nothing(string redirection) =>
        Assert.That(Succeeds($"inseq extract poll {redirection}"), Does.Contain("poll o"));

    [Test]
    public void A_report_that_cannot_be_written_is_refused_before_the_work() =>
        Assert.That(
            Shell($"mkdir -m 555 d; {AsOrdinaryUser}inseq check -e true --junit d/new/j.xml"),
            Has.Property("Out").Empty.And.Property("Error").Contains("cannot write d/new/j.xml: Permission denied")
        );

    [TestCase("/dev/stdout", "(check-sat)")]
    [TestCase("cnf:/dev/stdout", "\np cnf ")]
    public void A_question_can_be_exported_to_a_stream(string destination, string mark) =>
        Assert.That(Succeeds($"inseq shortest '/a;!' --export {destination}"), Does.Contain(mark));

    [TestCase("TERM")]
    [TestCase("INT")]
    [TestCase("HUP")]
    [TestCase("TERM", "INT")]
    public void A_signal_during_a_write_leaves_the_old_file_and_no_draft(params string[] signals)
    {
        // The process is stopped while the signals are sent, so that it cannot finish between them.
        string script = $"""
            set -m
            echo old > f
            inseq convert 'P = a^1000000 o S' --to aut --output f &
            until compgen -G '*.tmp' > /dev/null || ! kill -0 $!; do :; done
            kill -STOP $!
            for signal in {string.Join(' ', signals)}; do kill -$signal $!; done
            kill -CONT $!
            wait -f $!
            """;
        Assert.That(Shell(script).Exit, Is.Not.Zero);
        Assert.That(Succeeds("ls; head -c 20 f"), Is.EqualTo("f\nold\n"));
    }

    private string Read(string name) => File.ReadAllText(In(name));
}
