using System.CommandLine;

namespace MoeaKit.Benchmarks.SmallBudgets;

internal sealed class OptunaFlags
{
    private readonly Option<string> folder = new("--optuna-runs")
    {
        Description = "The folder that keeps Optuna's runs, so that none is made twice.",
        DefaultValueFactory = _ => Path.Combine("artifacts", "optuna"),
    };

    private readonly Option<double> minutes = new("--optuna-minutes")
    {
        Description = "The processor time that Optuna may have in all, stored runs included.",
        DefaultValueFactory = _ => 30,
    };

    public void AddTo(Command command)
    {
        foreach (Option option in (Option[])[folder, minutes])
            command.Add(option);
    }

    public OptunaRuns Runs(ParseResult parsed, string python)
    {
        OptunaRuns runs = new(parsed.GetRequiredValue(folder));
        runs.Complete(python, TimeSpan.FromMinutes(parsed.GetValue(minutes)));
        return runs;
    }
}
