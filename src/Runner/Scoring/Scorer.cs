using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Scoring;

/// <summary>
/// Scores the finished runs that a folder holds, one problem at a time, and writes each problem's combined front.
/// </summary>
internal sealed class Scorer(Experiment experiment, ResultsFolder folder, int jobs, Action<string> note)
{
    private readonly int total = experiment.Runs.Count(folder.IsFinished);
    private int scored;

    public (string Text, double Fraction) Progress() =>
        (Invariant($"scored {scored}/{total} runs"), (double)scored / Math.Max(total, 1));

    public IReadOnlyList<ProblemScores> ScoreAll(CancellationToken cancellation) =>
        [.. experiment.Problems.Select(problem => ScoreRuns(problem, cancellation))];

    private ProblemScores ScoreRuns(ProblemEntry entry, CancellationToken cancellation)
    {
        Problem problem = entry.Problem;
        PlannedRun[] runs = [.. experiment.RunsOf(entry).Where(folder.IsFinished)];
        var fronts = new PointSet[runs.Length];
        var combined = new CombinedFront(experiment, entry, folder) { Note = note, Cancellation = cancellation };
        JobPool.ForEach(runs, jobs, (run, i) =>
        {
            cancellation.ThrowIfCancellationRequested();
            IReadOnlyList<Solution> front = folder.FrontOf(run);
            fronts[i] = run.IsImported ? folder.PointsOf(run) : Solution.PointsOf(front);
            combined.Add(front);
        });
        int tradeOffs = combined.Write();
        Penalties penalties = ProblemPenalties.Of(entry, runs, fronts, folder);
        fronts = Array.ConvertAll(fronts, penalties.RealPoints);

        var signs = Signs.Of(problem.Objectives);
        (double Min, double Max)[] found = signs.Turn(ReferencePoints.Extent(fronts, problem.Objectives.Length));
        IReadOnlyList<double> reference = entry.Reference ?? ReferencePoints.Beyond(found, signs.Maximized);
        IReadOnlyList<(double Min, double Max)> extent = problem.TrueFront?.Extent() ?? found;
        var recorder = new AnswerRecorder(entry, extent);
        var context = new IndicatorContext(problem.Objectives, reference, extent, recorder.TrueFront);

        var results = new ScoredRun[runs.Length];
        JobPool.ForEach(runs, jobs, (run, i) =>
        {
            results[i] = new(
                run,
                folder.RecordOf(run),
                fronts[i].Count,
                entry.Indicators.ToDictionary(x => x.Label, x => x.Instance.Measure(fronts[i], context, cancellation))
            );
            Interlocked.Increment(ref scored);
        });
        var bestPossible = BestPossible.Of(entry, experiment.Published, reference, context, jobs, cancellation);
        var scores = new ProblemScores(entry, reference, bestPossible, results, tradeOffs) { Penalties = penalties };
        recorder.Write(folder, scores, fronts, context);
        return scores;
    }
}
