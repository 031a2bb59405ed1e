using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Tests;

public sealed class ScriptTests : IDisposable
{
    private readonly Sandbox box = new();

    public ScriptTests() =>
        box.Write(
            "study.yaml",
            """
            evaluations: 4
            algorithms: [random]
            problems:
              - name: model
                command: [python3, -S, model.py]
                variables: [{name: x, min: 0, max: 1}, {name: metal, values: [Stahl, Weißblech]}]
                objectives: [f, g]
            """
        );

    public void Dispose() => box.Dispose();

    [Test]
    public void A_missing_script_is_refused_before_anything_is_written()
    {
        box.Run("run", "study.yaml").Refused("study.yaml:5: there is no file 'model.py'");
        Assert.That(box.PathOf("results"), Does.Not.Exist);
    }

    [TestCase("python3 -u model.py out.py", "model.py")]
    [TestCase(".venv/bin/python model.py", "model.py")]
    [TestCase("Rscript model.R", "model.R")]
    [TestCase("python3 -m tool out.py", null)]
    [TestCase("ssh host model.py", null)]
    [TestCase("python3", null)]
    public void Only_what_an_interpreter_is_given_first_counts_as_the_script(string command, string? script) =>
        Assert.That(ProgramFinder.ScriptIn(command.Split(' ')), Is.EqualTo(script));

    [Test]
    public void A_typo_is_shown_in_whole_lines_of_its_traceback()
    {
        box.Write("model.py", $"def evaluate():\n    return METLAS\nevaluate()  # {new string('x', 300)}\n");
        string error = box.Run("run", "study.yaml", "--jobs", "1").Error;
        Assert.That(
            error,
            Does.Contain("line 2, in evaluate").And.Contain("name 'METLAS' is not defined").And.Not.Contain("xxx")
        );
    }

    [Test]
    public void Python_reads_a_choice_rightly_in_a_locale_that_is_not_Unicode()
    {
        (box.Environment["LC_ALL"], box.Environment["PYTHONUTF8"], box.Environment["PYTHONCOERCECLOCALE"]) = (
            "C",
            "0",
            "0"
        );
        box.Write("study.yaml", box.Read("study.yaml").Replace("Stahl", "Rotguß", StringComparison.Ordinal));
        box.Write(
            "model.py",
            "import sys\nfor line in sys.stdin: print(line.count('ß'), line.split()[0], flush=True)\n"
        );
        box.Run("run", "study.yaml", "--out", "out", "--jobs", "1").Succeeded();
        Assert.That(
            box.Rows("out/runs/model/random/1/evaluations.csv").Skip(1).Select(row => row[1]),
            Is.EqualTo(new[] { "1", "1", "1", "1" })
        );
    }

    [Test, Platform(Exclude = "Win")]
    public void Ctrl_C_on_a_terminal_journals_no_failure()
    {
        box.Write(
            "model.py",
            """
            import sys, time
            for count, line in enumerate(sys.stdin):
                if count == 2:
                    open("waiting", "w").close()
                    time.sleep(200)
                print(count, -count, flush=True)
            """
        );
        box.Launcher =
        [
            "python3",
            "-c",
            """
                import os, pty, select, signal, sys
                pid, screen = pty.fork()
                if pid == 0:
                    signal.signal(signal.SIGINT, signal.SIG_DFL)
                    os.execvp(sys.argv[1], sys.argv[1:])
                pressed = False
                try:
                    while True:
                        if not pressed and os.path.exists("waiting"): pressed = os.write(screen, b"\x03")
                        if select.select([screen], [], [], 0.05)[0] and not sys.stdout.buffer.write(os.read(screen, 4096)): break
                except OSError:
                    pass
                sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
                """,
        ];
        Outcome outcome = box.Run("run", "study.yaml", "--out", "out", "--jobs", "1");
        Assert.That(outcome.Status, Is.EqualTo(130), outcome.Out);
        Assert.That(
            box.Rows("out/runs/model/random/1/evaluations.csv").Select(row => row[^2]),
            Is.EqualTo(new[] { "error", "", "" })
        );
    }
}
