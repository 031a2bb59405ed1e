using MoeaKit.Core;
using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Reading;

/// <summary>
/// Reads what a run can use of a <c>known</c> file: whole results of valid designs, and designs that are out.
/// </summary>
internal static class KnownFile
{
    private const int WarningsShown = 10;

    public static KnownResults Read(string path, Problem problem)
    {
        TrialTable table = TrialReader.Read(path, problem);
        LabTrial[] valid = [.. table.Trials.Where(trial => trial.Objection is null)];
        Solution[] results =
        [
            .. valid.Where(trial => !trial.IsOut).Select((trial, i) => ResultOf(trial, problem, i + 1)),
        ];

        // A library's journal has a row for each design when it is asked for, and another when its result comes.
        double[][] waiting = [.. valid.Where(trial => trial.IsOut).Select(trial => trial.Design)];
        HashSet<string> seen = waiting.Length == 0 ? [] : [.. results.Select(result => Numbers.Join(result.Variables))];
        double[][] stillOut = [.. waiting.Where(design => seen.Add(Numbers.Join(design)))];

        IEnumerable<string> objections = table.Trials.Select(trial => trial.Objection).OfType<string>();
        string[] warnings = [.. table.Warnings, .. objections.Select(reason => $"{reason} The row is left out.")];
        List<string> shown = [.. warnings.Take(WarningsShown)];
        if (warnings.Length > shown.Count)
            shown.Add($"{path}: likewise in {Numbers.Count(warnings.Length - shown.Count, "more row")}.");
        return new(results, stillOut, shown);
    }

    private static Solution ResultOf(LabTrial trial, Problem problem, long id)
    {
        Candidate candidate = new(problem, id, trial.Design);
        if (trial.Error is { } error)
            return candidate.Fail(error);
        int objectives = problem.Objectives.Length;
        return candidate.Complete(trial.Values.AsSpan(..objectives), trial.Values.AsSpan(objectives..));
    }
}
