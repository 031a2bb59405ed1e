using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>Chooses one copy of each run among some folders, and brings those together.</summary>
internal sealed class RunMerge
{
    private readonly List<(PlannedRun Run, ResultsFolder From)> chosen = [];

    /// <summary>
    /// Reads each chosen run, so that damage is blamed on the folder that has it and before anything is written.
    /// </summary>
    public RunMerge(
        Experiment experiment,
        IReadOnlyList<StoredFolder> inputs,
        Action<string> note,
        CancellationToken cancellation
    )
    {
        // A folder may also keep runs that its experiment has dropped, whose settings were not compared.
        ILookup<(string, string), ResultsFolder> holders = (
            from input in inputs
            from problem in input.Experiment.Problems
            from algorithm in problem.Algorithms
            select (Pair: (problem.Label, algorithm.Label), input.Folder)
        ).ToLookup(entry => entry.Pair, entry => entry.Folder);
        int repeated = 0;
        foreach (PlannedRun run in experiment.Runs)
        {
            cancellation.ThrowIfCancellationRequested();
            IEnumerable<ResultsFolder> folders = holders[(run.Problem.Label, run.Algorithm.Label)];
            if (folders.Where(folder => folder.IsFinished(run)).ToArray() is [var first, .. var others])
            {
                _ = first.PointsOf(run);
                chosen.Add((run, first));
                repeated += Math.Min(others.Length, 1);
                foreach (
                    ResultsFolder other in others.Where(other =>
                        File.ReadAllText(other.PathOf(run, ResultsFolder.FrontName))
                        != File.ReadAllText(first.PathOf(run, ResultsFolder.FrontName))
                    )
                )
                    note(
                        $"warning: {run} has another front in {other.Root} than in {first.Root}, "
                            + "which is the one used. Runs drift apart across kinds of machine, and under a time limit."
                    );
            }
            else if (
                folders.MaxBy(folder => JournalSize(folder, run)) is { } furthest
                && JournalSize(furthest, run) > 0
            )
            {
                chosen.Add((run, furthest));
            }
        }
        if (repeated > 0)
            note($"{Numbers.Count(repeated, "run")} found more than once, and counted once.");
    }

    /// <summary>
    /// What the folder has already is kept, unless it is an unfinished run and the copy has got further.
    /// </summary>
    public void CopyInto(ResultsFolder into, CancellationToken cancellation)
    {
        foreach ((PlannedRun run, ResultsFolder from) in chosen)
        {
            cancellation.ThrowIfCancellationRequested();
            // An imported front may have been copied again since the last merge.
            if (into.IsFinished(run) && !run.IsImported)
                continue;
            if (!from.IsFinished(run) && JournalSize(from, run) <= JournalSize(into, run))
                continue;
            Directory.CreateDirectory(into.PathOf(run, ""));
            SpareCopy.DeleteBoth(into.PathOf(run, ResultsFolder.RecordName));
            new KeptFolders(from.PathOf(run, "")).CopyTo(new KeptFolders(into.PathOf(run, "")));
            // The record marks a run as finished, so it comes last.
            IEnumerable<FileInfo> files = new DirectoryInfo(from.PathOf(run, ""))
                .GetFiles()
                .Where(file => file.Extension != WholeFile.PartialSuffix)
                .OrderBy(file => file.Name.Contains(ResultsFolder.RecordName, StringComparison.Ordinal));
            foreach (FileInfo file in files)
                WholeFile.Copy(file.FullName, into.PathOf(run, file.Name));
        }
    }

    private static long JournalSize(ResultsFolder folder, PlannedRun run) =>
        new FileInfo(folder.JournalOf(run)) is { Exists: true } journal ? journal.Length : 0;
}
