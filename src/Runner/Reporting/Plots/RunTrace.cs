using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Reporting;

/// <summary>What the plots need of a finished run.</summary>
/// <param name="Scored">The run.</param>
/// <param name="Front">Its last front, with every objective minimised.</param>
/// <param name="Progress">
/// Its hypervolume, or with one objective its best value, after so many evaluations. Empty if it has no history that
/// can be read.
/// </param>
internal sealed record RunTrace(
    ScoredRun Scored,
    PointSet Front,
    IReadOnlyList<(double Evaluations, double Value)> Progress
)
{
    public const int Samples = 10_000;

    /// <summary>Whether exact volumes for every moment of every run would take too long.</summary>
    public static bool IsEstimated(ProblemScores scores) =>
        scores.Reference.Count switch
        {
            <= 4 => false,
            <= 6 => scores.Problem.Algorithms.Any(algorithm =>
                algorithm.Instance.PopulationSizeFor(scores.Problem.Problem) > 150
            ),
            _ => true,
        };

    public static RunTrace Of(
        ScoredRun run,
        ProblemScores scores,
        ResultsFolder folder,
        Action<string> warn,
        CancellationToken cancellation
    )
    {
        Problem problem = scores.Problem.Problem;
        IReadOnlyList<Snapshot> history = [];
        try
        {
            history = folder.HistoryOf(run.Run);
        }
        catch (InputException damage)
        {
            warn(damage.Message);
        }

        var signs = Signs.Of(problem.Objectives);
        double[] reference = signs.Turn(scores.Reference);
        var options = new HypervolumeOptions
        {
            Method = IsEstimated(scores) ? HypervolumeMethod.MonteCarlo : HypervolumeMethod.Auto,
            Samples = Samples,
        };
        double ValueOf(PointSet front)
        {
            if (reference.Length == 1)
                return front.Count > 0 ? signs.Turn(front[0][0], 0) : double.NaN;
            return front.Count > 0 ? Hypervolume.Of(front, reference, options, cancellation) : 0;
        }

        PointSet[] fronts = [.. history.Select(snapshot => scores.Penalties.RealPoints(signs.Turn(snapshot.Front)))];
        PointSet last = fronts.LastOrDefault() ?? scores.Penalties.RealPoints(folder.PointsOf(run.Run));
        IEnumerable<(double Evaluations, double Value)> progress = history.Zip(fronts, (snapshot, front) =>
            ((double)snapshot.Evaluations, ValueOf(front))
        );
        return new(run, last, [.. progress.Where(moment => double.IsFinite(moment.Value))]);
    }

    /// <summary>
    /// The value between the recorded moments, along a straight line. A run that has ended keeps its last.
    /// </summary>
    public double At(double evaluations)
    {
        int next = Progress.TakeWhile(moment => moment.Evaluations <= evaluations).Count();
        if (next == Progress.Count)
            return Progress[^1].Value;
        var (before, after) = (Progress[next - 1], Progress[next]);
        return before.Value
            + (after.Value - before.Value)
                * (evaluations - before.Evaluations)
                / (after.Evaluations - before.Evaluations);
    }
}
