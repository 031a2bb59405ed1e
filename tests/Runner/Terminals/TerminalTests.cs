namespace MoeaKit.Runner.Tests;

/// <summary>Runs the command on a real pseudo-terminal.</summary>
[Platform(Exclude = "Win")]
public sealed class TerminalTests : IDisposable
{
    // Copies the screen to standard output, and presses Ctrl-C once the text in the first argument has appeared.
    private const string OnTerminal = """
        import fcntl, os, pty, signal, struct, sys, termios
        pid, screen = pty.fork()
        if pid == 0:
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("HHHH", 40, 100, 0, 0))
            os.execvp(sys.argv[2], sys.argv[2:])
        seen, cue = b"", sys.argv[1].encode()
        try:
            while chunk := os.read(screen, 4096):
                seen += chunk
                if cue and cue in seen:
                    cue = None
                    os.write(screen, b"\x03")
        except OSError:
            pass
        sys.stdout.buffer.write(seen)
        sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
        """;

    private readonly Sandbox box = new() { Environment = { ["TERM"] = "xterm-256color", ["LANG"] = "C.UTF-8" } };

    public void Dispose() => box.Dispose();

    [Test]
    public void A_run_shows_a_bar_with_the_time_left_until_Ctrl_C()
    {
        box.Write("long.yaml", "algorithms: nsga2\nproblems: zdt1\nevaluations: 1e12");
        box.Launcher = ["python3", "-c", OnTerminal, " left"];
        Outcome outcome = box.Run("run", "long.yaml");
        Assert.That(outcome.Status, Is.EqualTo(130), outcome.Out);
        Assert.That(
            outcome.Out,
            Does.Contain("━").And.Contain("/1,000,000,000,000 evaluations").And.Contain("Interrupted")
        );
    }

    [Test]
    public void A_label_is_not_taken_for_markup()
    {
        box.Write("short.yaml", "algorithms: {name: nsga2, label: '[red]x[/'}\nproblems: zdt1\nevaluations: 200");
        box.Launcher = ["python3", "-c", OnTerminal, ""];
        Assert.That(box.Run("run", "short.yaml").Succeeded().Out, Does.Contain("[red]x[/"));
    }
}
