using System.Diagnostics;
using MoeaKit.Core;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Calls back once a run has spent long choosing survivors. That happens while the search is told a step's last result,
/// so a slow simulator is not mistaken for it, and a timer looks, since one choice may never end.
/// </summary>
internal sealed class SlowSelectionWatch : Observer, IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Stopwatch selecting = new();
    private readonly Timer timer;

    public SlowSelectionWatch(Action whenSlow) =>
        timer = new Timer(
            _ =>
            {
                if (selecting.Elapsed > Patience)
                    whenSlow();
            },
            null,
            Patience,
            TimeSpan.FromSeconds(1)
        );

    /// <summary>
    /// Whether the run selects by exact hypervolume in enough objectives for an estimate to be quicker.
    /// </summary>
    public static bool Suits(PlannedRun run) =>
        run.Problem.Problem.Objectives.Length >= 6 && run.Chosen.SelectsByExactHypervolume;

    public override void OnEvaluated(Solution solution) => selecting.Start();

    public void Dispose() => timer.Dispose();

    internal override void OnTold() => selecting.Stop();
}
