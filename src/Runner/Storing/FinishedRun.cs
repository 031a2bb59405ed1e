using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>A finished run's findings. Each file is held against the run's record, so none is read in part.</summary>
internal sealed class FinishedRun(ResultsFolder folder, PlannedRun run, RunRecord record)
{
    private const string Front = ResultsFolder.FrontName;
    private const string Misses = ResultsFolder.LeastViolatingName;
    private const string History = HistoryFile.Name;

    /// <summary>The files that a search makes, and can make again.</summary>
    public static IReadOnlyList<string> Files { get; } = [Front, Misses, History];

    private Problem Problem => run.Problem.Problem;

    /// <summary>The front, and a check of the nearest misses that stand in for an empty one.</summary>
    public IReadOnlyList<Solution> ReadFront()
    {
        IReadOnlyList<Solution> front = ReadSolutions(Front);
        if (front.Count == 0 && File.Exists(PathOf(Misses)))
            ReadSolutions(Misses);
        return front;
    }

    /// <summary>The snapshots in order of time; none if there is no such file.</summary>
    public IReadOnlyList<Snapshot> ReadHistory()
    {
        IReadOnlyList<Snapshot> history = HistoryFile.Read(PathOf(History), Problem);
        bool isCut = record.Lines is null ? FinalSizeIn(history) < FrontRows() : HasLostLines(History);
        return isCut && File.Exists(PathOf(History)) ? throw Cut(History) : history;
    }

    /// <summary>The names of the files that are missing, cut or unreadable.</summary>
    public string[] DamagedFiles()
    {
        IEnumerable<string> usual = FrontRows() == 0 ? Files : [Front, History];
        return [.. (record.Lines?.Keys ?? usual).Intersect(Files).Where(IsDamaged)];
    }

    /// <summary>Writes some of the files from a result, and then the record with the lines of all.</summary>
    public void Write(IEnumerable<string> names, Result result, IEnumerable<Snapshot> history)
    {
        foreach (string name in names)
        {
            if (name == History)
                HistoryFile.Write(PathOf(name), Problem, history);
            else if (name == Front)
                FrontFile.Write(PathOf(name), Problem, result.Front);
            else if (result.Front.Count == 0)
                FrontFile.Write(PathOf(name), Problem, result.LeastViolating);
            else
                File.Delete(PathOf(name));
        }
        var lines = Files.Where(name => File.Exists(PathOf(name))).ToDictionary(name => name, LinesOf);
        (record with { Lines = lines }).Write(PathOf(ResultsFolder.RecordName));
    }

    private bool IsDamaged(string name)
    {
        if (!File.Exists(PathOf(name)))
            return true;
        try
        {
            if (name == History)
                ReadHistory();
            else
                ReadSolutions(name);
            return false;
        }
        catch (InputException)
        {
            return true;
        }
    }

    private IReadOnlyList<Solution> ReadSolutions(string name)
    {
        IReadOnlyList<Solution> solutions = FrontFile.Read(PathOf(name), Problem);
        if (record.Lines is not null)
            return HasLostLines(name) ? throw Cut(name) : solutions;

        // Format 1 has no counts. But a whole file ends its last line, and the history ends with the front.
        bool isCut = LinesOf(name) <= solutions.Count || (name == Front && solutions.Count < FinalSizeInHistory());
        return isCut ? throw Cut(name) : solutions;
    }

    private long FinalSizeInHistory()
    {
        try
        {
            return FinalSizeIn(HistoryFile.Read(PathOf(History), Problem));
        }
        catch (InputException)
        {
            return -1;
        }
    }

    /// <summary>The size of the front with which a history ends; -1 if it stops short of the run's end.</summary>
    private long FinalSizeIn(IReadOnlyList<Snapshot> history) =>
        history is [.., var last] && last.Evaluations == record.Evaluations ? last.Front.Count : -1;

    private long FrontRows() => LinesOf(Front) - 1;

    private bool HasLostLines(string name) => LinesOf(name) < record.Lines?.GetValueOrDefault(name);

    private long LinesOf(string name) => LineCount.Of(PathOf(name));

    private string PathOf(string name) => folder.PathOf(run, name);

    private InputException Cut(string name) =>
        new Place(PathOf(name)).Error($"this file has been cut short. {ResultsFolder.Cure}");
}
