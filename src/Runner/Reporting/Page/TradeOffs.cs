using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// What was found for a user's own problem: its trade-offs or, with nothing feasible, its nearest misses.
/// </summary>
internal static class TradeOffs
{
    public static Section Of(ProblemFigures figures, ResultsFolder folder)
    {
        ProblemEntry entry = figures.Scores.Problem;
        Problem problem = entry.Problem;
        if (figures.Best.Count == 0 && figures.Scores.HasPoints)
            return new($"Only imported fronts have anything feasible for {entry.Label}") { Link = entry.Label };
        if (figures.Best.Count == 0)
            return NothingFeasible(figures, folder);

        string file = $"fronts/{Path.GetFileName(folder.CombinedFrontOf(entry))}";
        string choosing = figures.Best.Count > 1 ? ", and 'moeakit pick' chooses among its rows" : "";
        string?[] paragraphs = [$"Every digit is in {file}{choosing}.", ProblemPenalties.Warning(figures.Scores)];
        string title = problem.Objectives.Length == 1 ? "The best design" : "The best design for each objective";
        return new(Finding(figures))
        {
            Link = entry.Label,
            Paragraphs = [.. paragraphs.OfType<string>()],
            Tables =
            [
                TableOf(
                    title,
                    problem,
                    [
                        .. problem.Objectives.Select(
                            (objective, j) =>
                                (
                                    $"{(objective.IsMaximized ? "most" : "least")} {objective.Name}",
                                    figures.Best.MinBy(solution => solution.Minimized[j])!
                                )
                        ),
                    ]
                ),
            ],
        };
    }

    /// <summary>What was found on a problem that has something feasible, as a headline.</summary>
    public static string Finding(ProblemFigures figures)
    {
        ProblemEntry entry = figures.Scores.Problem;
        if (entry.Problem.Objectives is not [var objective])
            return $"{Numbers.Count(figures.Best.Count, "trade-off")} found for {entry.Label}";
        string best = SolutionTips.Quantity(figures.Best[0].Objectives[0], objective.Unit);
        return $"The best {objective.Name} found for {entry.Label} is {best}";
    }

    private static Section NothingFeasible(ProblemFigures figures, ResultsFolder folder)
    {
        ProblemEntry entry = figures.Scores.Problem;
        (string, Solution)[] misses =
        [
            .. figures
                .Scores.Runs.Select(run => folder.PathOf(run.Run, ResultsFolder.LeastViolatingName))
                .Where(File.Exists)
                .SelectMany(path => FrontFile.Read(path, entry.Problem))
                .OrderBy(solution => solution.Violation)
                .Take(5)
                .Select(solution => ($"violation {SolutionTips.Number(solution.Violation)}", solution)),
        ];
        return new(
            figures.Scores.Runs.Count == 0
                ? $"No run on {entry.Label} has finished"
                : $"Nothing feasible was found for {entry.Label}"
        )
        {
            Link = entry.Label,
            Paragraphs =
                misses.Length > 0
                    ? ["Check the limits under Settings against these designs, or raise 'evaluations'."]
                    : [],
            Tables = misses.Length > 0 ? [TableOf("The nearest misses", entry.Problem, misses)] : [],
        };
    }

    private static TextTable TableOf(string title, Problem problem, (string Name, Solution Solution)[] designs)
    {
        Tips values = SolutionTips.Of(title, problem, designs.Select(design => design.Solution));
        return new(
            values.Heading,
            [new("design"), .. values.Names.Select(name => new TextTable.Column(name, IsNumeric: true))],
            [.. designs.Zip(values.Rows, (design, row) => new TextTable.Row([design.Name, .. row]))],
            []
        );
    }
}
