using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Methods;

public sealed class NamedMethodTests
{
    private static readonly HypervolumeMethod[] Exact =
    [
        .. Enum.GetValues<HypervolumeMethod>().Where(method => method != HypervolumeMethod.MonteCarlo),
    ];
    private static readonly HypervolumeMethod[] Named =
    [
        .. Enum.GetValues<HypervolumeMethod>().Where(method => method != HypervolumeMethod.Auto),
    ];

    [TestCaseSource(nameof(Exact))]
    public void Every_exact_method_matches_the_oracle(HypervolumeMethod method) =>
        AwkwardSets
            .Of(1, method == HypervolumeMethod.Slicing ? 3 : 6, 11)
            .Check(100, set =>
            {
                HypervolumeOptions options = new() { Method = method };
                double volume = ExactOracle.Volume(set.Rows, set.Reference);
                double tolerance = 1e-12 * volume;
                double[] expected = ExactOracle.Contributions(set.Rows, set.Reference);
                double[] actual = Hypervolume.Contributions(set.Points, set.Reference, options);

                Assert.That(Hypervolume.Of(set.Points, set.Reference, options), Is.EqualTo(volume).Within(tolerance));
                Assert.That(actual, Is.EqualTo(expected).Within(tolerance));
                Assert.That(actual.Where((_, i) => expected[i] == 0), Is.All.Zero);
                Assert.That(
                    expected[Hypervolume.LeastContributor(set.Points, set.Reference, options).Index],
                    Is.EqualTo(expected.Min()).Within(tolerance)
                );
            });

    [Test]
    public void Slicing_gives_77_on_the_example_of_the_HvEA_paper()
    {
        var points = PointSet.From([
            [1, 8, 7],
            [2, 6, 3],
            [4, 5, 8],
            [5, 2, 5],
            [7, 3, 2],
            [10, 1, 9],
        ]);
        Assert.That(
            Hypervolume.Contributions(points, [12, 12, 12], new() { Method = HypervolumeMethod.Slicing })[3],
            Is.EqualTo(77)
        );
    }

    [TestCase(
        HypervolumeMethod.Slicing,
        4,
        25,
        "'slicing' takes at most 3 objectives, but there are 4. Choose one of auto, wfg, hso, "
            + "iwfg, lebmeasure, inclusion-exclusion, ihso, monte-carlo."
    )]
    [TestCase(
        HypervolumeMethod.InclusionExclusion,
        3,
        26,
        "at most 25 points, but there are 26. Choose one of auto, wfg, hso, "
            + "iwfg, lebmeasure, ihso, slicing, monte-carlo."
    )]
    public void A_method_that_cannot_do_a_job_names_those_that_can(
        HypervolumeMethod method,
        int objectives,
        int points,
        string message
    )
    {
        AwkwardSet set = AwkwardSets.Sphere(points, objectives);
        Assert.That(
            () => Hypervolume.Validate(method, objectives, points),
            Throws.ArgumentException.With.Message.EndsWith(message)
        );
        Assert.That(
            () => Hypervolume.Of(set.Points, set.Reference, new() { Method = method }),
            Throws.ArgumentException.With.Message.EndsWith(message)
        );
    }

    [Test]
    public void Threads_and_samples_below_one_are_refused()
    {
        Assert.That(() => new HypervolumeOptions { Threads = 0 }, Throws.InstanceOf<ArgumentOutOfRangeException>());
        Assert.That(() => new HypervolumeOptions { Samples = 0 }, Throws.InstanceOf<ArgumentOutOfRangeException>());
    }

    [Test]
    public void Progress_rises_and_the_work_can_be_cancelled_midway(
        [ValueSource(nameof(Named))] HypervolumeMethod method,
        [Values] bool contributions
    )
    {
        AwkwardSet set = AwkwardSets.Sphere(14, method == HypervolumeMethod.Slicing ? 3 : 5);
        using CancellationTokenSource source = new();
        List<double> seen = [];
        void Run(Action<double> listen)
        {
            HypervolumeOptions options = new()
            {
                Method = method,
                Samples = 20_000,
                Progress = new Listener(listen),
            };
            if (contributions)
                Hypervolume.Contributions(set.Points, set.Reference, options, source.Token);
            else
                Hypervolume.Of(set.Points, set.Reference, options, source.Token);
        }

        Run(seen.Add);
        Assert.That(seen, Is.Ordered.And.All.InRange(0.0, 1.0).And.Some.GreaterThan(0.9).And.Some.LessThan(0.5));
        Assert.That(() => Run(_ => source.Cancel()), Throws.InstanceOf<OperationCanceledException>());
    }

    private sealed class Listener(Action<double> listen) : IProgress<double>
    {
        public void Report(double value) => listen(value);
    }
}
