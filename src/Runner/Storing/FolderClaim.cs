using System.Text.Json.Nodes;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Storing;

/// <summary>A results folder that suits an experiment, held against other processes until it is disposed.</summary>
internal sealed class FolderClaim : IDisposable
{
    private static readonly Conflict NoManifest = new(
        "it holds results that have no manifest, and they would be overwritten."
    );

    private readonly FolderLock held;
    private readonly Action<string> note;

    /// <summary>Holds a folder as it is.</summary>
    public FolderClaim(string path, Action<string> note)
    {
        if (File.Exists(path))
            throw new Place(path).Error("this is a file. Name a folder with --out.");
        this.note = note;
        Folder = new ResultsFolder(path);
        Directory.CreateDirectory(path);
        held = new FolderLock(path, note);
    }

    public ResultsFolder Folder { get; }

    /// <summary>
    /// Claims the folder that the user named or, with none, the first of results/NAME, results/NAME-2... that suits.
    /// </summary>
    /// <remarks>
    /// Earlier folders of that series hold models that were really changed, so changes are accepted only in the latest,
    /// or in the one whose unfinished journal is in the way.
    /// </remarks>
    public static FolderClaim For(
        Experiment experiment,
        string name,
        string? chosen,
        bool acceptChanges,
        Action<string> note
    ) => For(name, new(Manifest.Of(experiment), experiment, note), chosen, acceptChanges, _ => false);

    /// <summary>The same for merged runs, which may not go into a folder that they come from.</summary>
    public static FolderClaim ForMerge(
        string name,
        Manifest merged,
        string? chosen,
        Func<string, bool> isInput,
        Action<string> note
    ) =>
        (chosen ?? "results") is var path && isInput(path)
            ? throw new Place(path).Error(
                "this is, or lies in, one of the folders to merge, and those are never changed. "
                    + "Choose another folder with --out."
            )
            : For(name, new(merged, null, note), chosen, acceptChanges: false, isInput);

    public void Dispose() => held.Dispose();

    private static FolderClaim For(
        string name,
        Request request,
        string? chosen,
        bool acceptChanges,
        Func<string, bool> isTaken
    )
    {
        Action<string> note = request.Note;
        for (int attempt = 1; ; attempt++)
        {
            string path = chosen ?? DefaultPath(name, attempt);
            if (isTaken(path))
                continue;
            bool isLatest = chosen is not null || !Directory.Exists(DefaultPath(name, attempt + 1));
            // An earlier folder of the series is of another experiment, whether or not its manifest can still say so.
            Request here = isLatest ? request : request with { Experiment = null };
            if (TryClaim(here, path, acceptChanges: false, out Conflict? conflict) is { } claim)
                return claim;
            bool isInUse = isLatest || conflict!.HasUnfinishedJournal;
            if (acceptChanges && isInUse && TryClaim(here, path, acceptChanges: true, out conflict) is { } mended)
            {
                note($"{path}: the changed model is accepted, and its journals are kept.");
                return mended;
            }

            string reason =
                conflict!.Reason
                + (
                    conflict.IsMendable
                        ? " If the model was mended without changing its answers, --accept-changes keeps its journal."
                        : ""
                );
            if (conflict.HasUnfinishedJournal)
                throw new Place(path).Error(
                    $"{reason} It has an unfinished journal: undo the change to go on with that, "
                        + "or start afresh in another folder with --out."
                );
            if (chosen is not null)
                throw new Place(path).Error($"{reason} Choose another folder with --out.");
            string cure =
                conflict.IsMendable && isLatest
                    ? $" If the model's answers are the same, '--out {path} --accept-changes' keeps its journal."
                    : "";
            note($"{path}: {conflict.Reason} The folder is left as it is.{cure}");
        }
    }

    private static string DefaultPath(string name, int attempt) =>
        Path.Combine("results", FolderName.Of(attempt == 1 ? name : Invariant($"{name}-{attempt}")));

    private static FolderClaim? TryClaim(Request request, string path, bool acceptChanges, out Conflict? conflict)
    {
        conflict = NoManifest;
        if (IsForeign(new ResultsFolder(path)))
            return null;

        var claim = new FolderClaim(path, request.Note);
        bool suits = false;
        try
        {
            conflict = claim.Adopt(request, acceptChanges);
            suits = conflict is null;
            return suits ? claim : null;
        }
        finally
        {
            if (!suits)
                claim.Dispose();
        }
    }

    /// <summary>Whether a folder has files with the names of results, and no sign that MoeaKit wrote them.</summary>
    private static bool IsForeign(ResultsFolder folder)
    {
        string manifest = folder.PathOf(ResultsFolder.ManifestName);
        if (File.Exists(manifest) || File.Exists(SpareCopy.PathOf(manifest)))
            return false;
        return HoldsResults(folder.Root) && !folder.HoldsRuns;
    }

    private static bool HoldsResults(string path) =>
        Directory.Exists(path)
        && Directory
            .EnumerateFileSystemEntries(path)
            .Select(Path.GetFileName)
            .Any(name =>
                name
                    is "runs"
                        or "fronts"
                        or "plots"
                        or "runs.csv"
                        or "report.html"
                        or "summary.csv"
                        or "summary.md"
                        or "summary.tex"
            );

    /// <summary>
    /// Writes the experiment's manifest, unless the folder holds runs that conflict with it: then says how.
    /// </summary>
    private Conflict? Adopt(Request request, bool acceptChanges)
    {
        string manifest = Folder.PathOf(ResultsFolder.ManifestName);
        Manifest Parse(JsonObject json) => Manifest.FromJson(json, manifest);
        if (SpareCopy.Restore(manifest, Parse))
            note($"warning: {manifest} was missing or damaged, and is restored from its spare copy.");
        if (JsonFile.TryRead(manifest, Parse) is not { } found)
            return AdoptUndescribed(request, manifest);

        Manifest planned = request.Manifest;
        StoredSettings[] wanted = [.. planned.Stored];
        StoredSettings[] earlier = [.. found.Stored.Where(stored => Folder.WorkUnder(stored).Any())];
        StoredSettings[] mended =
        [
            .. earlier.Select(stored =>
                wanted
                    .DistinctBy(settings => settings.ProblemLabel)
                    .Aggregate(stored, (sum, settings) => sum.Mended(settings))
            ),
        ];
        if (Difference(acceptChanges ? mended : earlier, wanted) is { } difference)
        {
            bool hasUnfinishedJournal = earlier.Any(stored => Folder.WorkUnder(stored).Contains(true));
            return new(
                $"it holds runs with other settings: {difference}.",
                hasUnfinishedJournal,
                IsMendable: Difference(mended, wanted) is null
            );
        }

        planned.Beside(mended).Write(manifest);
        return null;
    }

    /// <summary>Takes a folder with no readable manifest: a new one, or one whose runs do not disagree.</summary>
    private Conflict? AdoptUndescribed(Request request, string manifest)
    {
        if (Folder.HoldsRuns)
        {
            if (request.Experiment is null || !request.Experiment.Runs.All(MayBeOf))
                return NoManifest;
            note(
                $"warning: {manifest} was missing or damaged, and is made again. The folder's runs are taken to be "
                    + "this experiment's, since their seeds and budgets agree; their other settings cannot be checked."
            );
        }
        else if (File.Exists(manifest))
        {
            throw new Place(manifest).Error(
                "this file is damaged, or is not MoeaKit's. Choose another folder with --out."
            );
        }
        request.Manifest.Write(manifest);
        return null;
    }

    /// <summary>Whether what the folder has in a run's place could be that run.</summary>
    private bool MayBeOf(PlannedRun run)
    {
        string path = Folder.PathOf(run, ResultsFolder.RecordName);
        if (SpareCopy.ReadEither(path, RunRecord.FromJson) is not { } record)
            return true;
        bool mayGoOn = run.Problem.IsJournalled && record.Budget <= run.Problem.Evaluations;
        bool hasSameLimits = record.IsUnder(run.Problem.Evaluations, StoredSettings.StopOf(run.Problem));
        return record.Seed == run.Seed && (mayGoOn || hasSameLimits);
    }

    private static string? Difference(StoredSettings[] earlier, StoredSettings[] wanted)
    {
        ILookup<string, StoredSettings> byProblem = earlier.ToLookup(
            stored => stored.ProblemLabel,
            StringComparer.OrdinalIgnoreCase
        );
        return wanted
            .SelectMany(settings => byProblem[settings.ProblemLabel].Select(stored => stored.ConflictWith(settings)))
            .FirstOrDefault(difference => difference is not null);
    }

    /// <summary>What is to go into a folder. Runs without a manifest are adopted only for an experiment.</summary>
    private sealed record Request(Manifest Manifest, Experiment? Experiment, Action<string> Note);

    private sealed record Conflict(string Reason, bool HasUnfinishedJournal = false, bool IsMendable = false);
}
