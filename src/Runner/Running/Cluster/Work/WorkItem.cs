using System.Text.Json;
using System.Text.Json.Serialization;
using MoeaKit.Core;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Running;

/// <summary>
/// One piece of work: a design to evaluate or, with none, a whole run. It names things by label, and holds no code.
/// </summary>
internal sealed record WorkItem(string Problem, string Algorithm, int Run, double[]? Design = null)
{
    /// <summary>Given by the queue.</summary>
    public long Id { get; init; }

    /// <summary>The design's id in its run.</summary>
    public long Evaluation { get; init; }

    /// <summary>Which try at the design it is, counted from 1.</summary>
    public int Attempt { get; init; }

    /// <summary>For the first process's own jobs. A worker has no results folder, and is not sent it.</summary>
    [JsonIgnore]
    public string? RunFolder { get; init; }
}

/// <summary>What came of a piece of work: an evaluation's values, a run's files by name, or an error.</summary>
internal sealed record WorkResult(long Id)
{
    /// <summary>Both ends hold a result whole in memory, and JSON has a limit on the length of a text.</summary>
    public const int MaxBytes = 96 << 20;

    public double[]? Objectives { get; init; }

    public double[]? Constraints { get; init; }

    public Dictionary<string, string>? Files { get; init; }

    /// <summary>From a worker, the folder that a solver evaluated in.</summary>
    public FolderParcel? Folder { get; init; }

    public string? Error { get; init; }

    /// <summary>Whether the error is the model's answer on the design, and not a crash that may be retried.</summary>
    public bool IsVerdict { get; init; }

    /// <summary>How long an evaluation took.</summary>
    public double Seconds { get; init; }

    public static WorkResult Of(long id, Solution solution, double seconds) =>
        solution.IsFailed
            ? new(id)
            {
                Error = solution.Error,
                IsVerdict = !solution.IsCrash,
                Seconds = seconds,
            }
            : new(id)
            {
                Objectives = [.. solution.Objectives],
                Constraints = [.. solution.Constraints],
                Seconds = seconds,
            };

    /// <summary>Moves a worker's folder into the run's, and gives the result with any error naming it there.</summary>
    public WorkResult UnpackedFor(Trial trial)
    {
        if (Folder is null)
            return this;
        var folders = new KeptFolders(trial.Context.RunFolder!);
        Folder.Unpack(folders, trial.Candidate.Id);
        string path = folders.PathOf(trial.Candidate.Id);
        return this with { Error = Error?.Replace(Folder.Origin, path, StringComparison.Ordinal) };
    }

    public Solution SolutionOf(Candidate candidate)
    {
        if (Error is null)
            return candidate.Complete(Objectives, Constraints);
        return IsVerdict ? candidate.Fail(Error) : candidate.Fail(new EvaluationException(Error));
    }

    /// <summary>
    /// The result as it is sent, or a failure in place of one that is too large. The JSON is ASCII, so its length is
    /// its size.
    /// </summary>
    public string ToMessage(int maxBytes = MaxBytes) =>
        (Files?.Values.Sum(text => (long)text.Length) ?? 0) <= maxBytes
        && JsonSerializer.Serialize(this) is var json
        && json.Length <= maxBytes
            ? json
            : JsonSerializer.Serialize(
                new WorkResult(Id)
                {
                    Error =
                        Invariant($"Its files are past the {maxBytes >> 20} MiB that a worker can send. ")
                        + "Do it without --listen, or with --shard.",
                }
            );
}
