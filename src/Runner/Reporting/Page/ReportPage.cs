using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary><c>report.html</c>: the answer, each problem's plots, the tables, what failed and the settings.</summary>
internal sealed class ReportPage(
    Experiment experiment,
    ResultsFolder folder,
    Summary summary,
    IReadOnlyList<TextTable> tables,
    IReadOnlyList<ProblemFigures> problems
)
{
    public const string Name = "report.html";
    public const string Kind = "report";

    private readonly ProblemScores[] scores = [.. problems.Select(problem => problem.Scores)];

    public void Write(CancellationToken cancellation)
    {
        var troubled = Provenance.Troubled(experiment, problems);
        Section failures = Provenance.Failures(troubled, folder);
        string trouble =
            $"{Numbers.Count(troubled.Length, "run")} did not finish, "
            + "had evaluations fail or found nothing feasible.";
        bool isOneOwnProblem = scores is [{ Problem.IsOwn: true }];
        List<Section> sections = [.. isOneOwnProblem ? OwnProblem(cancellation) : Comparison(cancellation)];
        if (scores.Any(problem => problem.Runs.Count > 0))
            sections.Add(new("Tables") { Tables = tables });
        if (summary.CriticalDifferences is { } ranks)
            sections.Add(new("Ranks over all the problems") { Link = "Ranks", Figures = [ranks] });
        sections.Add(failures);
        sections.Add(Provenance.Settings(experiment, scores, folder));

        var page = new HtmlPage(Kind, experiment.Name, Extent(), sections)
        {
            Warning = troubled.Length > 0 ? (trouble, failures) : null,
            Files = PlotFiles.PathsOf(problems, summary),
        };
        page.Write(folder.PathOf(Name));
    }

    private static Figure[] FiguresOf(ProblemFigures problem) =>
        [.. problem.Others.Prepend(problem.TradeOffs).OfType<Figure>()];

    /// <summary>An experiment on one problem of the user's opens with what was found for it.</summary>
    private IEnumerable<Section> OwnProblem(CancellationToken cancellation)
    {
        ProblemFigures problem = problems[0];
        yield return Explored(problem, cancellation) with
        {
            Link = "Answer",
        };
        if (scores[0].Problem.Algorithms.Count > 1)
            yield return Winners.Of(scores, summary) with
            {
                Link = "Algorithms",
            };
        if (FiguresOf(problem) is [_, ..] figures)
            yield return new("The search") { Figures = figures };
    }

    private IEnumerable<Section> Comparison(CancellationToken cancellation)
    {
        yield return Winners.Of(scores, summary) with
        {
            Link = "Answer",
        };
        foreach (ProblemFigures problem in problems)
        {
            ProblemEntry entry = problem.Scores.Problem;
            Figure[] figures = FiguresOf(problem);
            Section section = entry.IsOwn ? Explored(problem, cancellation) : new(entry.Label);
            if (!entry.IsOwn && figures.Length == 0)
                section = section with { Paragraphs = ["No finished run found anything feasible."] };
            yield return section with
            {
                Figures = figures,
                IsOneOfProblems = problems.Count > 1,
            };
        }
    }

    private Section Explored(ProblemFigures problem, CancellationToken cancellation)
    {
        Section section = TradeOffs.Of(problem, folder);
        if (RunDesigns.Of(experiment, problem.Scores.Problem, folder, cancellation) is not { } designs)
            return section;
        return section with { Explorer = ExplorerJson.Of(designs, Importance.OfAll(designs, cancellation)) };
    }

    private string Extent()
    {
        int finished = scores.Sum(problem => problem.Runs.Count);
        int planned = experiment.Runs.Count();
        string runs = Numbers.Count(planned, "run");
        if (finished < planned)
            runs = Invariant($"{finished:N0} of {runs} finished");
        string algorithms = Numbers.Count(experiment.Problems[0].Algorithms.Count, "algorithm");
        return $"{algorithms}, {Numbers.Count(problems.Count, "problem")}, {runs}";
    }
}
