using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Sweeps;

/// <summary>
/// Three objectives: a plane rises along z, and keeps the outline of the points that it has passed. O(n log n). Points
/// are laid out x, y, z, x..., minimised and strictly inside the reference, and may be tied, repeated or dominated.
/// </summary>
/// <remarks>
/// The outline is a list along x, stored by each point's rank in x, from 1; rank 0 and the rank after the last are its
/// ends. Ties need no care, since they only make boxes with a side of exactly 0.
/// </remarks>
internal static class SpaceSweep
{
    /// <summary>N. Beume et al., "On the Complexity of Computing the Hypervolume Indicator".</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Volume(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> reference,
        CancellationToken cancellationToken = default
    )
    {
        int count = values.Length / 3;
        using var column = new SortedColumn(count, cancellationToken);
        using var ranks = new Scratch<int>(count);
        using var words = new Scratch<ulong>(RankSet.WordsFor(count));
        using var steps = new Scratch<Staircase.Step>(count + 2);
        Rank(column.Sort(values, 3, 0), ranks.Span, cancellationToken);
        ReadOnlySpan<SortedColumn.Entry> byZ = column.Sort(values, 3, 2);

        var staircase = new Staircase(steps.Span, new RankSet(words.Span, count), reference[0], reference[1]);
        double top = reference[2];
        double volume = 0;
        for (int start = 0; start < count; start += PlaneSweep.Block)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double part = 0;
            foreach (ref readonly SortedColumn.Entry z in byZ.Slice(start, Math.Min(PlaneSweep.Block, count - start)))
                part +=
                    staircase.Add(ranks.Span[z.Point], values[3 * z.Point], values[(3 * z.Point) + 1])
                    * (top - z.Value);
            volume += part;
        }
        return volume;
    }

    /// <summary>
    /// After M. Emmerich and C. Fonseca, "Computing Hypervolume Contributions in Low Dimensions: Asymptotically Optimal
    /// Algorithm and Complexity Results", with one list of boxes for all points, which lets dominated points count.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Contributions(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> reference,
        Span<double> contributions,
        CancellationToken cancellationToken = default
    )
    {
        int count = values.Length / 3;
        using var column = new SortedColumn(count, cancellationToken);
        using var ranks = new Scratch<int>(count);
        using var words = new Scratch<ulong>(RankSet.WordsFor(count));
        using var strips = new Scratch<ExclusiveStrips.Strip>(count + 2);
        Rank(column.Sort(values, 3, 0), ranks.Span, cancellationToken);
        ReadOnlySpan<SortedColumn.Entry> byZ = column.Sort(values, 3, 2);

        contributions.Clear();
        var exclusive = new ExclusiveStrips(strips.Span, new RankSet(words.Span, count), reference, contributions);
        for (int i = 0; i < byZ.Length; i++)
        {
            if ((i & (PlaneSweep.Block - 1)) == 0)
                cancellationToken.ThrowIfCancellationRequested();
            int point = byZ[i].Point;
            exclusive.Add(point, ranks.Span[point], values[3 * point], values[(3 * point) + 1], byZ[i].Value);
        }
        exclusive.CloseAll(reference[2], cancellationToken);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rank(
        ReadOnlySpan<SortedColumn.Entry> sorted,
        Span<int> ranks,
        CancellationToken cancellationToken
    )
    {
        for (int i = 0; i < sorted.Length; i++)
        {
            if ((i & (PlaneSweep.Block - 1)) == 0)
                cancellationToken.ThrowIfCancellationRequested();
            ranks[sorted[i].Point] = i + 1;
        }
    }
}
