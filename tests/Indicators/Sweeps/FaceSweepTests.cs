using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Sweeps;

public sealed class FaceSweepTests
{
    [Test]
    public void Cuboids_are_few_disjoint_and_fill_the_dominated_region([Values] bool maximize) =>
        AwkwardSets
            .Of(2, 3, 25)
            .Check(100, set =>
            {
                (AwkwardSet signed, HypervolumeOptions options) = Signed(set, maximize);
                Cuboid[] cuboids = Hypervolume.Cuboids(signed.Points, signed.Reference, options);
                int[] objectives = [.. Enumerable.Range(0, set.Reference.Length)];
                int front = Pareto.NonDominated(set.Points).DistinctBy(i => string.Join(' ', set.Rows[i])).Count();
                bool Inside(Cuboid box, int j) =>
                    box.Lower[j] >= Math.Min(signed.Rows[box.PointIndex][j], signed.Reference[j])
                    && box.Upper[j] <= Math.Max(signed.Rows[box.PointIndex][j], signed.Reference[j]);

                Assert.That(cuboids, Has.Length.InRange(front, objectives.Length == 2 ? front : 2 * front - 1));
                Assert.That(
                    cuboids.Sum(box => box.Volume),
                    Is.EqualTo(ExactOracle.Volume(set.Rows, set.Reference)).Within(1e-10).Percent
                );
                Assert.That(cuboids.All(box => objectives.All(j => Inside(box, j))));
                Assert.That(
                    cuboids.All(a =>
                        cuboids.All(b =>
                            a == b || objectives.Any(j => a.Upper[j] <= b.Lower[j] || b.Upper[j] <= a.Lower[j])
                        )
                    )
                );
            });

    [Test]
    public void The_gradient_matches_finite_differences([Values(2, 3)] int objectives, [Values] bool maximize)
    {
        const double Step = 1e-7;
        AwkwardSet front = AwkwardSets.Sphere(20, objectives);
        double[] outside = [.. Enumerable.Repeat(2.0, objectives)];
        double[] dominated = [.. front.Rows[0].Select(x => x + 0.01)];
        (AwkwardSet set, HypervolumeOptions options) = Signed(
            front with
            {
                Rows = [outside, dominated, .. front.Rows],
            },
            maximize
        );
        double[][] gradient = Hypervolume.Gradient(set.Points, set.Reference, options);
        for (int i = 0; i < set.Rows.Length; i++)
        {
            for (int j = 0; j < objectives; j++)
            {
                double before = Hypervolume.Of(set.Points, set.Reference, options);
                set.Rows[i][j] += Step;
                Assert.That(
                    gradient[i][j],
                    Is.EqualTo((Hypervolume.Of(set.Points, set.Reference, options) - before) / Step).Within(1e-7)
                );
                set.Rows[i][j] -= Step;
            }
        }
    }

    [Test]
    public void Four_objectives_are_refused() =>
        Assert.That(
            () =>
                Hypervolume.Gradient(
                    PointSet.From([
                        [0, 0, 0, 0],
                    ]),
                    [1, 1, 1, 1]
                ),
            Throws.ArgumentException.With.Message.Contains("2 or 3")
        );

    private static (AwkwardSet Set, HypervolumeOptions Options) Signed(AwkwardSet set, bool maximizeSecond)
    {
        double[] Flip(double[] row) => [.. row.Select((x, j) => maximizeSecond && j == 1 ? -x : x)];
        return (
            new([.. set.Rows.Select(Flip)], Flip(set.Reference)),
            new() { Maximize = [.. set.Reference.Select((_, j) => maximizeSecond && j == 1)] }
        );
    }
}
