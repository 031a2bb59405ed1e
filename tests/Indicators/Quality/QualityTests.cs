using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests;

public class QualityTests
{
    [Test]
    public void GD_is_the_mean_distance_to_the_nearest_front_point() =>
        AwkwardSets
            .Of(1, 5, 40)
            .Check(150, set =>
            {
                double[][] points = [.. set.Rows.Take(5)];
                double[][] front = [.. set.Rows.Skip(5), set.Reference];
                double expected = points.Average(p => front.Min(f => Distance(p, f)));
                Assert.That(
                    Quality.GenerationalDistance(PointSet.From(points), PointSet.From(front)).Value,
                    Is.EqualTo(expected).Within(1e-12)
                );
            });

    [Test]
    public void Distances_survive_extreme_units([Values(1e-200, 1, 1e200)] double unit)
    {
        Assert.That(
            Quality
                .GenerationalDistance(
                    PointSet.From([
                        [3 * unit, 4 * unit],
                    ]),
                    PointSet.From([
                        [0, 0],
                    ])
                )
                .Value,
            Is.EqualTo(5 * unit).Within(1e-10).Percent
        );

        // Edges of 1, 2 and 4 score 1/2, 1/4 and 2/4.
        Assert.That(
            Quality
                .UniformityAssessment(
                    PointSet.From([
                        [7 * unit],
                        [0],
                        [3 * unit],
                        [unit],
                    ])
                )
                .Value,
            Is.EqualTo(1.25 / 3).Within(1e-12)
        );
    }

    [Test]
    public void Even_spacing_has_a_UA_of_one() =>
        Assert.That(
            Quality
                .UniformityAssessment(
                    PointSet.From([
                        [0, 3],
                        [2, 1],
                        [1, 2],
                        [3, 0],
                    ])
                )
                .Value,
            Is.EqualTo(1)
        );

    [Test]
    public void Edges_beside_a_repeated_point_score_nothing() =>
        Assert.That(
            Quality
                .UniformityAssessment(
                    PointSet.From([
                        [0],
                        [0],
                        [0],
                        [1],
                    ])
                )
                .Value,
            Is.Zero
        );

    [TestCase("zdt1", 0.0, 2.39)]
    [TestCase("zdt2", 0.0, 1.72)]
    [TestCase("zdt3", 0.0, 2.04)]
    [TestCase("zdt6", 0.2807753191, 1.83)]
    public void SA_of_a_hundred_evenly_spread_points_has_its_known_value(string problem, double start, double expected)
    {
        Func<double, double> curve = problem switch
        {
            "zdt1" => x => 1 - Math.Sqrt(x),
            "zdt3" => x => 1 - Math.Sqrt(x) - x * Math.Sin(10 * Math.PI * x),
            _ => x => 1 - x * x,
        };
        PointSet dense = PointSet.From(
            Enumerable.Range(0, 50_001).Select(i => start + (1 - start) * i / 50_000).Select(x => new[] { x, curve(x) })
        );
        double[][] front = dense.Subset(Pareto.NonDominated(dense)).ToRows();
        double[] arc = new double[front.Length];
        for (int i = 1; i < arc.Length; i++)
            arc[i] = arc[i - 1] + (front[i][0] - front[i - 1][0] < 0.01 ? Distance(front[i], front[i - 1]) : 0);
        PointSet even = PointSet.From(
            Enumerable.Range(0, 100).Select(k => front[Array.FindIndex(arc, length => length >= k / 99.0 * arc[^1])])
        );

        Assert.That(Quality.SpreadAssessment(even, [start, front[^1][1]]).Value, Is.EqualTo(expected).Within(0.02));
    }

    [Test]
    public void SA_takes_the_union_of_boxes_in_either_direction()
    {
        // Each projection is (2, 1), (1, 2) and (1, 1) from the ideal: an area of 3, against the centroid's 16/9.
        Assert.That(
            Quality
                .SpreadAssessment(
                    PointSet.From([
                        [2, 1, 1],
                        [1, 2, 1],
                        [1, 1, 2],
                    ]),
                    [0, 0, 0]
                )
                .Value,
            Is.EqualTo(27.0 / 16).Within(1e-12)
        );
        Score turned = Quality.SpreadAssessment(
            PointSet.From([
                [3, 1, 1],
                [4, 2, 1],
                [4, 1, 2],
            ]),
            [5, 0, 0],
            [true, false, false]
        );
        Assert.That(turned.Value, Is.EqualTo(27.0 / 16).Within(1e-12));
    }

    [Test]
    public void An_undefined_score_says_why()
    {
        PointSet empty = PointSet.From(Array.Empty<double[]>());
        PointSet one = PointSet.From([
            [1, 2],
        ]);
        Assert.That(Quality.GenerationalDistance(empty, one), Is.EqualTo(Score.Undefined("the set is empty")));
        Assert.That(Quality.GenerationalDistance(one, empty).Reason, Is.EqualTo("the front is empty"));
        Assert.That(Quality.UniformityAssessment(one).Reason, Does.Contain("one point"));
        Assert.That(
            Quality
                .UniformityAssessment(
                    PointSet.From([
                        [1, 2],
                        [1, 2],
                    ])
                )
                .Reason,
            Does.Contain("zero range")
        );
        Assert.That(
            Quality
                .UniformityAssessment(
                    PointSet.From([
                        [1, 2],
                        [0, double.PositiveInfinity],
                    ])
                )
                .Reason,
            Does.Contain("infinite")
        );
        Assert.That(
            Quality
                .SpreadAssessment(
                    PointSet.From([
                        [1, 0],
                        [2, 0],
                    ]),
                    [0, 0]
                )
                .Reason,
            Does.Contain("objective 2")
        );
    }

    [Test]
    public void A_front_or_ideal_that_does_not_fit_is_refused()
    {
        PointSet points = PointSet.From([
            [1, 2],
            [2, 1],
        ]);
        Assert.That(
            () =>
                Quality.GenerationalDistance(
                    points,
                    PointSet.From([
                        [1],
                    ])
                ),
            Throws.ArgumentException
        );
        Assert.That(() => Quality.SpreadAssessment(points, [0]), Throws.ArgumentException);
        Assert.That(() => Quality.SpreadAssessment(points, [0, double.NaN]), Throws.ArgumentException);
    }

    private static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());

    [Test]
    public void A_score_that_was_never_set_is_undefined_with_a_reason() =>
        Assert.That(default(Score).ToString(), Is.EqualTo("undefined: it gave no value"));
}
