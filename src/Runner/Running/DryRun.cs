using System.Diagnostics;
using MoeaKit.Core;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Terminals;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Evaluates one design outside any run, and shows what was sent, what came back and what the budget would cost.
/// </summary>
internal sealed class DryRun(TextWriter output, int jobs, ILogger log, CancellationToken cancellation)
{
    private const int MaxLines = 40;
    private const int MaxWidth = 200;

    /// <summary>False if the evaluation failed. An infeasible result will do.</summary>
    public bool Try(ProblemEntry entry, int runs)
    {
        Problem problem = entry.Problem;
        output.WriteLine();
        output.WriteLine(Terminal.Printable(entry.Label));
        if (problem is LabProblem)
        {
            Show("Not tried", ["You run its trials yourself. 'moeakit suggest' gives the next."]);
            return true;
        }

        var candidate = new Candidate(problem, 1, DesignOf(entry));
        Show("Design", VariablesOf(candidate));
        if (problem is CommandProblem command)
            Show("Sent", command.DescribeInput(candidate));

        (Solution solution, double seconds) = Evaluate(candidate);
        if (solution.IsFailed)
        {
            Show("Failed", solution.Error.Split('\n'), maxWidth: int.MaxValue);
            return false;
        }
        Show("Came back", ResultsOf(solution));
        Show("Time", Estimate(problem, seconds, (double)entry.Evaluations * runs));
        return true;
    }

    /// <summary>The first starting design, which the user knows to work, or else the middle of every range.</summary>
    private static double[] DesignOf(ProblemEntry entry)
    {
        if (entry.Start.Designs is [var first, ..])
            return first;
        DesignSpace space = entry.Problem.Space;
        return space.Encoding.FromUnit([.. space.Slots.Select(_ => 0.5)]);
    }

    private static IEnumerable<string> VariablesOf(Candidate candidate)
    {
        DesignSpace space = candidate.Problem.Space;
        return candidate.Variables.Select((value, slot) => $"{space.Names[slot]} = {space.Slots[slot].Format(value)}");
    }

    private static IEnumerable<string> ResultsOf(Solution solution)
    {
        foreach ((Objective objective, double value) in solution.Problem.Objectives.Zip(solution.Objectives))
            yield return Line(objective.Name, value, objective.Unit, objective.Min, objective.Max);
        foreach ((Constraint constraint, double value) in solution.Problem.Constraints.Zip(solution.Constraints))
            yield return Line(constraint.Name, value, constraint.Unit, constraint.Min, constraint.Max);

        static string Line(string name, double value, string? unit, double min, double max)
        {
            string line = Invariant($"{name} = {value} {unit}").TrimEnd();
            if (value < min)
                return Invariant($"{line}, which is below its limit of {min}");
            return value > max ? Invariant($"{line}, which is above its limit of {max}") : line;
        }
    }

    private static string Duration(double seconds) =>
        seconds < 1 ? Invariant($"{seconds * 1000:0.#} ms") : ProgressDisplay.Duration(seconds);

    private (Solution Solution, double Seconds) Evaluate(Candidate candidate)
    {
        using IDisposable? processes = (candidate.Problem as CommandProblem)?.Open(log, cancellation);
        long start = Stopwatch.GetTimestamp();
        Solution solution = candidate.Evaluate(new EvaluationContext(RunFolder: null, Attempt: 1, cancellation));
        cancellation.ThrowIfCancellationRequested();
        return (solution, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    private IEnumerable<string> Estimate(Problem problem, double seconds, double evaluations)
    {
        string start = problem is FolderProblem ? "" : ", with the start-up that later ones are spared";
        yield return $"{Duration(seconds)} for this evaluation{start}.";
        double total = seconds * evaluations;
        yield return Invariant($"At that rate {evaluations:N0} evaluations would take {Duration(total)} on one job.");
        double busy = problem.IsThreadSafe ? Math.Min(jobs, evaluations) : 1;
        if (busy > 1)
            yield return Invariant($"With {busy} jobs kept busy, {Duration(total / busy)}.");
    }

    private void Show(string heading, IEnumerable<string> lines, int maxWidth = MaxWidth)
    {
        string[] all = [.. lines];
        IEnumerable<string> shown = all.Take(MaxLines)
            .Select(line => line.Length > maxWidth ? line[..maxWidth] + "..." : line);
        if (all.Length > MaxLines)
            shown = shown.Append(Invariant($"and {all.Length - MaxLines:N0} more"));
        foreach ((int i, string line) in shown.Index())
            output.WriteLine($"  {(i == 0 ? heading : ""),-11}{Terminal.Printable(line)}");
        output.Flush();
    }
}
