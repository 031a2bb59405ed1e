using CsCheck;
using MoeaKit.Indicators.Dominance;
using MoeaKit.Indicators.Tests.Oracles;
using static MoeaKit.Indicators.Tests.Oracles.AwkwardSets;

namespace MoeaKit.Indicators.Tests.Dominance;

/// <summary>
/// Sets large enough to reach the radix sort, the filter, the deeper trees and the divide and conquer.
/// </summary>
public sealed class LargeSetTests
{
    [Test]
    public void Merged_runs_are_sorted_with_their_items()
    {
        Random random = new(1);
        double[] original = [.. Enumerable.Range(0, 100_001).Select(_ => (double)random.Next(5000))];
        double[] keys = [.. original];
        int[] items = [.. Enumerable.Range(0, keys.Length)];
        CancellableSort.Sort(keys, items, default);

        Assert.That(keys.SequenceEqual(original.Order()) && keys.SequenceEqual(items.Select(i => original[i])));
        Assert.That(items.Distinct().Count(), Is.EqualTo(keys.Length));
    }

    [TestCase(1, 3, 400, 150)]
    [TestCase(2, 3, 3000, 40)]
    [TestCase(4, 5, 7000, 16)]
    [TestCase(6, 12, 3000, 20)]
    public void Fronts_match_the_definition(int fewestObjectives, int mostObjectives, int mostPoints, int sets) =>
        Layered(Gen.Int[fewestObjectives, mostObjectives], Gen.Int[mostPoints / 4, mostPoints])
            .Check(sets, set => AssertFronts(set.Points, SlowRanks(set.Rows)));

    [Test]
    public void Staircases_that_keep_every_point_match_the_definition([Values(1, 3)] int fronts)
    {
        // No point hides another in y and z, so the trees grow to their full height.
        Random random = new(fronts);
        double[][] rows = [.. Enumerable.Range(0, 9000).Select(i => new[] { random.NextDouble(), i, -i })];
        for (int i = 0; i < rows.Length; i++)
            rows[i][2] += 5 * random.Next(fronts);
        AssertFronts(PointSet.From(rows), SlowRanks(rows));
    }

    [Test]
    public void A_lattice_has_a_front_for_each_sum_of_coordinates([Values(2, 3, 4, 6)] int objectives)
    {
        int side = (int)Math.Pow(200_000, 1.0 / objectives);
        int count = (int)Math.Pow(side, objectives);
        double[][] rows = [.. Enumerable.Range(0, count).Select(Coordinates)];
        new Random(1).Shuffle(rows);
        AssertFronts(PointSet.From(rows), [.. rows.Select(row => (int)row.Sum())]);

        double[] Coordinates(int i) =>
            [.. Enumerable.Range(0, objectives).Select(j => (double)(i / (int)Math.Pow(side, j) % side))];
    }

    [Test]
    public void The_filter_drops_most_of_a_cloud_and_keeps_copies_of_the_best()
    {
        Random random = new(1);
        double[] values = [.. Enumerable.Range(0, 2 * 5000).Select(_ => random.NextDouble())];
        values.AsSpan(0, 4).Clear();
        int[] passed = new int[5000];

        int? count = EliminationFilter.Pass(values, objectives: 2, passed, CancellationToken.None);

        Assert.That(count, Is.EqualTo(2));
        Assert.That(passed[..2], Is.EqualTo(new[] { 0, 1 }));
    }

    /// <summary>
    /// Points about a plane, from one front to a cloud, on a coarse grid or a fine one. Some are copies of others, and
    /// some values are infinite or a zero of either sign.
    /// </summary>
    private static Gen<AwkwardSet> Layered(Gen<int> objectives, Gen<int> count) =>
        Gen.Select(objectives, count, OneOf(0, 0.02, 5), OneOf(6, 200, 1e12), Gen.Bool, Gen.Int)
            .Select(
                (width, points, thickness, levels, hasInfinities, seed) =>
                {
                    Random random = new(seed);
                    double[] odd = hasInfinities
                        ? [double.PositiveInfinity, double.NegativeInfinity, -0.0]
                        : [-0.0, 0.0];
                    double[][] rows = new double[points][];
                    for (int i = 0; i < points; i++)
                    {
                        double[] row = [.. Enumerable.Range(0, width).Select(_ => random.NextDouble())];
                        double sum = row.Sum();
                        row = [.. row.Select(x => Math.Round(levels * (x / sum + thickness * random.NextDouble())))];
                        if (random.Next(300) == 0)
                            row[random.Next(width)] = odd[random.Next(odd.Length)];
                        rows[i] = i > 0 && random.Next(10) == 0 ? rows[random.Next(i)] : row;
                    }
                    return new AwkwardSet(rows, []);
                }
            );

    /// <summary>Compares every pair. A point's dominators all come before it in lexicographic order.</summary>
    private static int[] SlowRanks(double[][] rows)
    {
        var lexicographic = Comparer<double[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        int[] order = [.. Enumerable.Range(0, rows.Length).OrderBy(i => rows[i], lexicographic)];
        int[] ranks = new int[rows.Length];
        for (int k = 0; k < order.Length; k++)
        {
            int point = order[k];
            foreach (int other in order.AsSpan(0, k))
                if (ranks[other] >= ranks[point] && Pareto.Dominates(rows[other], rows[point]))
                    ranks[point] = ranks[other] + 1;
        }
        return ranks;
    }

    private static void AssertFronts(PointSet points, int[] expected)
    {
        IEnumerable<int> firstFront = Enumerable.Range(0, points.Count).Where(i => expected[i] == 0);
        Assert.That(Pareto.Ranks(points).SequenceEqual(expected), "ranks");
        Assert.That(Pareto.NonDominated(points).SequenceEqual(firstFront), "first front");
    }
}
