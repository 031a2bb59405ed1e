using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>A front to draw.</summary>
/// <param name="Points">In the objectives' own signs.</param>
/// <param name="Designs">The solution of each point; null for a front from another tool.</param>
internal sealed record PlottedFront(double[][] Points, IReadOnlyList<Solution>? Designs)
{
    public static PlottedFront Of(IReadOnlyList<Solution> designs) =>
        new([.. designs.Select(design => design.Objectives.ToArray())], designs);

    /// <summary>A finished run's front, without penalties.</summary>
    public static PlottedFront Of(PlannedRun run, ProblemScores scores, ResultsFolder folder)
    {
        if (!run.IsImported)
            return Of(scores.WithoutPenalties(folder.FrontOf(run)));
        PointSet points = scores.Penalties.RealPoints(folder.PointsOf(run));
        return new(Signs.Of(run.Problem.Problem.Objectives).Turn(points).ToRows(), Designs: null);
    }

    public Tips TipsFor(string heading, Problem problem, int[] rows)
    {
        if (Designs is { } designs)
            return SolutionTips.Of(heading, problem, rows.Select(row => designs[row]));
        string[] names = [.. problem.Objectives.Select(each => PlotAxis.WithRemark(each.Name, each.Unit))];
        return new(heading, names, [.. rows.Select(row => Array.ConvertAll(Points[row], SolutionTips.Number))]);
    }
}
