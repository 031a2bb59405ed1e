using System.Diagnostics.CodeAnalysis;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// HvEA's rule: keep whole fronts, then remove the last front's least contributor to the hypervolume one at a time,
/// updating after each. Fitness is the number of the front. It takes one search for a least contributor for each
/// removal.
/// </summary>
public sealed class HypervolumeSurvival : Survival
{
    private const long MostRayValues = 500_000_000;

    internal const string MethodDescription = "How selection finds the least contributor to the hypervolume.";
    internal const string SamplesDescription =
        "Along how many random rays the method monte-carlo measures each contribution.";
    internal const int DefaultSamples = 512;
    internal const string ReferenceDescription =
        "A fixed reference point for selection. By default it is the front's worst value plus its range.";

    /// <summary>How selection finds the least contributor to the hypervolume.</summary>
    public HypervolumeMethod Method { get; init; }

    /// <summary>
    /// Along how many rays, drawn from the run's generator, <see cref="HypervolumeMethod.MonteCarlo"/> measures each
    /// contribution. It is rounded up to a multiple of 16.
    /// </summary>
    public int Samples { get; init; } = DefaultSamples;

    /// <summary>
    /// A fixed reference point for selection, in the objectives' own signs. Without one, and until half of the front is
    /// inside it, the reference is the front's worst value plus its range.
    /// </summary>
    public IReadOnlyList<double>? Reference
    {
        get;
        init => field = value is null ? null : [.. value];
    }

    /// <summary>Whether <see cref="PairwiseContributors"/> take the place of <see cref="Method"/>.</summary>
    internal bool IsPairwise { get; init; }

    /// <inheritdoc/>
    public override Survivors Keep(
        IReadOnlyList<Solution> pool,
        int count,
        Problem problem,
        Random random,
        CancellationToken cancellationToken = default
    )
    {
        Validate(problem, pool.Count);
        List<Solution> kept = new(count);
        List<double> fitness = new(count);
        IReadOnlyList<Solution[]> fronts = Ranking.Fronts(pool, cancellationToken);
        for (int rank = 0; rank < fronts.Count && kept.Count < count; rank++)
        {
            Solution[] front = fronts[rank];
            int room = count - kept.Count;
            if (front.Length > room)
                front = new HypervolumeSelection(problem, this).Keep(front, room, random, cancellationToken);
            kept.AddRange(front);
            fitness.AddRange(Enumerable.Repeat<double>(rank, front.Length));
        }
        return new Survivors(kept, fitness);
    }

    /// <inheritdoc/>
    [SuppressMessage("Usage", "CA2208", Justification = "The setting at fault is a property.")]
    public override void Validate(Problem problem, int largestPool)
    {
        try
        {
            Hypervolume.Validate(Method, problem.Objectives.Length, largestPool);
        }
        catch (ArgumentException refusal)
        {
            throw new ArgumentException(refusal.Message, nameof(Method), refusal);
        }
        if (Samples < 1)
            throw new ArgumentException(
                FormattableString.Invariant($"Samples is {Samples}. Give at least 1."),
                nameof(Samples)
            );
        long mostSamples = MostRayValues / (largestPool + problem.Objectives.Length);
        if (Method == HypervolumeMethod.MonteCarlo && Samples > mostSamples)
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"Samples is {Samples}, too many to keep for this population. Give at most {mostSamples}."
                ),
                nameof(Samples)
            );
        if (Reference is null)
            return;
        if (Reference.Count != problem.Objectives.Length)
        {
            throw new ArgumentException(
                $"Reference has {Reference.Count} values, but the problem has {problem.Objectives.Length} "
                    + "objectives. Give one for each.",
                nameof(Reference)
            );
        }
        if (!Reference.All(double.IsFinite))
            throw new ArgumentException("Reference holds NaN or an infinity. Give finite values.", nameof(Reference));
    }
}
