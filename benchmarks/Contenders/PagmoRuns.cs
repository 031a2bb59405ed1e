using System.Diagnostics;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>Whole runs of pagmo's algorithms, on its own copies of ZDT1 and three-objective DTLZ2.</summary>
internal sealed class PagmoRuns(string executable)
{
    /// <summary>Null, with a note, where g++ or pagmo is missing.</summary>
    public static PagmoRuns? Compile(string scratch) =>
        PagmoDriver.Compile(scratch, "pagmo_run") is { } program ? new(program.Executable) : null;

    /// <summary>
    /// The run's processor time and last population. The evaluations must be a whole number of generations.
    /// </summary>
    public (double Milliseconds, PointSet Points) Run(
        string algorithm,
        Problem problem,
        int population,
        int evaluations,
        int seed
    )
    {
        string name = problem.GetType().Name.ToLowerInvariant();
        ProcessStartInfo start = new(executable, [algorithm, name, $"{population}", $"{evaluations}", $"{seed}"])
        {
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new BenchmarkException($"pagmo's {algorithm} ended with status {process.ExitCode} on {name}.");

        double[] values = Front.Parse(output);
        return (values[0], PointSet.From(values.AsSpan(1), problem.Objectives.Length));
    }
}
