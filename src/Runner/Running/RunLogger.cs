using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using Serilog;
using Serilog.Events;

namespace MoeaKit.Runner.Running;

/// <summary>Tells the log, and the user where it matters, what happens to one run.</summary>
internal sealed class RunLogger(PlannedRun run, ILogger log) : Observer
{
    private const int FailuresShown = 3;

    private readonly string name = run.ToString();
    private readonly HashSet<string> shown = [];
    private bool hasHiddenOne;
    private bool hasRetried;

    public override void OnResumed(Resumption resumption)
    {
        string replayed = Numbers.Count(resumption.Evaluations, "evaluation");
        if (resumption.Diverged)
            log.Warning(
                "{Run}: the replay of its journal diverged, so it goes on from the best solutions "
                    + "of those {Replayed}, and will differ from an unbroken run.",
                name,
                replayed
            );
        else
            log.Notice().Information("{Run}: resumed from the {Replayed} in its journal.", name, replayed);
    }

    public override void OnEvaluated(Solution solution)
    {
        if (!solution.IsFailed)
            return;
        string design =
            string.Join(
                ' ',
                solution.Variables.Take(20).Select((value, i) => run.Problem.Problem.Space.Slots[i].Format(value))
            ) + (solution.Variables.Length > 20 ? " ..." : "");
        bool isShown = shown.Count < FailuresShown && shown.Add(solution.Error);
        log.Write(
            isShown ? LogEventLevel.Warning : LogEventLevel.Information,
            "{Run}: evaluation {Id} failed, on {Design}: {Reason}",
            name,
            solution.Id,
            design,
            solution.Error
        );
        if (!isShown && !hasHiddenOne)
            log.Notice().Information("{Run}: repeated and further failures go only to the log.", name);
        hasHiddenOne |= !isShown;
    }

    internal override void OnRetrying(Solution crash)
    {
        ILogger destination = hasRetried ? log : log.Notice();
        destination.Information("{Run}: evaluation {Id} is tried again, after: {Reason}", name, crash.Id, crash.Error);
        hasRetried = true;
    }

    public void Ended(Result result, TimeSpan time)
    {
        log.Information(
            "{Run} (seed {Seed}): {Solutions} solutions from {Evaluations} evaluations in {Seconds:0.000} s",
            name,
            run.Seed,
            result.Front.Count,
            result.Evaluations,
            time.TotalSeconds
        );
        if (result.FailedEvaluations > 0)
            log.Warning(
                "{Run}: {Failed} of {Evaluations} evaluations failed, and were ranked last.",
                name,
                result.FailedEvaluations,
                result.Evaluations
            );
        if (result.Front.Count == 0)
            log.Warning("{Run}: nothing feasible was found. The nearest misses are in its least-violating.csv.", name);
        if (EarlyEnd(result.StopReason) is { } reason)
            log.Notice()
                .Information(
                    "{Run}: ended after {Evaluations} evaluations, since {Reason}.",
                    name,
                    result.Evaluations,
                    reason
                );
    }

    private static string? EarlyEnd(StopReason reason) =>
        reason switch
        {
            StopReason.Exhausted => "every possible design has been evaluated",
            StopReason.Seconds => "its time ran out",
            StopReason.Hypervolume => "it reached the target hypervolume",
            StopReason.Stagnation => "it had stopped improving",
            _ => null,
        };
}
