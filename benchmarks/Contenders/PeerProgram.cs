using System.Diagnostics;
using System.Text.RegularExpressions;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>
/// A program called as <c>PROGRAM hv|all|least|rank FILE "r1 r2 ..."</c>. It repeats the job for PEER_MILLISECONDS, and
/// prints the answer on standard output and its best time, as "1.5 ms", on standard error.
/// </summary>
internal sealed record PeerProgram(string Name, string Executable, string Scratch) : IContender
{
    public const string RepeatVariable = "PEER_MILLISECONDS";

    /// <summary>The word for each <see cref="Job"/>, in order.</summary>
    public static string[] JobWords { get; } = ["hv", "all", "least", "rank", "front"];

    public string[] FirstArguments { get; init; } = [];

    public Dictionary<string, string> Variables { get; init; } = [];

    public double ZeroBelow { get; init; }

    /// <summary>Processor time for starting and reading the file, so that a stopped job has passed its limit.</summary>
    public double StartUp { get; init; } = 250;

    public Outcome Run(Job job, Front front, Effort effort)
    {
        if (Call(job, front, effort) is not var (output, report))
            return new Outcome(effort.Limit, null);

        try
        {
            return new Outcome(Reported(report, "ms"), Front.Parse(output));
        }
        catch (FormatException error)
        {
            throw new BenchmarkException($"{Name} must print only numbers on standard output. {error.Message}");
        }
    }

    /// <summary>The number that stands before a unit in the program's standard error.</summary>
    public double Reported(string report, string unit) =>
        Regex.Match(report, $@"(\d\S*) {unit}\b") is { Success: true } match
            ? Front.Parse(match.Groups[1].Value)[0]
            : throw new BenchmarkException(
                $"{Name} must print a line such as '1.5 {unit}' on standard error, but printed '{report.Trim()}'."
            );

    /// <summary>What the program printed, or null if it passed the time limit.</summary>
    public (string Output, string Report)? Call(Job job, Front front, Effort effort)
    {
        string file = Path.Combine(Scratch, "front.txt");
        File.WriteAllLines(file, front.Rows.Select(Front.Format));
        ProcessStartInfo start = new(
            Executable,
            [.. FirstArguments, JobWords[(int)job], file, Front.Format(front.Reference)]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment[RepeatVariable] = Front.Format([effort.RepeatFor]);
        foreach ((string name, string value) in Variables)
            start.Environment[name] = value;

        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> report = process.StandardError.ReadToEndAsync();
        if (!EndsWithin(process, effort.Limit + effort.RepeatFor + StartUp))
            return null;

        return process.ExitCode == 0
            ? (output.Result, report.Result)
            : throw new BenchmarkException(
                $"{Name} ended with status {process.ExitCode} on {job} of {front.Count} points "
                    + $"in {front.Objectives} objectives. {report.Result.Trim()}"
            );
    }

    private bool EndsWithin(Process process, double processorMilliseconds)
    {
        var wall = Stopwatch.StartNew();
        while (!process.WaitForExit(20))
        {
            bool isOver = ProcessorMilliseconds(process) > processorMilliseconds;
            if (!isOver && wall.ElapsedMilliseconds < 30 * processorMilliseconds)
                continue;

            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return isOver
                ? false
                : throw new BenchmarkException(
                    $"{Name} neither works nor ends. If it is a script, let it 'exec' the program."
                );
        }

        return true;
    }

    private static double ProcessorMilliseconds(Process process)
    {
        try
        {
            return process.TotalProcessorTime.TotalMilliseconds;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }
}
