using System.Collections.Concurrent;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Scoring;
using MoeaKit.Runner.Storing;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Reporting;

/// <summary>The last stage: from the runs that a folder holds to its scores, tables, plots and report.</summary>
internal sealed class Publisher(Experiment experiment, ResultsFolder folder, Terminal terminal)
{
    /// <summary>The label of the algorithm that the others are tested against; null for the first.</summary>
    public string? Baseline { get; init; }

    public void Publish(int jobs, CancellationToken cancellation)
    {
        var scorer = new Scorer(experiment, folder, jobs, terminal.Note);
        IReadOnlyList<ProblemScores> scores = [];
        bool mayBeSlow = experiment.Problems.Any(problem =>
            problem.Problem.Objectives.Length >= 8
            && problem.Indicators.Any(indicator => indicator.Instance is { MeasuresVolume: true, Caveat: null })
        );
        new ProgressDisplay(terminal, scorer.Progress)
        {
            Quiet = TimeSpan.FromSeconds(mayBeSlow ? 5 : 1),
            Hint = mayBeSlow
                ? "Exact scores are slow in so many objectives. The runs are saved; 'indicators: "
                    + "[{name: hv, method: monte-carlo}]' estimates them quickly."
                : null,
        }.While(() => scores = scorer.ScoreAll(cancellation));

        var summary = Summary.Of(scores, experiment.Published, Baseline);
        IReadOnlyList<TextTable> tables = SummaryTables.Of(summary);
        RecordReferences(scores);
        SummaryFiles.WriteRuns(folder.PathOf("runs.csv"), scores);
        SummaryFiles.WriteSummary(folder.PathOf("summary.csv"), summary.Rows);
        SummaryFiles.WriteOverallRanks(folder.PathOf("friedman.csv"), summary.Overall);
        WholeFile.Write(folder.PathOf("summary.tex"), writer => LatexTables.Write(writer, experiment.Name, tables));
        WholeFile.Write(folder.PathOf(PaperTables.Name), writer => PaperTables.Write(writer, experiment.Name, summary));
        WholeFile.Write(folder.PathOf("summary.md"), writer => MarkdownTables.Write(writer, experiment.Name, tables));
        if (scores.Any(problem => problem.Runs.Count > 0))
            TerminalTables.Print(terminal, tables);
        terminal.Out.Flush();
        WarnOfUnusedFigures(summary);
        List<ProblemFigures> figures = WriteReport(scores, summary, tables, jobs, cancellation);
        foreach (ProblemFigures problem in figures)
            PointToPick(problem);
    }

    private void PointToPick(ProblemFigures figures)
    {
        if (figures.Best.Count == 0)
            return;
        ProblemEntry entry = figures.Scores.Problem;
        string command = $"moeakit pick {Terminal.Argument(folder.CombinedFrontOf(entry))}";
        terminal.Note(
            entry.Problem.Objectives.Length == 1
                ? $"{TradeOffs.Finding(figures)}. To see its design: {command}"
                : $"{entry.Label}: {Numbers.Count(figures.Best.Count, "trade-off")} found. To choose one: {command}"
        );
    }

    private void WarnOfUnusedFigures(Summary summary)
    {
        if (
            experiment.Published.All.Except(summary.Rows.Select(row => row.Published)).ToArray()
            is not [{ } first, ..] unused
        )
            return;
        terminal.Note(
            $"warning: the tables leave out {Numbers.Count(unused.Length, "published figure")} "
                + "whose labels are not in this experiment, "
                + $"such as {first.Indicator} of {first.Algorithm} on {first.Problem}."
        );
    }

    private List<ProblemFigures> WriteReport(
        IReadOnlyList<ProblemScores> scores,
        Summary summary,
        IReadOnlyList<TextTable> tables,
        int jobs,
        CancellationToken cancellation
    )
    {
        List<ProblemFigures> figures = [];
        ConcurrentQueue<string> warnings = [];
        new ProgressDisplay(terminal, () =>
            (Invariant($"plotted {figures.Count}/{scores.Count} problems"), (double)figures.Count / scores.Count)
        )
        {
            Quiet = TimeSpan.FromSeconds(5),
        }.While(() =>
        {
            foreach (ProblemScores problem in scores)
                figures.Add(ProblemFigures.Of(problem, summary, folder, jobs, warnings.Enqueue, cancellation));
            PlotFiles.Write(folder, PlotFiles.PathsOf(figures, summary), jobs, cancellation);
            new ReportPage(experiment, folder, summary, tables, figures).Write(cancellation);
        });
        foreach (string warning in warnings.Order(StringComparer.Ordinal))
            terminal.Note($"warning: {warning}");
        terminal.Note($"The report is {folder.PathOf(ReportPage.Name)}");
        return figures;
    }

    /// <summary>A reference point taken from the fronts is known only now.</summary>
    private void RecordReferences(IReadOnlyList<ProblemScores> scores)
    {
        string path = folder.PathOf(ResultsFolder.ManifestName);
        Manifest manifest = Manifest.Read(path);
        foreach (ProblemScores problem in scores)
            manifest.Columns[problem.Problem.Label]!["reference"] = ExperimentJson.Array(problem.Reference);
        manifest.Write(path);
    }
}
