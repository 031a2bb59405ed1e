using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Makes again what finished runs have lost: from their journals or, if they are cheap, their seeds. Imported runs are
/// left to <see cref="FrontImport"/>.
/// </summary>
internal sealed class RunRepair(ResultsFolder folder, ILogger log, CancellationToken cancellation)
{
    public void Mend(IEnumerable<PlannedRun> runs, int jobs)
    {
        PlannedRun[] begun = [.. runs.Where(run => !run.IsImported && Directory.Exists(folder.PathOf(run, "")))];
        JobPool.ForEach(begun, jobs, (run, _) =>
        {
            cancellation.ThrowIfCancellationRequested();
            if (MendRecord(run) is { } record && ResultsFolder.IsCurrent(run, record))
                MendFindings(run, record);
        });
    }

    /// <summary>Null for a run that has to be taken up as an unfinished one.</summary>
    private RunRecord? MendRecord(PlannedRun run)
    {
        string path = folder.PathOf(run, ResultsFolder.RecordName);
        if (SpareCopy.Restore(path, RunRecord.FromJson))
            log.Warning("{Path} was missing or damaged, and is restored from its spare copy.", path);
        if (JsonFile.TryRead(path, RunRecord.FromJson) is { } record)
            return record;

        if (!File.Exists(path) && !File.Exists(folder.PathOf(run, ResultsFolder.FrontName)))
            return null;
        log.Warning("{Path} is missing or damaged, so the run is made again from {Source}.", path, SourceOf(run));
        SpareCopy.DeleteBoth(path);
        return null;
    }

    private void MendFindings(PlannedRun run, RunRecord record)
    {
        var stored = new FinishedRun(folder, run, record);
        string[] damaged = stored.DamagedFiles();
        if (!HasWholeJournal(run, record))
        {
            // Only the front is worth paying for again. Without it, the run counts as unfinished.
            if (damaged.Contains(ResultsFolder.FrontName))
                File.Delete(folder.PathOf(run, ResultsFolder.FrontName));
            return;
        }
        if (damaged.Length == 0)
            return;

        foreach (string path in damaged.Select(name => folder.PathOf(run, name)))
            log.Warning("{Path} was missing or damaged, and is made again from {Source}.", path, SourceOf(run));
        try
        {
            (Result result, IReadOnlyList<Snapshot> history) = RunDriver.Retrace(run, folder, record, cancellation);
            stored.Write(damaged, result, history);
        }
        catch (InvalidDataException error)
        {
            throw new Place(folder.JournalOf(run)).Error(error.Message);
        }
    }

    private bool HasWholeJournal(PlannedRun run, RunRecord record)
    {
        if (!run.Problem.IsJournalled)
            return true;
        long rows = Math.Max(0, LineCount.Of(folder.JournalOf(run)) - 1);
        if (rows >= record.Evaluations)
            return true;
        log.Warning(
            "{Path} has only {Rows} of the run's {Evaluations} evaluations. Restore it if you have a copy.",
            folder.JournalOf(run),
            rows,
            record.Evaluations
        );
        return false;
    }

    private static string SourceOf(PlannedRun run) => run.Problem.IsJournalled ? "its journal" : "its seed";
}
