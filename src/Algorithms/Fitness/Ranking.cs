using System.Runtime.CompilerServices;
using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// Orders solutions by <see cref="Solution.Dominates"/>, which takes constraints and failures into account.
/// </summary>
public static class Ranking
{
    /// <summary>
    /// Negative where the first dominates the second, positive where the second dominates the first, and otherwise 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(Solution first, Solution second) =>
        first.IsFeasible && second.IsFeasible
            ? Compare(first.Minimized.AsSpan(), second.Minimized.AsSpan())
            : first.ScaledViolation.CompareTo(second.ScaledViolation);

    /// <summary>
    /// The fronts, best first, in new arrays: those of the feasible solutions, then one for each amount of violation,
    /// so that failures come last. Duplicates share a front.
    /// </summary>
    public static IReadOnlyList<Solution[]> Fronts(
        IReadOnlyList<Solution> solutions,
        CancellationToken cancellationToken = default
    )
    {
        Solution[] feasible = [.. solutions.Where(solution => solution.IsFeasible)];
        int[] ranks = Pareto.Ranks(Solution.PointsOf(feasible), cancellationToken: cancellationToken);
        int[] sizes = new int[ranks.Length == 0 ? 0 : ranks.Max() + 1];
        foreach (int rank in ranks)
            sizes[rank]++;
        List<Solution[]> fronts = [.. sizes.Select(size => new Solution[size])];
        for (int i = ranks.Length - 1; i >= 0; i--)
            fronts[ranks[i]][--sizes[ranks[i]]] = feasible[i];

        if (feasible.Length < solutions.Count)
            fronts.AddRange(
                solutions
                    .Where(s => !s.IsFeasible)
                    .GroupBy(s => s.ScaledViolation)
                    .OrderBy(tie => tie.Key)
                    .Select(tie => tie.ToArray())
            );
        return fronts;
    }

    /// <summary>
    /// The same for two points. It has no early exit, because within a front that branch cannot be predicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Compare(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        bool better = false;
        bool worse = false;
        for (int j = 0; j < first.Length; j++)
        {
            better |= first[j] < second[j];
            worse |= first[j] > second[j];
        }
        return (worse ? 1 : 0) - (better ? 1 : 0);
    }
}
