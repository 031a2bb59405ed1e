using MoeaKit.Core;
using MoeaKit.Runner.Experiments;
using MoeaKit.Runner.Input;
using MoeaKit.Runner.Storage;

namespace MoeaKit.Runner.Results;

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

    private const string JournalName = "evaluations.csv";

    // The record comes last, since it marks the run as finished.
    private static readonly string[] RunFiles = [FrontName, LeastViolatingName, HistoryFile.Name, RecordName];

    public string Root => root;

    public string PathOf(string name) => Path.Combine(root, name);

    public string FolderOf(string problem, string algorithm) => Path.Combine(root, "runs", FolderName.Of(problem), FolderName.Of(algorithm));

    public string PathOf(PlannedRun run, string name) => Path.Combine(FolderOf(run.Problem.Label, run.Algorithm.Label), Numbers.Format(run.Number), name);

    public string CombinedFrontOf(ProblemEntry problem) => Path.Combine(root, "fronts", FolderName.Of(problem.Label) + ".csv");

    public bool IsFinished(PlannedRun run) => File.Exists(PathOf(run, RecordName)) && File.Exists(PathOf(run, FrontName))
        && (!run.Problem.IsJournalled || RecordOf(run).IsUnder(run.Problem.Evaluations, StoredSettings.StopOf(run.Problem)));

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
        if (!HoldsEvaluations(JournalOf(run))) return;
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

    /// <summary>For each run stored under some settings that holds any work: whether it is a journal that has yet to be finished.</summary>
    public IEnumerable<bool> WorkUnder(StoredSettings stored)
    {
        string folder = FolderOf(stored.ProblemLabel, stored.AlgorithmLabel);
        foreach (string run in Directory.Exists(folder) ? Directory.EnumerateDirectories(folder) : [])
        {
            string record = Path.Combine(run, RecordName), journal = Path.Combine(run, JournalName);
            if (HoldsEvaluations(journal))
                yield return !File.Exists(record) || !RunRecord.Read(record).IsUnder(stored.Evaluations, stored.Stop);
            else if (File.Exists(record))
                yield return false;
        }
    }

    public void Save(PlannedRun run, Result result, IEnumerable<Snapshot> history, TimeSpan time)
    {
        FrontFile.Write(PathOf(run, FrontName), run.Problem.Problem, result.Front);
        if (result.Front.Count == 0) FrontFile.Write(PathOf(run, LeastViolatingName), run.Problem.Problem, result.LeastViolating);
        else File.Delete(PathOf(run, LeastViolatingName));
        HistoryFile.Write(PathOf(run, HistoryFile.Name), run.Problem.Problem, history);
        RunRecord.Of(run, result, time).Write(PathOf(run, RecordName));
    }

    /// <summary>The text of a finished run's files, by name.</summary>
    public Dictionary<string, string> Export(PlannedRun run) =>
        RunFiles.Where(name => File.Exists(PathOf(run, name))).ToDictionary(name => name, name => File.ReadAllText(PathOf(run, name)));

    /// <summary>Saves a run that was done elsewhere. Only the names that a run has are looked at.</summary>
    public void Import(PlannedRun run, Dictionary<string, string> files)
    {
        foreach (string name in RunFiles.Where(files.ContainsKey)) WholeFile.Write(PathOf(run, name), writer => writer.Write(files[name]));
    }

    public RunRecord RecordOf(PlannedRun run) => RunRecord.Read(PathOf(run, RecordName));

    public IReadOnlyList<Solution> FrontOf(PlannedRun run) => FrontFile.Read(PathOf(run, FrontName), run.Problem.Problem);

    private static bool HoldsEvaluations(string journal)
    {
        if (!File.Exists(journal)) return false;
        using var lines = new StreamReader(TextInput.OpenShared(journal));
        return lines.ReadLine() is not null && lines.Peek() >= 0;
    }
}
