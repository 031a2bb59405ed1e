using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests;

public class DistanceIndicatorTests
{
    [Test]
    public void IGD_IGD_plus_and_epsilon_follow_their_definitions_in_either_direction() =>
        AwkwardSets
            .Of(1, 5, 30)
            .Check(150, set =>
            {
                double[][] points = [.. set.Rows.Take(6)];
                double[][] front = [.. set.Rows.Skip(6), set.Reference];
                bool[] maximize = [.. set.Reference.Select((_, j) => j % 2 == 0)];
                PointSet Flipped(double[][] rows) =>
                    PointSet.From(rows.Select(row => row.Select((x, j) => maximize[j] ? -x : x).ToArray()));
                IEnumerable<double> Gaps(double[] a, double[] z) => a.Zip(z, (x, y) => x - y);

                Assert.That(
                    Quality.InvertedGenerationalDistance(Flipped(points), Flipped(front)).Value,
                    Is.EqualTo(front.Average(z => points.Min(a => Math.Sqrt(Gaps(a, z).Sum(g => g * g))))).Within(1e-12)
                );
                Assert.That(
                    Quality.InvertedGenerationalDistancePlus(Flipped(points), Flipped(front), maximize).Value,
                    Is.EqualTo(
                            front.Average(z => points.Min(a => Math.Sqrt(Gaps(a, z).Where(g => g > 0).Sum(g => g * g))))
                        )
                        .Within(1e-12)
                );
                Assert.That(
                    Quality.AdditiveEpsilon(Flipped(points), Flipped(front), maximize).Value,
                    Is.EqualTo(front.Max(z => points.Min(a => Gaps(a, z).Max())))
                );
            });

    [Test]
    public void Spacing_is_the_deviation_of_the_city_block_gaps() =>
        AwkwardSets
            .Of(1, 4, 30)
            .Check(100, set =>
            {
                double[][] rows = [.. set.Rows, [.. set.Reference.Select(x => x + 100)]];
                double[] gaps =
                [
                    .. rows.Select(
                        (a, i) => rows.Where((_, k) => k != i).Min(b => a.Zip(b, (x, y) => Math.Abs(x - y)).Sum())
                    ),
                ];
                double expected = Math.Sqrt(gaps.Sum(gap => Math.Pow(gap - gaps.Average(), 2)) / (gaps.Length - 1));
                Assert.That(Quality.Spacing(PointSet.From(rows)).Value, Is.EqualTo(expected).Within(1e-10));
            });

    // For one point (a, b), the integral of max(w a, (1 - w) b) over w is (a² + ab + b²) / (2 (a + b)).
    [Test]
    public void R2_of_one_point_nears_its_integral() =>
        Assert.That(
            Quality
                .R2(
                    PointSet.From([
                        [2, 7],
                    ]),
                    [1, 10],
                    maximize: [false, true]
                )
                .Value,
            Is.EqualTo(13.0 / 8).Within(1e-3)
        );

    [Test]
    public void R2_takes_the_best_point_for_each_weight() =>
        Assert.That(
            Quality
                .R2(
                    PointSet.From([
                        [1, 4],
                        [3, 2],
                    ]),
                    [0, 0],
                    PointSet.From([
                        [1, 0],
                        [0.5, 0.5],
                        [0, 1],
                    ])
                )
                .Value,
            Is.EqualTo((1 + 1.5 + 2) / 3)
        );

    [Test]
    public void An_empty_set_has_no_score_and_a_reason()
    {
        PointSet none = PointSet.From([]);
        PointSet front = PointSet.From([
            [0, 0],
        ]);
        Score[] scores =
        [
            Quality.InvertedGenerationalDistance(none, front),
            Quality.InvertedGenerationalDistancePlus(none, front),
            Quality.AdditiveEpsilon(none, front),
            Quality.Spacing(none),
            Quality.R2(none, [0, 0]),
        ];
        Assert.That(scores, Is.All.EqualTo(Score.Undefined("the set is empty")));
    }

    [Test]
    public void A_normalisation_is_shared_minimises_and_survives_a_constant_objective()
    {
        PointSet a = PointSet.From([
            [0, 100, 7],
        ]);
        PointSet b = PointSet.From([
            [10, 300, 7],
            [5, 150, 7],
        ]);
        Normalization scale = Normalization.Over([a, b], [false, true, true]);
        Assert.That(scale.Apply(a).ToRows(), Is.EqualTo(new double[][] { [0, 1, 0] }));
        Assert.That(scale.Apply(b).ToRows(), Is.EqualTo(new double[][] { [1, 0, 0], [0.5, 0.75, 0] }));
        Assert.That(scale.Apply([11, 80, 6]), Is.EqualTo(new[] { 1.1, 1.1, 1 }));
        Assert.That(() => new Normalization([1], [0]), Throws.ArgumentException);
    }

    [TestCase(3, 91, 12, 91)]
    [TestCase(3, 104, 12, 91)]
    [TestCase(5, 210, 6, 210)]
    [TestCase(2, 100, 99, 100)]
    [TestCase(1, 100, 1, 1)]
    public void A_lattice_has_every_share_once(int objectives, int limit, int divisions, int size)
    {
        Assert.That(SimplexLattice.DivisionsWithin(objectives, limit), Is.EqualTo(divisions));
        double[][] rows = SimplexLattice.Of(objectives, divisions).ToRows();
        Assert.That(rows, Has.Length.EqualTo(size).And.Unique);
        Assert.That(rows.Select(row => row.Sum()), Is.All.EqualTo(1).Within(1e-12));
    }
}
