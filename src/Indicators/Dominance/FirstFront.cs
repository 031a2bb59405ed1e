using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Sweeps;

namespace MoeaKit.Indicators.Dominance;

/// <summary>The non-dominated points: the filter drops what it cheaply can, and a sort decides the rest.</summary>
internal static class FirstFront
{
    /// <summary>Their positions, ascending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(ReadOnlySpan<double> values, int objectives, CancellationToken cancellationToken)
    {
        using var memory = new Scratch<int>(values.Length / objectives);
        Span<int> passed = memory.Span;
        if (EliminationFilter.Pass(values, objectives, passed, cancellationToken) is not int count)
            return BySorting(values, objectives, cancellationToken);

        using var rest = new Scratch<double>(count * objectives);
        int length = 0;
        foreach (int point in passed[..count])
            foreach (double value in values.Slice(point * objectives, objectives))
                rest.Span[length++] = value;

        // Filtering again only after halving the set keeps all the passes together linear.
        int[] kept =
            count <= passed.Length / 2
                ? Of(rest.Span, objectives, cancellationToken)
                : BySorting(rest.Span, objectives, cancellationToken);
        foreach (ref int point in kept.AsSpan())
            point = passed[point];
        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] BySorting(ReadOnlySpan<double> values, int objectives, CancellationToken cancellationToken)
    {
        using var memory = new Scratch<int>(values.Length / objectives);
        Span<int> ranks = memory.Span;
        FrontSort.Rank(values, objectives, firstFrontOnly: true, ranks, cancellationToken);
        int[] kept = GC.AllocateUninitializedArray<int>(ranks.Count(0));
        for (int i = 0, next = 0; next < kept.Length; i++)
        {
            kept[next] = i;
            next += ranks[i] == 0 ? 1 : 0;
        }
        return kept;
    }
}
