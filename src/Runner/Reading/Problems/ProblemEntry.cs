using System.Text.Json.Nodes;
using MoeaKit.Algorithms;
using MoeaKit.Core;

namespace MoeaKit.Runner.Reading;

/// <summary>A problem of the experiment, and all that is to be done on it.</summary>
internal sealed record ProblemEntry
{
    public required string Label { get; init; }

    public required Problem Problem { get; init; }

    /// <summary>The name that the problem has in the catalogue; null for a user's own.</summary>
    public string? BenchmarkName { get; init; }

    /// <summary>Whether it is the user's code, which a results folder does not hold.</summary>
    public bool IsOwn => BenchmarkName is null;

    /// <summary>Each evaluation is kept, unless the problem says that it costs next to nothing.</summary>
    public bool IsJournalled => !Problem.IsCheap;

    /// <summary>The keys that make the problem, with the defaults filled in.</summary>
    public required JsonObject Definition { get; init; }

    /// <summary>What must be equal for stored runs to count as runs of this problem.</summary>
    public required JsonObject Identity { get; init; }

    public required int Runs { get; init; }

    public required long Evaluations { get; init; }

    public required StopRule Stop { get; init; }

    /// <summary>What <see cref="Stop"/> has other than the defaults, as an experiment file writes it.</summary>
    public required JsonObject StopSettings { get; init; }

    public required StartingDesigns Start { get; init; }

    /// <summary>What the <c>known</c> file holds.</summary>
    public required KnownResults Earlier { get; init; }

    /// <summary>Results that cost nothing, failed ones included.</summary>
    public IReadOnlyList<Solution> Known => Earlier.Results;

    /// <summary>Designs that someone else is evaluating, and that no run hands out.</summary>
    public IReadOnlyList<double[]> OutElsewhere => Earlier.Out;

    public required bool Asynchronous { get; init; }

    public required int Retries { get; init; }

    public bool Noisy => Problem.IsNoisy;

    /// <summary>Whether models smooth its noise, so that its fronts hold their estimates.</summary>
    public bool IsEstimated =>
        Noisy && Algorithms.Any(algorithm => algorithm.Instance.ChoiceFor(Problem, Evaluations) is Ehvi);

    /// <summary>The reference point, or null where it must be taken from the runs' fronts.</summary>
    public required IReadOnlyList<double>? Reference { get; init; }

    public required IReadOnlyList<Labelled<Algorithm>> Algorithms { get; init; }

    public required IReadOnlyList<Labelled<Indicator>> Indicators { get; init; }
}
