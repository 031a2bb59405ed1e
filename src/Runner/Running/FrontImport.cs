using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;
using Serilog;

namespace MoeaKit.Runner.Running;

/// <summary>
/// Brings in the fronts that other tools found. All are read before any run starts, so that a mistake costs nothing.
/// </summary>
internal sealed class FrontImport
{
    private readonly string experimentFolder;
    private readonly List<(PlannedRun Run, string Path, PointSet Front)> fronts = [];
    private readonly Dictionary<(string Algorithm, string Path), (string Problem, PointFile File)> files = [];
    private readonly List<string> warnings = [];
    private readonly List<string> assumptions = [];

    private FrontImport(string experimentFolder) => this.experimentFolder = experimentFolder;

    /// <summary>Reads the files of those runs that are imported.</summary>
    public static FrontImport Read(IEnumerable<PlannedRun> runs, string experimentFile)
    {
        var import = new FrontImport(Path.GetDirectoryName(experimentFile) ?? "");
        foreach (PlannedRun run in runs)
        {
            if (run.Algorithm.Instance is ImportedFronts source)
                import.Add(run, source);
        }
        return import;
    }

    /// <summary>Leaves each of the runs finished, whatever the folder had of it.</summary>
    public void CopyInto(ResultsFolder folder, ILogger log, CancellationToken cancellation)
    {
        foreach (string warning in warnings)
            log.Warning("{Warning}", warning);
        foreach (string assumption in assumptions)
            log.Information("{Assumption}", assumption);
        foreach ((PlannedRun run, string path, PointSet front) in fronts)
        {
            cancellation.ThrowIfCancellationRequested();
            if (new FrontCopy(folder, run).Update(front))
                log.Notice().Information("{Path} differs from the folder's copy, and is copied again.", path);
        }
        if (fronts.Count > 0)
            log.Notice().Information("{Fronts} read from other tools.", Numbers.Count(fronts.Count, "front"));
    }

    private void Add(PlannedRun run, ImportedFronts source)
    {
        Place place = run.Algorithm.Configured.Source[ImportedFronts.Key]!.Place;
        string path = Path.Combine(experimentFolder, source.PathOf(run));
        if (!File.Exists(path))
        {
            throw place.Error(
                $"there is no file '{path}' for {run}. A path is taken from the experiment's folder, "
                    + "and each of the 'runs' needs a front."
            );
        }

        var key = (run.Algorithm.Label, path);
        if (!files.ContainsKey(key))
            files[key] = (run.Problem.Label, ReadFile(path, source, run.Problem));
        (string problem, PointFile file) = files[key];
        if (problem != run.Problem.Label)
        {
            throw place.Error(
                $"'{path}' would be the front of both {problem} and {run.Problem.Label}. "
                    + "Put {problem} in the path."
            );
        }
        PointSet points = source.HasFilePerRun ? AllOf(file) : SetOf(file, run);
        fronts.Add((run, path, FrontAmong(points, source, run.Problem.Problem)));
    }

    private PointFile ReadFile(string path, ImportedFronts source, ProblemEntry entry)
    {
        IReadOnlyList<Objective> objectives = entry.Problem.Objectives;
        if (source.Negated)
            objectives = [.. objectives.Select(objective => Objective.Minimize(objective.Name))];
        var choice = new ColumnChoice(source.Columns) { Wanted = objectives };
        var options = new TableOptions { Note = note => assumptions.Add(WithKeys(note)) };
        PointFile file;
        try
        {
            file = PointFileReader.Read(path, choice, options);
        }
        catch (InputException error)
        {
            throw new InputException(WithKeys(error.Message));
        }

        if (file.Objectives == objectives.Count)
            return file;
        string cure =
            file.Objectives > objectives.Count
                ? Invariant($"Pick the objectives, as in 'columns: 1-{objectives.Count}'.")
                : "Check that it is a front of that problem.";
        throw new Place(path).Error(
            $"its points have {Numbers.Count(file.Objectives, "objective")}, "
                + Invariant($"but {entry.Label} has {objectives.Count}. {cure}")
        );
    }

    /// <summary>The reader's advice names the commands' flags, which an experiment has as keys.</summary>
    private static string WithKeys(string message) =>
        message
            .Replace("--columns", "'columns'", StringComparison.Ordinal)
            .Replace("--maximize", "'negated'", StringComparison.Ordinal);

    private PointSet AllOf(PointFile file)
    {
        if (file.Sets.Count > 1)
            warnings.Add(Invariant($"{file.Source}: its {file.Sets.Count} sets are taken together as one front."));
        return file.United().Sets[0];
    }

    private static PointSet SetOf(PointFile file, PlannedRun run)
    {
        if (run.Number <= file.Sets.Count)
            return file.Sets[run.Number - 1];
        throw new Place(file.Source).Error(
            $"it has {Numbers.Count(file.Sets.Count, "set")} of points, but "
                + $"{run.Problem.Label} has {Numbers.Count(run.Problem.Runs, "run")}. "
                + "Put {run} in the path, or lower 'runs'."
        );
    }

    /// <summary>Minimised, and as a search would give it: feasible, non-dominated and without repeats.</summary>
    private static PointSet FrontAmong(PointSet points, ImportedFronts source, Problem problem)
    {
        var signs = Signs.Of(problem.Objectives);
        PointSet inOwnSigns = source.Negated ? signs.Turn(points) : points;
        IEnumerable<double[]> feasible = inOwnSigns.ToRows().Where(IsFeasible).DistinctBy(point => Numbers.Join(point));
        PointSet minimized = signs.Turn(PointSet.From([.. feasible.SelectMany(point => point)], points.Objectives));
        return minimized.Subset(Pareto.NonDominated(minimized));

        bool IsFeasible(double[] point) =>
            point
                .Zip(problem.Objectives)
                .All(pair => double.IsFinite(pair.First) && pair.Second.Limits.ViolationOf(pair.First) == 0);
    }
}
