using System.Collections.Concurrent;
using System.Globalization;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace MoeaKit.Runner.Tests;

public sealed class CommandProblemTests : IDisposable, ILogEventSink
{
    private readonly Sandbox sandbox = new();
    private readonly CancellationTokenSource interrupt = new();
    private readonly ConcurrentQueue<string> logged = [];
    private CommandProblem problem;
    private IDisposable processes;

    private string Logged => string.Join('\n', logged);

    public void Dispose()
    {
        processes?.Dispose();
        interrupt.Dispose();
        sandbox.Dispose();
    }

    void ILogEventSink.Emit(LogEvent logEvent) => logged.Enqueue(logEvent.RenderMessage(CultureInfo.InvariantCulture));

    [Test, SetCulture("de-DE")]
    public void Numbers_have_a_point_in_any_locale_and_other_kinds_their_own_form()
    {
        Open(
            """open("seen", "w").write(input()); print("0.5 1e-3")""",
            variables: "[{name: x, min: 0, max: 9}, {name: n, type: integer, min: 0, max: 1e15}, "
                + "{name: c, values: [a, b]}, {name: p, length: 2}]"
        );
        Solution solution = Evaluate(1.25, 1e15, 1, 1, 0);
        processes.Dispose();
        Assert.That(sandbox.Read("seen"), Is.EqualTo("1.25 1000000000000000 b 1 0"));
        Assert.That((solution.Objectives[0], solution.Objectives[1]), Is.EqualTo((0.5, 0.001)));
    }

    [TestCase("raise ValueError('mesh is broken')", "status 1", "ValueError: mesh is broken")]
    [TestCase("sys.exit(0)", "status 0", "before it replied")]
    [TestCase("print('1 2', end=''); sys.exit(3)", "status 3", "'1 2'")]
    [TestCase("print('Solving...', flush=True)", "'Solving...'", "standard error")]
    [TestCase("print('1,5 2,5', flush=True)", "'1,5'", "decimal point")]
    [TestCase("print(1, 2, 3, flush=True)", "3 numbers", "f g")]
    [TestCase("os.write(1, b'7 7\\n8 8\\n'); continue", "more than one line", "standard error")]
    [TestCase("while True: sys.stdout.write('1' * 9999)", "1 MiB", "standard error")]
    public void A_fault_fails_one_evaluation_and_the_next_is_right(string fault, string what, string detail)
    {
        Open(Model(fault));
        Assert.That(Evaluate(1).Objectives[0], Is.EqualTo(1));
        Assert.That(Evaluate(5).Error, Does.Contain(what).And.Contain(detail));
        Assert.That(Evaluate(2).Objectives[0], Is.EqualTo(2));
    }

    [Test]
    public void A_hang_ends_at_the_timeout_and_takes_its_grandchildren_with_it()
    {
        Open(Processes.WithGrandchild + Model("time.sleep(200)"), "timeout: 3");
        Assert.That(Evaluate(5).Error, Does.Contain("'timeout' of 3 s").And.Contain("flush=True"));
        Assert.That(Processes.Lines(sandbox, "ids"), Has.Length.EqualTo(2));
        Processes.AllEnd(sandbox);
        Assert.That(Evaluate(2).Objectives[0], Is.EqualTo(2));
    }

    [Test]
    public void A_crash_is_seen_though_a_grandchild_holds_the_pipes()
    {
        Open(Processes.WithGrandchild + Model("os._exit(4)"), "timeout: 60");
        Assert.That(Evaluate(5).Error, Does.Contain("status 4"));
        Processes.AllEnd(sandbox);
    }

    [Test]
    public void A_program_that_reads_nothing_times_out_on_a_request_too_long_for_the_pipe()
    {
        Open("import time; time.sleep(200)", "timeout: 0.2", "[{name: p, length: 50000}]");
        Assert.That(Evaluate(new double[50_000]).Error, Does.Contain("'timeout'"));
    }

    [Test]
    public void A_reply_that_is_never_flushed_gets_a_hint_without_a_timeout()
    {
        Open("import sys\nout = open(1, 'w')\nfor line in sys.stdin: print(1, 2, file=out)");
        Task<Solution> waiting = Task.Factory.StartNew(() => Evaluate(1), TaskCreationOptions.LongRunning);
        Sandbox.WaitUntil(() => Logged.Contains("flush=True", StringComparison.Ordinal));
        interrupt.Cancel();
        Assert.That(waiting.Result.Error, Does.Contain(nameof(OperationCanceledException)));
    }

    [Test]
    public void A_late_extra_reply_is_reported()
    {
        Open(Model("print(7, 7, flush=True); time.sleep(0.3)"));
        Assert.That(Evaluate(5).Objectives[0], Is.EqualTo(7));
        Evaluate(2);
        processes.Dispose();
        Assert.That(Logged, Does.Contain("more replies than it was sent designs"));
    }

    [Test]
    public void An_extra_reply_that_arrives_with_the_next_is_reported()
    {
        Open("import os\ninput(); os.write(1, b'7 7\\n')\ninput(); os.write(1, b'5 -5\\n2 -2\\n')");
        Evaluate(5);
        Assert.That(Evaluate(2).IsFailed);
        Assert.That(Logged, Does.Contain("earlier results may belong to other designs"));
    }

    [Test]
    public void One_process_serves_many_designs_and_its_standard_error_is_logged()
    {
        Open("print('ready', file=__import__('sys').stderr)\n" + Model("print()"));
        for (int x = 0; x < 9; x++)
            Assert.That(Evaluate(x).Objectives[0], Is.EqualTo(x));
        processes.Dispose();
        Assert.That(logged, Has.Count.EqualTo(1).And.All.EndWith("ready"));
    }

    [Test]
    public void A_program_may_end_after_each_reply()
    {
        Open("print(input(), 0)");
        for (int x = 0; x < 4; x++)
            Assert.That(Evaluate(x).Objectives[0], Is.EqualTo(x));
    }

    /// <summary>Answers x and -x, but first does something else when x is 5.</summary>
    private static string Model(string fault) =>
        $"""
            import os, sys, time
            for line in sys.stdin:
                x = float(line)
                if x == 5:
                    {fault}
                os.write(1, b"%r %r\r\n" % (x, -x))
            """;

    private void Open(string python, string keys = "", string variables = "[{name: x, min: 0, max: 9}]")
    {
        sandbox.Write("my model.py", python);
        string text =
            $"name: model\ncommand: [python, -S, my model.py]\nvariables: {variables}\nobjectives: [f, g]\n{keys}";
        problem = (CommandProblem)
            CommandProblemReader.Read(YamlReader.Read("study.yaml", text).AsMap("it"), sandbox.Root, []).Problem;
        processes = problem.Open(new LoggerConfiguration().WriteTo.Sink(this).CreateLogger(), interrupt.Token);
    }

    private Solution Evaluate(params double[] design) => new Candidate(problem, 1, design).Evaluate();
}
