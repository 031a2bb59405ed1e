using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>How the results came about: what failed, and what is needed to repeat them.</summary>
internal static class Provenance
{
    private const int MaxFailures = 100;

    /// <summary>Each run that is unfinished, had evaluations fail or found nothing feasible.</summary>
    public static (PlannedRun Run, RunRecord? Record, bool IsEmpty)[] Troubled(
        Experiment experiment,
        IEnumerable<ProblemFigures> problems
    ) =>
        [
            .. from problem in problems
            let finished = problem.Scores.Runs.ToDictionary(
                run => (run.Run.Algorithm.Label, run.Run.Number),
                run => run.Record
            )
            let empty = problem.Empty.Select(run => (run.Algorithm.Label, run.Number)).ToHashSet()
            from run in experiment.RunsOf(problem.Scores.Problem)
            let key = (run.Algorithm.Label, run.Number)
            let record = finished.GetValueOrDefault(key)
            where record is null || record.Failed > 0 || empty.Contains(key)
            select (run, record, empty.Contains(key)),
        ];

    public static Section Failures((PlannedRun Run, RunRecord? Record, bool IsEmpty)[] troubled, ResultsFolder folder)
    {
        if (troubled.Length == 0)
            return new("Failures")
            {
                Paragraphs = ["Every run finished with a feasible front, and no evaluation failed."],
            };
        string Trouble(PlannedRun run, RunRecord? record, bool isEmpty) =>
            record is null
                ? "not finished"
                : string.Join(
                    "; ",
                    new[]
                    {
                        isEmpty ? "nothing feasible" : null,
                        record.Failed > 0
                            ? Invariant($"{record.Failed:N0} of {Numbers.Count(record.Evaluations, "evaluation")} ")
                                + Invariant($"failed{FirstError(run, folder)}")
                            : null,
                    }.OfType<string>()
                );

        TextTable.Row[] rows =
        [
            .. troubled
                .Take(MaxFailures)
                .Select(item => new TextTable.Row([
                    item.Run.Problem.Label,
                    item.Run.Algorithm.Label,
                    Numbers.Format(item.Run.Number),
                    Numbers.Format(item.Run.Seed),
                    Trouble(item.Run, item.Record, item.IsEmpty),
                ])),
        ];
        string cut =
            troubled.Length > rows.Length
                ? Invariant($"These are the first {rows.Length} of {troubled.Length:N0}. ")
                : "";
        return new("Failures")
        {
            Tables =
            [
                new(
                    "",
                    [new("problem"), new("algorithm"), new("run", true), new("seed", true), new("what happened")],
                    rows,
                    [$"{cut}{ResultsFolder.LogName} has the details of any error."]
                ),
            ],
        };
    }

    public static Section Settings(Experiment experiment, IEnumerable<ProblemScores> problems, ResultsFolder folder)
    {
        TextTable.Row RowOf(ProblemScores scores) =>
            new([
                scores.Problem.Label,
                Numbers.Format(scores.Reference.Count),
                Numbers.Format(scores.Problem.Problem.Space.Slots.Length),
                Numbers.Format(scores.Problem.Evaluations),
                scores.Problem.Runs == 1
                    ? Numbers.Format(experiment.Seed)
                    : Invariant($"{experiment.Seed} to {(long)experiment.Seed + scores.Problem.Runs - 1}"),
                Numbers.Join(scores.Reference, ", "),
            ]);

        TextTable.Column[] columns =
        [
            new("problem"),
            new("objectives", true),
            new("variables", true),
            new("evaluations", true),
            new("seeds"),
            new("reference point"),
        ];
        string file = JsonFile.TextOf(Manifest.Read(folder.PathOf(ResultsFolder.ManifestName)).Experiment);
        return new("Settings")
        {
            Paragraphs =
            [
                "To repeat the experiment, save the file below beside the original and give it to 'moeakit "
                    + "run'. One seed gives the same bytes on one kind of processor, operating system and runtime.",
            ],
            Tables =
            [
                new("", columns, [.. problems.Select(RowOf)], []),
                .. experiment.Problems.Where(entry => entry.IsOwn).Select(ProblemTable.Of),
            ],
            Listing = ("The experiment file, with every default filled in", file),
        };
    }

    private static string FirstError(PlannedRun run, ResultsFolder folder)
    {
        string? error = null;
        folder.ReadJournal(run, solutions =>
            error = solutions.Where(solution => solution.IsFailed).MinBy(solution => solution.Id)?.Error
        );
        return error is null ? "" : $", the first with: {error}";
    }
}
