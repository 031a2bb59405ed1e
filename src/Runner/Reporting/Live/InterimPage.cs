using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>
/// <c>report.html</c> before the runs have ended: the explorer for each problem of the user's, and which runs have
/// finished. It also brings those problems' combined fronts up to date, so that <c>moeakit pick</c> agrees with it.
/// </summary>
internal sealed class InterimPage(Experiment experiment, ResultsFolder folder)
{
    private readonly ProblemEntry[] own = [.. experiment.Problems.Where(problem => problem.IsOwn)];
    private readonly Dictionary<string, Exploration> latest = [];
    private readonly Dictionary<string, Importance[]> importances = [];

    public HtmlPage Make(string extent, CancellationToken cancellation)
    {
        Section[] sections = [.. own.Select(problem => SectionOf(problem, cancellation)), FinishedRuns()];
        return new(ReportPage.Kind, experiment.Name, extent, sections);
    }

    /// <summary>Works out which variables matter, for later pages. It takes much longer than a page does.</summary>
    public void WeighVariables(CancellationToken cancellation)
    {
        foreach ((string label, Exploration designs) in latest)
            importances[label] = Importance.OfAll(designs, cancellation);
    }

    private Section SectionOf(ProblemEntry problem, CancellationToken cancellation)
    {
        var front = new CombinedFront(experiment, problem, folder) { Cancellation = cancellation };
        if (!problem.IsJournalled)
            front.Add(experiment.RunsOf(problem).Where(folder.IsFinished).SelectMany(folder.FrontOf));
        string noun = problem.Problem.Objectives.Length > 1 ? "trade-off" : "best design";
        var section = new Section($"{Numbers.Count(front.Write(), noun)} so far for {problem.Label}")
        {
            Link = problem.Label,
            IsOneOfProblems = own.Length > 1,
        };
        if (RunDesigns.Of(experiment, problem, folder, cancellation) is not { } designs)
            return section;

        latest[problem.Label] = designs;
        Importance[] weighed = importances.GetValueOrDefault(problem.Label)
            ?? [.. problem.Problem.Objectives.Select(objective => Importance.NotYet(objective.Name))];
        return section with { Explorer = ExplorerJson.Of(designs, weighed) };
    }

    private Section FinishedRuns()
    {
        TextTable.Row RowOf(ProblemEntry problem)
        {
            int finished = experiment.RunsOf(problem).Count(folder.IsFinished);
            return new([problem.Label, Numbers.Format(finished), Numbers.Format(experiment.RunsOf(problem).Count())]);
        }

        TextTable.Column[] columns = [new("problem"), new("finished", IsNumeric: true), new("of", IsNumeric: true)];
        string[] notes = ["The scores and plots come when all have ended."];
        return new("Runs") { Tables = [new("", columns, [.. experiment.Problems.Select(RowOf)], notes)] };
    }
}
