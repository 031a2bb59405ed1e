namespace MoeaKit.Indicators.Tests;

public class HypervolumeTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly PointSet Example = PointSet.From([
        [1, 8, 7],
        [2, 6, 3],
        [4, 5, 8],
        [5, 2, 5],
        [7, 3, 2],
        [10, 1, 9],
    ]);

    [Test]
    public void An_empty_set_has_no_volume_and_no_least_contributor()
    {
        var empty = PointSet.From(Array.Empty<double[]>());

        Assert.That(Hypervolume.Of(empty, [1, 1]), Is.Zero);
        Assert.That(Hypervolume.Contributions(empty, [1, 1]), Is.Empty);
        Assert.That(
            () => Hypervolume.LeastContributor(empty, [1, 1]),
            Throws.ArgumentException.With.Message.Contains("empty")
        );
    }

    [Test]
    public void Points_on_or_past_the_reference_add_nothing()
    {
        var points = PointSet.From([
            [1, 1],
            [0, 3],
            [Infinity, 0],
            [4, 0],
        ]);

        Assert.That(Hypervolume.Of(points, [3, 3]), Is.EqualTo(4));
        Assert.That(Hypervolume.Contributions(points, [3, 3]), Is.EqualTo(new double[] { 4, 0, 0, 0 }));
        Assert.That(Hypervolume.LeastContributor(points, [3, 3]), Is.EqualTo(new Contributor(1, 0)));
        Assert.That(Hypervolume.Of(points, [0, 0]), Is.Zero);
        Assert.That(Hypervolume.LeastContributor(points, [0, 0]), Is.EqualTo(new Contributor(0, 0)));
    }

    [Test]
    public void A_dominated_point_lowers_its_only_dominator_unless_ignored()
    {
        var points = PointSet.From([
            [2, 2],
            [1, 1],
        ]);

        Assert.That(Hypervolume.Contributions(points, [3, 3]), Is.EqualTo(new double[] { 0, 3 }));
        Assert.That(
            Hypervolume.Contributions(points, [3, 3], new() { IgnoreDominated = true }),
            Is.EqualTo(new double[] { 0, 4 })
        );
    }

    [Test]
    public void Duplicate_points_contribute_nothing([Values] bool ignoreDominated) =>
        Assert.That(
            Hypervolume.Contributions(
                PointSet.From([
                    [1, 2],
                    [2, 1],
                    [1, 2],
                ]),
                [3, 3],
                new() { IgnoreDominated = ignoreDominated }
            ),
            Is.EqualTo(new double[] { 0, 1, 0 })
        );

    [Test]
    public void An_infinitely_good_value_is_refused_with_its_place([Values] bool maximize, [Values(0, 7, 18)] int row)
    {
        double[] values = new double[19 * 3];
        values[(row * 3) + 2] = maximize ? Infinity : -Infinity;
        var options = new HypervolumeOptions { Maximize = [false, false, maximize] };

        Assert.That(
            () => Hypervolume.Of(PointSet.From(values, 3), [1, 1, maximize ? -1 : 1], options),
            Throws.ArgumentException.With.Message.Contains($"Row {row}, column 2")
        );
    }

    [TestCase(new double[] { 12, 12 }, "has 2 values, but the points have 3")]
    [TestCase(new double[] { }, "has 0 values")]
    [TestCase(new[] { 12, double.NaN, 12 }, "Column 1")]
    [TestCase(new[] { 12, 12, Infinity }, "Column 2")]
    public void A_bad_reference_is_refused(double[] reference, string message) =>
        Assert.That(() => Hypervolume.Of(Example, reference), Throws.ArgumentException.With.Message.Contains(message));

    [Test]
    public void Options_that_do_not_fit_are_refused()
    {
        Assert.That(
            () => Hypervolume.Of(Example, [12, 12, 12], new() { Maximize = [true] }),
            Throws.ArgumentException.With.Message.Contains("Maximize has 1")
        );
        Assert.That(
            () => Hypervolume.Of(Example, [12, 12, 12], new() { Method = (HypervolumeMethod)99 }),
            Throws.ArgumentException.With.Message.Contains("wfg")
        );
    }

    [Test]
    public void A_volume_too_large_for_a_double_is_refused() =>
        Assert.That(
            () =>
                Hypervolume.Of(
                    PointSet.From([
                        [0, 0],
                    ]),
                    [1e200, 1e200]
                ),
            Throws.ArgumentException.With.Message.Contains("Scale the objectives")
        );

    [TestCase(new[] { 0.0, 0, 0 }, new[] { 1e200, 1e200, 1e-300 }, 1e100)]
    [TestCase(new[] { 0.0, 0, 0 }, new[] { 1e-200, 1e-200, 1e300 }, 1e-100)]
    [TestCase(new[] { -1e308, 0 }, new[] { 1e308, 1e-10 }, 2e298)]
    public void Extreme_sides_do_not_spoil_a_volume_that_fits(double[] point, double[] reference, double volume)
    {
        var points = PointSet.From([point]);

        Assert.That(Hypervolume.Of(points, reference), Is.EqualTo(volume).Within(1e-12 * volume));
        Assert.That(Hypervolume.Contributions(points, reference)[0], Is.EqualTo(volume).Within(1e-12 * volume));
        Assert.That(
            Hypervolume.LeastContributor(points, reference).Contribution,
            Is.EqualTo(volume).Within(1e-12 * volume)
        );
    }

    [TestCase(2, 1e300, 1e-300)]
    [TestCase(8, 1e200, 1)]
    [TestCase(64, 1e6, 1)]
    public void Needles_in_a_vast_bounding_box_keep_their_volume(int objectives, double length, double width)
    {
        double[][] rows =
        [
            .. Enumerable
                .Range(0, objectives)
                .Select(i => Enumerable.Range(0, objectives).Select(j => i == j ? -length : -width).ToArray()),
        ];
        double volume = ((objectives * (length - width)) + width) * Math.Pow(width, objectives - 1);

        Assert.That(
            Hypervolume.Of(PointSet.From(rows), new double[objectives]),
            Is.EqualTo(volume).Within(1e-12 * volume)
        );
    }

    [Test]
    public void Input_is_never_changed([Values] HypervolumeMethod method, [Values] bool maximize)
    {
        double[] before = Example.Values.ToArray();
        double[] reference = [maximize ? 0 : 12, 12, 12];

        Hypervolume.Contributions(
            Example,
            reference,
            new()
            {
                Method = method,
                Samples = 600,
                Maximize = [maximize, false, false],
            }
        );

        Assert.That(Example.Values.ToArray(), Is.EqualTo(before));
        Assert.That(reference, Is.EqualTo(new double[] { maximize ? 0 : 12, 12, 12 }));
    }

    [Test]
    public void A_cancelled_call_throws() =>
        Assert.That(
            () => Hypervolume.Of(Example, [12, 12, 12], null, new CancellationToken(true)),
            Throws.InstanceOf<OperationCanceledException>()
        );

    [Test]
    public void Many_threads_get_the_answers_of_one([Values] HypervolumeMethod method)
    {
        double[] Answers(int seed)
        {
            var random = new Random(seed);
            int objectives = 2 + (seed % (method == HypervolumeMethod.Slicing ? 2 : 4));
            int count = method
                is HypervolumeMethod.InclusionExclusion
                    or HypervolumeMethod.LebMeasure
                    or HypervolumeMethod.MonteCarlo
                ? 6
                : 40;
            var points = PointSet.From(
                [.. Enumerable.Range(0, count * objectives).Select(_ => random.NextDouble())],
                objectives
            );
            double[] reference = [.. Enumerable.Repeat(1.0, objectives)];
            var options = new HypervolumeOptions { Method = method, Samples = 600 };
            return
            [
                Hypervolume.Of(points, reference, options),
                Hypervolume.LeastContributor(points, reference, options).Index,
                .. Hypervolume.Contributions(points, reference, options),
            ];
        }
        double[][] AllAnswers() => [.. Enumerable.Range(0, 100).Select(Answers)];

        double[][] alone = AllAnswers();
        Task<double[][]>[] threads =
        [
            .. Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(AllAnswers, TaskCreationOptions.LongRunning)),
        ];

        foreach (Task<double[][]> thread in threads)
            Assert.That(thread.Result, Is.EqualTo(alone));
    }
}
