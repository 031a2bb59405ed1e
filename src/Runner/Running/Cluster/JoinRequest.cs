using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using MoeaKit.Runner.Reading;
using MoeaKit.Runner.Storing;

namespace MoeaKit.Runner.Running;

/// <summary>
/// What a worker says of itself. Its experiment is sent as a hash of each setting, so that no code or command crosses
/// the network.
/// </summary>
internal sealed record JoinRequest(
    string Version,
    string Platform,
    string Machine,
    int Jobs,
    Dictionary<string, string> Settings
)
{
    public static JoinRequest Of(Experiment experiment, int jobs)
    {
        var settings = new Dictionary<string, string>();
        foreach (ProblemEntry problem in experiment.Problems)
        {
            Add($"problem {problem.Label}", problem.Identity);
            Add($"problem {problem.Label}, runs", problem.Runs);
            Add($"problem {problem.Label}, noisy", problem.Noisy);
            // A journalled run is searched by the first process, so these may change while its workers stay up.
            if (problem.IsJournalled)
                continue;
            Add($"problem {problem.Label}, known", problem.Earlier.Fingerprint());
            Add($"problem {problem.Label}, asynchronous", problem.Asynchronous);
            Add($"problem {problem.Label}, retries", problem.Retries);
        }
        foreach (StoredSettings stored in StoredSettings.Of(experiment))
        {
            Add("seed", stored.Seed);
            Add($"problem {stored.ProblemLabel}, evaluations", stored.Evaluations);
            Add($"problem {stored.ProblemLabel}, stop", stored.Stop);
            Add($"algorithm {stored.AlgorithmLabel} on {stored.ProblemLabel}", stored.Algorithm);
        }

        string vectors = System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated
            ? "512"
            : Invariant($"{8 * System.Numerics.Vector<byte>.Count}");
        return new(
            typeof(JoinRequest)
                .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
                .InformationalVersion,
            $"{RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}, {vectors}-bit vectors",
            Environment.MachineName,
            jobs,
            settings
        );

        void Add(string path, JsonNode? value)
        {
            if (value is not JsonObject parts)
                settings[path] = Convert.ToHexString(
                    SHA256.HashData(Encoding.UTF8.GetBytes(value?.ToJsonString() ?? ""))
                );
            else
                foreach ((string key, JsonNode? part) in parts)
                    Add($"{path}, {key}", part);
        }
    }

    /// <summary>Why the first process, whose greeting this is, cannot use a worker; null if it can.</summary>
    public string? ObjectionTo(JoinRequest worker)
    {
        if (worker.Version != Version)
            return $"it runs MoeaKit {worker.Version}, and the first process {Version}. "
                + "Install the same version on both.";
        string[] differences =
        [
            .. Settings
                .Keys.Union(worker.Settings.Keys)
                .Where(key => Settings.GetValueOrDefault(key) != worker.Settings.GetValueOrDefault(key)),
        ];
        return differences.Length == 0
            ? null
            : "its copy of the experiment differs from the first process's in: "
                + $"{string.Join("; ", differences.Take(3))}{(differences.Length > 3 ? "; and more" : "")}. "
                + "Copy the files again.";
    }

    public string? WarningOf(JoinRequest worker) =>
        worker.Platform == Platform
            ? null
            : $"it has {worker.Platform}, and the first process {Platform}, so its work may not repeat bit for bit.";
}

/// <summary>The answer to a greeting.</summary>
internal sealed record Admission(string? Objection, string? Warning);
