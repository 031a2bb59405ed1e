using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>Where each file of a results folder lies, and the reading and writing of its runs.</summary>
internal sealed class ResultsFolder(string root)
{
    public const string ManifestName = "manifest.json";
    public const string LogName = "moeakit.log";
    public const string FrontName = "front.csv";
    public const string LeastViolatingName = "least-violating.csv";
    public const string RecordName = "run.json";

    /// <summary>What to do about any damaged file but a journal.</summary>
    public const string Cure = "'moeakit run FILE --out DIR' on this folder makes it again, and repeats no evaluation.";

    public const string JournalName = "evaluations.csv";

    // The record comes last, since it marks the run as finished.
    private static readonly string[] RunFiles = [.. FinishedRun.Files, RecordName, SpareCopy.NameOf(RecordName)];

    private static readonly EnumerationOptions DownToRuns = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = 3,
    };

    public string Root => root;

    public string PathOf(string name) => Path.Combine(root, name);

    public string FolderOf(string problem, string algorithm) =>
        Path.Combine(root, "runs", FolderName.Of(problem), FolderName.Of(algorithm));

    public string PathOf(PlannedRun run, string name) =>
        Path.Combine(FolderOf(run.Problem.Label, run.Algorithm.Label), Numbers.Format(run.Number), name);

    public string CombinedFrontOf(ProblemEntry problem) =>
        Path.Combine(root, "fronts", FolderName.Of(problem.Label) + ".csv");

    public bool IsFinished(PlannedRun run) =>
        File.Exists(PathOf(run, RecordName))
        && File.Exists(PathOf(run, FrontName))
        && (
            !run.Problem.IsJournalled
            || RecordOf(run).IsUnder(run.Problem.Evaluations, StoredSettings.StopOf(run.Problem))
        );

    /// <summary>Whether a run was done with the limits and the known results that it has now.</summary>
    public static bool IsCurrent(PlannedRun run, RunRecord record) =>
        record.IsUnder(run.Problem.Evaluations, StoredSettings.StopOf(run.Problem))
        && record.Known == run.Problem.Earlier.Fingerprint();

    /// <summary>Whether any run has left a record or a journal here.</summary>
    public bool HoldsRuns =>
        Directory.Exists(PathOf("runs"))
        && Directory
            .EnumerateFiles(PathOf("runs"), "*", DownToRuns)
            .Any(path => Path.GetFileName(path) is RecordName or JournalName);

    public string JournalOf(PlannedRun run) => PathOf(run, JournalName);

    /// <summary>Unbuffered, so that a line which could not be written is not written later, in part.</summary>
    public FileStream OpenJournal(PlannedRun run)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(JournalOf(run))!);
        // A bare header is of no value, and would not fit a problem whose columns have changed since.
        return new ResultStream(JournalOf(run), HoldsEvaluations(JournalOf(run)) ? FileMode.Open : FileMode.Create);
    }

    /// <summary>Hands over the run's journalled evaluations, if it has a journal.</summary>
    public void ReadJournal(PlannedRun run, Action<IEnumerable<Solution>> read)
    {
        if (!HoldsEvaluations(JournalOf(run)))
            return;
        using FileStream journal = TextInput.OpenShared(JournalOf(run));
        try
        {
            read(Journal.Read(journal, run.Problem.Problem));
        }
        catch (InvalidDataException error)
        {
            throw new Place(JournalOf(run)).Error(error.Message);
        }
    }

    /// <summary>
    /// For each run stored under some settings that holds any work: whether it is a journal that has yet to be
    /// finished.
    /// </summary>
    public IEnumerable<bool> WorkUnder(StoredSettings stored)
    {
        string folder = FolderOf(stored.ProblemLabel, stored.AlgorithmLabel);
        foreach (string run in Directory.Exists(folder) ? Directory.EnumerateDirectories(folder) : [])
        {
            RunRecord? record = SpareCopy.ReadEither(Path.Combine(run, RecordName), RunRecord.FromJson);
            if (HoldsEvaluations(Path.Combine(run, JournalName)))
                yield return record is null || !record.IsUnder(stored.Evaluations, stored.Stop);
            else if (record is not null)
                yield return false;
        }
    }

    public void Save(PlannedRun run, Result result, IEnumerable<Snapshot> history, TimeSpan time) =>
        new FinishedRun(this, run, RunRecord.Of(run, result, time)).Write(FinishedRun.Files, result, history);

    /// <summary>The text of a finished run's files, by name.</summary>
    public Dictionary<string, string> Export(PlannedRun run) =>
        RunFiles
            .Where(name => File.Exists(PathOf(run, name)))
            .ToDictionary(name => name, name => File.ReadAllText(PathOf(run, name)));

    /// <summary>Saves a run that was done elsewhere. Only the names that a run has are looked at.</summary>
    public void Import(PlannedRun run, Dictionary<string, string> files)
    {
        foreach (string name in RunFiles.Where(files.ContainsKey))
            WholeFile.Write(PathOf(run, name), writer => writer.Write(files[name]));
    }

    public RunRecord RecordOf(PlannedRun run) => RunRecord.Read(PathOf(run, RecordName));

    /// <summary>The designs of a finished run's front. An imported run has only points.</summary>
    public IReadOnlyList<Solution> FrontOf(PlannedRun run) =>
        run.IsImported ? [] : new FinishedRun(this, run, RecordOf(run)).ReadFront();

    /// <summary>Any finished run's front, minimised.</summary>
    public PointSet PointsOf(PlannedRun run) =>
        run.IsImported ? new FrontCopy(this, run).Read() : Solution.PointsOf(FrontOf(run));

    public IReadOnlyList<Snapshot> HistoryOf(PlannedRun run) => new FinishedRun(this, run, RecordOf(run)).ReadHistory();

    private static bool HoldsEvaluations(string journal)
    {
        if (!File.Exists(journal))
            return false;
        using var lines = new StreamReader(TextInput.OpenShared(journal));
        return lines.ReadLine() is not null && lines.Peek() >= 0;
    }
}
