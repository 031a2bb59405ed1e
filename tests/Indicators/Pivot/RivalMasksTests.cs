using CsCheck;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Pivot;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Pivot;

public class RivalMasksTests
{
    private static Gen<AwkwardSet> Sets(int mostObjectives, int mostPoints) =>
        Gen.Select(Gen.Int[5, mostObjectives], Gen.Int[204, mostPoints])
            .SelectMany(
                (objectives, count) =>
                    Gen.OneOf(
                        AwkwardSets.Grid(objectives, count),
                        AwkwardSets.Front(objectives, count),
                        AwkwardSets.Disturbed(objectives, count)
                    )
            );

    [Test]
    public void Each_free_corner_is_that_of_a_pass_over_every_rival() => Sets(12, 700).Check(40, AssertCorners);

    [Test]
    public void The_least_contributor_is_the_least_of_all_contributions([Values] bool hasInfinities) =>
        Sets(7, 260)
            .Check(20, set =>
            {
                for (int j = 0; j < 4 && hasInfinities; j++)
                    set.Rows[^(j + 1)] = AtInfinity(set.Rows[j], j);
                double[] all = Hypervolume.Contributions(set.Points, set.Reference);

                Contributor least = Hypervolume.LeastContributor(set.Points, set.Reference);

                Assert.That(least.Index, Is.EqualTo(Array.IndexOf(all, all.Min())));
                Assert.That(least.Contribution, Is.EqualTo(all.Min()).Within(1e-10 * all.Min()));
            });

    private static double[] AtInfinity(double[] row, int objective) =>
        [.. row.Select((x, j) => j == objective ? double.PositiveInfinity : x)];

    private static void AssertCorners(AwkwardSet set)
    {
        Job job = new(set.Points.Values, set.Reference, new(), default);
        using var packed = new PackedSet<Triple<Lanes4>>(job);
        using RivalMasks<Triple<Lanes4>> masks = RivalMasks<Triple<Lanes4>>.Over(packed, job);
        for (int i = 0; i < job.Count; i++)
        {
            Triple<Lanes4> found = masks.FreeCorner(i);
            Triple<Lanes4> plain = packed.FreeCorner(i);
            Assert.That(Triple<Lanes4>.Below(found, plain) | Triple<Lanes4>.Below(plain, found), Is.Zero);
        }
    }
}
