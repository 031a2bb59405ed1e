using MoeaKit.Algorithms;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>What a reader must know to read one indicator's table rightly.</summary>
internal static class SummaryNotes
{
    public static IEnumerable<string> Of(SummaryRow[] rows) =>
        [
            .. Tests(rows),
            .. Units(rows),
            .. References(rows),
            .. Zeros(rows),
            .. Populations(rows),
            .. Budgets(rows),
            .. Estimates(rows),
            .. Imports(rows),
            .. Revisions(rows),
            .. Gaps(rows),
            .. Floors(rows),
            .. rows.SelectMany(OfRow).Distinct(),
        ];

    private static IEnumerable<string> Tests(SummaryRow[] rows)
    {
        if (rows.Any(row => row.AgainstBaseline is { Verdict: not Verdict.TooFewRuns }))
            yield return $"The verdict is from a rank-sum test against {rows[0].Baseline}, "
                + "at 5% with Holm's correction.";
        var untested = rows.Where(row => row.AgainstBaseline?.Verdict == Verdict.TooFewRuns);
        string[] few = [.. untested.Select(row => row.Problem).Distinct()];
        if (few.Length > 0)
            yield return $"Too few runs to conclude anything on {string.Join(", ", few)}: "
                + "no outcome could be significant at 5%. Raise 'runs' to 10 or more.";
    }

    private static IEnumerable<string> Units(SummaryRow[] rows)
    {
        string[] scaled =
        [
            .. rows.Where(row => row.Indicator.Instance is ScalableIndicator { Normalize: true })
                .Select(row => row.Problem)
                .Distinct(),
        ];
        if (scaled.Length > 0)
            yield return $"Scores on {string.Join(", ", scaled)} are normalised: the ideal point is 0 and the nadir "
                + "point 1. Reference points and plots of progress are in the objectives' own units.";
    }

    /// <summary>
    /// Why runs have no hypervolume. Other indicators are undefined without a point, and say so themselves.
    /// </summary>
    private static IEnumerable<string> Zeros(SummaryRow[] rows) =>
        from row in rows
        where row.Indicator.Instance.MeasuresVolume
        from run in row.Scores.Runs
        where run.Run.Algorithm.Label == row.Algorithm.Label && run.Scores[row.Indicator.Label].Value == 0
        group row by run.FrontSize == 0 ? "found nothing feasible" : "have no point inside the reference" into zeros
        let counts = zeros
            .CountBy(row => $"{row.Algorithm.Label} on {row.Problem}")
            .Select(pair => Invariant($"{pair.Value} of {pair.Key}"))
        select $"Runs that {zeros.Key} count as 0: {string.Join("; ", counts)}.";

    private static IEnumerable<string> References(SummaryRow[] rows) =>
        from row in rows
        where row.Indicator.Instance.UsesReference && (row.Scores.Problem.Reference is not null || row.Scores.HasPoints)
        let point = string.Join(", ", row.Scores.Reference.Select(value => Invariant($"{value:G6}")))
        let origin = row.Scores.Problem.Reference is null ? ", from the runs' fronts," : ""
        group row.Problem by $"({point}){origin}" into problems
        select $"Reference point {problems.Key} for {string.Join(", ", problems.Distinct())}.";

    private static IEnumerable<string> Estimates(SummaryRow[] rows) =>
        from problem in rows.Select(row => row.Scores.Problem).Distinct()
        where problem.IsEstimated
        select $"{problem.Label} is noisy, so its combined front and those of ehvi hold the models' estimates. "
            + "What was measured is in each run's evaluations.csv.";

    private static IEnumerable<string> Imports(SummaryRow[] rows)
    {
        var algorithms = rows.Select(row => row.Algorithm);
        string[] labels = [.. algorithms.Where(each => each.Instance is ImportedFronts).Select(each => each.Label)];
        if (labels.Length == 0)
            yield break;
        yield return $"The fronts of {string.Join(", ", labels.Distinct())} come from files. "
            + "Their budgets and constraints could not be checked.";
    }

    /// <summary>
    /// Which runs are of an earlier revision of an algorithm, where the table has runs of a later one too.
    /// </summary>
    private static IEnumerable<string> Revisions(SummaryRow[] rows)
    {
        var runs = rows.Select(row => row.Scores).Distinct().SelectMany(scores => scores.Runs).ToArray();
        if (runs.All(run => run.Record.Revision == 1))
            yield break;
        string[] earlier =
        [
            .. runs.Where(run => run.Record.Revision < run.Run.Chosen.LatestRevision)
                .CountBy(run => $"{run.Run.Algorithm.Label} on {run.Run.Problem.Label}")
                .Select(pair => $"{Numbers.Count(pair.Value, "run")} of {pair.Key}"),
        ];
        if (earlier.Length == 0)
            yield break;
        yield return "This table mixes two versions of an algorithm. The earlier version made "
            + $"{string.Join("; ", earlier)}. For runs of one version, run the experiment into a new folder.";
    }

    private static IEnumerable<string> Populations(SummaryRow[] rows) =>
        from row in rows
        where row.Algorithm.Instance is DirectedAlgorithm && row.Population != row.Algorithm.Instance.PopulationSize
        group row by (row.Population, row.Algorithm.Instance.PopulationSize) into sized
        select Invariant($"Reference directions set the population to {sized.Key.Population}, ")
            + Invariant($"in place of {sized.Key.PopulationSize}, for ")
            + $"{string.Join("; ", AlgorithmsOnProblems(sized))}.";

    private static IEnumerable<string> AlgorithmsOnProblems(IEnumerable<SummaryRow> rows) =>
        from row in rows
        group row.Algorithm.Label by row.Problem into labels
        group labels.Key by string.Join(", ", labels) into problems
        select $"{problems.Key} on {string.Join(", ", problems)}";

    private static IEnumerable<string> Budgets(SummaryRow[] rows) =>
        rows.DistinctBy(row => row.Problem).SelectMany(row => SizeAdvice.OnBudget(row.Scores.Problem));

    private static IEnumerable<string> Gaps(SummaryRow[] rows)
    {
        string[] sets =
        [
            .. rows.Where(row => row.BestKnown is not null)
                .Select(row =>
                    $"{Figures.Rounded(row.BestKnown!.Value.Volume, 6)} for "
                    + $"{Numbers.Count(row.Population, "point")} on "
                    + $"{row.Problem}{(row.BestKnown.Value.IsQuick ? " (by a quick search)" : "")}"
                )
                .Distinct(),
        ];
        if (sets.Length > 0)
            yield return "The gap is how far the mean is below the best known set of the population's size: "
                + $"{string.Join("; ", sets)}.";
        if (rows.Any(row => row.Gap < 0))
            yield return "A negative gap means that a front has more points than the population, "
                + "or beats the best set that was found.";
    }

    private static IEnumerable<string> Floors(SummaryRow[] rows)
    {
        string[] floors =
        [
            .. rows.Where(row => row.Scores.BestPossible.Floors.ContainsKey(row.Indicator.Label))
                .Select(row =>
                    $"{Figures.Rounded(row.Scores.BestPossible.Floors[row.Indicator.Label], 2)} on {row.Problem}"
                )
                .Distinct(),
        ];
        if (floors.Length > 0)
            yield return "The gaps in the sampled true front set a floor. "
                + $"Points on the front itself score about {string.Join(", ", floors)}.";
    }

    private static IEnumerable<string> OfRow(SummaryRow row)
    {
        string subject = $"{row.Algorithm.Label} on {row.Problem}";
        string mark = SummaryTables.MarkOf(row.Verdict).Trim();
        if (row.Verdict == PublishedVerdict.Impossible)
            yield return $"{mark} {subject}: the published value is impossible, since the whole true front has "
                + $"{Figures.Rounded(row.Scores.BestPossible.WholeFront!.Value.Estimate, 4)}.";
        if (row.Verdict == PublishedVerdict.AboveBestKnown)
            yield return $"{mark} {subject}: the published value is above the best known set "
                + $"of {Numbers.Count(row.Population, "point")}.";

        if (ProblemPenalties.Warning(row.Scores) is { } penalties)
            yield return penalties;
        if (row.Indicator.Instance.Caveat is { } remark)
            yield return remark;
        if (
            row.Indicator.Instance is { NeedsTrueFront: true } or { UsesReference: true }
            && row.Scores.Problem.Problem.TrueFront?.Caveat is { } caveat
        )
            yield return $"{row.Problem}: {caveat}";
        foreach ((string reason, int count) in row.Missing.CountBy(reason => reason))
            yield return $"{subject}: missing for {Numbers.Count(count, "run")}: {reason.TrimEnd('.')}.";
        RunRecord[] records =
        [
            .. row.Scores.Runs.Where(run => run.Run.Algorithm.Label == row.Algorithm.Label).Select(run => run.Record),
        ];
        if (records.Sum(record => record.Failed) is > 0 and long failed)
            yield return $"{subject}: {Numbers.Count(failed, "evaluation")} failed.";
        foreach (
            (string stop, int count) in records
                .Where(record => record.Evaluations < record.Budget)
                .CountBy(record => record.StopReason)
        )
            yield return $"{subject}: {Numbers.Count(count, "run")} ended early ({stop}).";
        int unfinished = row.Scores.Problem.Runs - row.Values.Length - row.Missing.Length;
        if (unfinished > 0)
            yield return $"{subject}: {Numbers.Count(unfinished, "run")} not finished.";
    }
}
