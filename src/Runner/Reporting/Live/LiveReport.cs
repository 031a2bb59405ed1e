using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Reporting;

/// <summary>Refreshes <c>report.html</c> from the results folder while runs go on, on a thread of its own.</summary>
internal sealed class LiveReport(Experiment experiment, ResultsFolder folder, ILogger log)
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.5);

    private readonly InterimPage page = new(experiment, folder);
    private readonly Pacing refreshing = new(expectedCost: TimeSpan.Zero, TimeProvider.System);
    private readonly Pacing weighing = new(expectedCost: TimeSpan.FromSeconds(0.25), TimeProvider.System);
    private double? shownFraction;

    /// <summary>Hears the page's path when it is first written.</summary>
    public Action<string>? Started { get; init; }

    private string PagePath => folder.PathOf(ReportPage.Name);

    public void While(Func<(string Text, double Fraction)> readProgress, Action work)
    {
        using var ended = new CancellationTokenSource();
        var follower = new Thread(() => Follow(readProgress, ended.Token))
        {
            Name = "Live report",
            IsBackground = true,
        };
        follower.Start();
        try
        {
            work();
        }
        finally
        {
            ended.Cancel();
            follower.Join();
        }
    }

    /// <summary>Leaves a page that says so in place of one that follows the run, if there is one.</summary>
    public void Interrupted()
    {
        const string Extent = "The experiment was interrupted. The same command does the rest.";
        if (shownFraction is not null)
            Try(() => page.Make(Extent, CancellationToken.None).Write(PagePath));
    }

    private void Follow(Func<(string Text, double Fraction)> readProgress, CancellationToken ended)
    {
        while (!ended.WaitHandle.WaitOne(Tick))
        {
            if (!refreshing.IsDue)
                continue;
            (string text, double fraction) = readProgress();
            if (fraction == shownFraction)
                continue;

            refreshing.Do(() => Try(() => Refresh(text, fraction, ended)));
            if (weighing.IsDue)
                weighing.Do(() => Try(() => page.WeighVariables(ended)));
        }
    }

    private void Refresh(string text, double fraction, CancellationToken ended)
    {
        string progress = Invariant($"Running: {text}, {Math.Floor(100 * fraction)}%, at {DateTime.Now:HH:mm:ss}.");
        string extent = Numbers.Count(experiment.Runs.Count(), "run");
        (page.Make(extent, ended) with { Progress = progress }).Write(PagePath);
        if (shownFraction is null)
            Started?.Invoke(PagePath);
        shownFraction = fraction;
    }

    /// <summary>No fault of the page may end the runs. One that lasts is reported with the final page.</summary>
    private void Try(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            if (error is not OperationCanceledException)
                log.Information(error, "The report was not refreshed.");
        }
    }
}
