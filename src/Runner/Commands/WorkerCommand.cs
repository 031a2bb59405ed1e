using System.CommandLine;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Terminals;
using Serilog.Core;

namespace MoeaKit.Runner.Commands;

internal sealed class WorkerCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "This machine's copy of the experiment." };
    private readonly Option<string> jobs = Flags.Jobs();
    private readonly Option<string> wait = Flags.Value(
        "--wait",
        "SECONDS",
        "How long to wait for the first process. By default, for ever at first and ten minutes once it has been lost."
    );
    private readonly ClusterFlags cluster;
    private readonly Terminal terminal;
    private readonly Interrupt interrupt;

    public WorkerCommand(Terminal terminal, Interrupt interrupt)
        : base(
            "worker",
            "Help with an experiment that 'moeakit run --listen' is running.\n"
                + "Example: moeakit worker study.yaml --join 127.0.0.1:11111"
        )
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(file);
        Option<string> join = Flags.Value("--join", "HOST:PORT", "Where the first process listens.");
        join.Required = true;
        cluster = new ClusterFlags(this, join);
        Add(jobs);
        Add(wait);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        int jobCount = parsed.Jobs(jobs);
        TimeSpan? patience = parsed.Get<double>(wait, min: 0.1, max: 1e9) is { } seconds
            ? TimeSpan.FromSeconds(seconds)
            : null;
        var (settings, advertised) = cluster.ForWorker(parsed);
        terminal.DivertConsole();
        Experiment experiment = ExperimentReader.ReadFile(parsed.GetRequiredValue(file), Catalog.BuiltIn());

        using Logger log = RunLog.OnTerminal(terminal);
        if (new Worker(settings, advertised, experiment, jobCount, log).Help(patience, interrupt.WindDown()))
            return ExitStatus.Done;
        log.Error(
            "The first process at {Address} did not answer in time. Check that it is running, or raise --wait.",
            settings.First.ToString()
        );
        return ExitStatus.Failed;
    }
}
