using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Running;
using MoeaKit.Runner.Terminals;
using Serilog.Core;

namespace MoeaKit.Runner.Commands;

/// <summary>Validates an experiment, and tries each of the user's own problems on one design.</summary>
internal sealed class CheckCommand : Command
{
    private const string About =
        "Check an experiment, and evaluate one design of each problem of your own.\n"
        + "Example: moeakit check beam/experiment.yaml";

    private readonly Argument<string> file = new("FILE") { Description = "The experiment, in YAML or JSON." };
    private readonly Option<string> jobs = Flags.Value(
        "--jobs",
        "N",
        "The jobs to estimate the time for. By default, one for each core.",
        "-j"
    );
    private readonly Terminal terminal;
    private readonly Interrupt interrupt;

    public CheckCommand(Terminal terminal, Interrupt interrupt)
        : base("check", About)
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(file);
        Add(jobs);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        int jobCount = parsed.Jobs(jobs);
        string path = parsed.GetRequiredValue(file);
        terminal.DivertConsole();
        Experiment experiment = ExperimentReader.Read(YamlReader.ReadFile(path), path, Catalog.BuiltIn());
        ExperimentReader.RequireScripts(experiment, path);
        FrontImport.Read(experiment.Runs, path);
        string problems = Numbers.Count(experiment.Problems.Count, "problem");
        string runs = Numbers.Count(experiment.Runs.Count(), "run");
        terminal.Out.WriteLine(Terminal.Printable($"{path} is valid: {problems}, {runs}."));

        using Logger log = RunLog.OnTerminal(terminal);
        var dryRun = new DryRun(terminal.Out, jobCount, log, interrupt.WindDown());
        bool allWork = true;
        foreach (ProblemEntry problem in experiment.Problems.Where(problem => problem.IsOwn))
            allWork &= dryRun.Try(problem, experiment.RunsOf(problem).Count(run => !run.IsImported));
        return allWork ? ExitStatus.Done : ExitStatus.Failed;
    }
}
