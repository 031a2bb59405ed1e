using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests;

public class SelectSubsetTests
{
    [Test]
    public void In_one_and_two_objectives_no_subset_is_better() =>
        AwkwardSets
            .Of(1, 2, 9)
            .Check(200, set =>
            {
                double[] best = new double[set.Rows.Length + 1];
                for (int mask = 0; mask < 1 << set.Rows.Length; mask++)
                {
                    int[] subset = [.. Enumerable.Range(0, set.Rows.Length).Where(i => (mask >> i & 1) == 1)];
                    best[subset.Length] = Math.Max(best[subset.Length], VolumeOf(set, subset));
                }
                for (int count = 0; count < best.Length; count++)
                {
                    int[] kept = Hypervolume.SelectSubset(set.Points, set.Reference, count);
                    Assert.That(kept, Has.Length.EqualTo(count).And.Unique.And.Ordered);
                    Assert.That(VolumeOf(set, kept), Is.EqualTo(best[count]).Within(1e-10).Percent);
                }
            });

    [Test]
    public void On_a_large_front_it_matches_the_plain_dynamic_programme([Values(1, 2, 7, 64, 150, 299)] int count)
    {
        var random = new Random(count);
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => random.NextDouble())
                .Order()
                .Select(x => new[] { x, 1 - x - 0.02 * Math.Sin(40 * x) }),
        ];
        double[] volumes = [.. rows.Select(p => (2 - p[0]) * (2 - p[1]))];
        for (int k = 1; k < count; k++)
            volumes =
            [
                .. rows.Select(
                    (p, b) =>
                        Enumerable
                            .Range(0, b)
                            .Select(a => volumes[a] + (2 - p[0]) * (rows[a][1] - p[1]))
                            .DefaultIfEmpty(-1e9)
                            .Max()
                ),
            ];

        var set = new AwkwardSet(rows, [2, 2]);
        Assert.That(
            VolumeOf(set, Hypervolume.SelectSubset(set.Points, set.Reference, count)),
            Is.EqualTo(volumes.Max()).Within(1e-12)
        );
    }

    [Test]
    public void Above_two_objectives_each_further_point_is_one_that_adds_most() =>
        AwkwardSets
            .Of(3, 5, 9)
            .Check(80, set =>
            {
                int[] before = [];
                for (int count = 1; count <= set.Rows.Length; count++)
                {
                    int[] kept = Hypervolume.SelectSubset(set.Points, set.Reference, count);
                    double best = Enumerable.Range(0, set.Rows.Length).Max(i => VolumeOf(set, [.. before, i]));
                    Assert.That(kept, Has.Length.EqualTo(count).And.SupersetOf(before));
                    Assert.That(VolumeOf(set, kept), Is.EqualTo(best).Within(1e-10).Percent);
                    before = kept;
                }
            });

    [Test]
    public void Maximised_objectives_and_points_outside_keep_their_positions() =>
        Assert.That(
            Hypervolume.SelectSubset(
                PointSet.From([
                    [-1, 9],
                    [1, 5],
                    [3, 3],
                ]),
                [0, 0],
                1,
                new() { Maximize = [true, true] }
            ),
            Is.EqualTo(new[] { 2 })
        );

    [Test]
    public void Asking_for_more_than_there_are_gives_them_all() =>
        Assert.That(
            Hypervolume.SelectSubset(
                PointSet.From([
                    [1, 2],
                    [2, 1],
                ]),
                [3, 3],
                5
            ),
            Is.EqualTo(new[] { 0, 1 })
        );

    private static double VolumeOf(AwkwardSet set, int[] subset) =>
        ExactOracle.Volume([.. subset.Select(i => set.Rows[i])], set.Reference);
}
