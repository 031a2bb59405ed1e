using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Slicing;

/// <summary>What every exact method built on boxes must do.</summary>
public abstract class MethodContract
{
    private protected abstract Method Method { get; }

    private protected virtual HypervolumeOptions Options => new();

    [TestCase(1, 4, 30, 150)]
    [TestCase(5, 9, 14, 80)]
    [TestCase(10, 64, 7, 25)]
    public void All_three_jobs_match_the_oracle(int fewest, int most, int points, int sets) =>
        AwkwardSets
            .Of(fewest, most, points)
            .Check(sets, set =>
            {
                double volume = ExactOracle.Volume(set.Rows, set.Reference);
                double tolerance = 1e-12 * volume;
                double[] expected = ExactOracle.Contributions(set.Rows, set.Reference);
                double[] actual = new double[expected.Length];
                Job job = JobOf(set);
                Method.Contributions(job, actual);
                Contributor least = Method.LeastContributor(job);

                Assert.That(Method.Volume(job), Is.EqualTo(volume).Within(tolerance));
                Assert.That(actual, Is.EqualTo(expected).Within(tolerance).And.All.GreaterThanOrEqualTo(0));
                Assert.That(actual.Where((_, i) => expected[i] == 0), Is.All.Zero);
                Assert.That(least, Is.EqualTo(new Contributor(Array.IndexOf(actual, actual.Min()), actual.Min())));
            });

    [Test]
    public void The_first_of_equal_contributors_is_the_least()
    {
        AwkwardSet set = new(
            [
                [1, 1, 0],
                [1, 0, 1],
                [0, 1, 1],
            ],
            [2, 2, 2]
        );
        Assert.That(Method.LeastContributor(JobOf(set)), Is.EqualTo(new Contributor(0, 1)));
    }

    [Test]
    public void Cancellation_stops_a_computation_that_would_take_years()
    {
        AwkwardSet set = Plane(600, 30);
        using CancellationTokenSource source = new(TimeSpan.FromMilliseconds(30));
        Assert.That(() => Method.Volume(JobOf(set, source.Token)), Throws.InstanceOf<OperationCanceledException>());
    }

    /// <summary>Random points that sum to 1, so none is dominated.</summary>
    private protected static AwkwardSet Plane(int count, int objectives)
    {
        Random random = new(1);
        IEnumerable<double[]> rows = Enumerable
            .Range(0, count)
            .Select(_ => Enumerable.Range(0, objectives).Select(_ => random.NextDouble()).ToArray());
        return new AwkwardSet(
            [.. rows.Select(row => row.Select(x => x / row.Sum()).ToArray())],
            [.. Enumerable.Repeat(1.0, objectives)]
        );
    }

    private protected Job JobOf(AwkwardSet set, CancellationToken cancellation = default) =>
        new(set.Points.Values, set.Reference, Options, cancellation);
}
