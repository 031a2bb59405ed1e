using System.Diagnostics;
using System.Text.Json;
using MoeaKit.Core;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>Optuna in one single-threaded Python process, which chooses designs for this one to evaluate.</summary>
internal sealed class OptunaPeer : IDisposable
{
    private readonly Process process;

    public OptunaPeer(string python)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "SmallBudgets", "optuna_peer.py");
        ProcessStartInfo start = new(python, ["-W", "ignore", script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        foreach (string library in (string[])["OMP", "MKL", "OPENBLAS"])
            start.Environment[$"{library}_NUM_THREADS"] = "1";
        process = Process.Start(start)!;
    }

    public Run Optimize(string sampler, Contest contest, int seed)
    {
        Problem problem = contest.AsSeenBy(seed);
        Send(
            new
            {
                sampler,
                seed,
                evaluations = Contest.Evaluations,
                min = problem.Space.Min,
                max = problem.Space.Max,
                objectives = problem.Objectives.Length,
                constraints = problem.Constraints.Length,
                noisy = contest.IsNoisy,
            }
        );
        List<double[]> designs = [];
        while (designs.Count < Contest.Evaluations)
        {
            designs.Add(Receive<double[]>());
            Solution result = new Candidate(problem, designs.Count, designs[^1]).Evaluate();
            Send(result.Minimized.Concat(problem.Constraints.Zip(result.Constraints, Excess)));
        }
        return new Run(designs, Seconds: Receive<double>());
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        process.Dispose();
    }

    /// <summary>Optuna takes a constraint as met where its value is at most 0.</summary>
    private static double Excess(Constraint constraint, double value) =>
        Math.Max(value - constraint.Max, constraint.Min - value);

    private void Send(object message) => process.StandardInput.WriteLine(JsonSerializer.Serialize(message));

    private T Receive<T>() =>
        process.StandardOutput.ReadLine() is { } line
            ? JsonSerializer.Deserialize<T>(line)!
            : throw new BenchmarkException("Optuna stopped. --python must name a Python that has optuna and torch.");
}
