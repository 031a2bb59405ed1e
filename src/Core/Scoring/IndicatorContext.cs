using System.Collections.Concurrent;
using System.Collections.Immutable;
using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>What all the fronts of one problem are scored against. Everything that it gives is minimised.</summary>
public sealed class IndicatorContext
{
    private readonly Signs signs;
    private readonly TrueFront? trueFront;
    private readonly ConcurrentDictionary<int, Lazy<PointSet>> samples = new();

    /// <summary>Makes a context from values in the objectives' own signs.</summary>
    /// <param name="objectives">The objectives, for their directions.</param>
    /// <param name="reference">The hypervolume's reference point.</param>
    /// <param name="extent">
    /// Each objective's least and greatest value: on the true front or, where that is unknown, over all the fronts
    /// compared.
    /// </param>
    /// <param name="trueFront">The true front, where it is known.</param>
    public IndicatorContext(
        IEnumerable<Objective> objectives,
        IEnumerable<double> reference,
        IReadOnlyList<(double Min, double Max)> extent,
        TrueFront? trueFront
    )
    {
        signs = Signs.Of(objectives);
        this.trueFront = trueFront;
        Reference = [.. signs.Turn(reference)];
        (double Min, double Max)[] minimized = signs.Turn(extent);
        Ideal = [.. minimized.Select(range => Math.Min(range.Min, range.Max))];
        Nadir = [.. minimized.Select(range => Math.Max(range.Min, range.Max))];
    }

    /// <summary>The hypervolume's reference point.</summary>
    public ImmutableArray<double> Reference { get; }

    /// <summary>The best value of each objective.</summary>
    public ImmutableArray<double> Ideal { get; }

    /// <summary>The worst value of each objective.</summary>
    public ImmutableArray<double> Nadir { get; }

    /// <summary>Up to <paramref name="count"/> points of the true front, computed once.</summary>
    /// <exception cref="InvalidOperationException">The true front is not known.</exception>
    public PointSet SampleTrueFront(int count) => samples.GetOrAdd(count, _ => new(() => Sample(count))).Value;

    private PointSet Sample(int count) =>
        signs.Turn(
            trueFront?.Sample(count)
                ?? throw new InvalidOperationException(
                    "The true front is not known. "
                        + $"Override {nameof(Indicator.NeedsTrueFront)} to have that checked first."
                )
        );
}
