using CsCheck;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Pivot;
using MoeaKit.Indicators.Sweeps;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Sweeps;

public class HyperspaceSweepTests
{
    [Test]
    public void Ties_copies_and_dominated_points_match_the_exact_oracle() =>
        Gen.Select(AwkwardSets.Of(4, 4, 60), Gen.Int[40, 90])
            .Select(AfterAFront)
            .Check(120, set =>
            {
                double exact = ExactOracle.Volume(set.Rows, set.Reference);
                Assert.That(HyperspaceSweep.Volume(JobOf(set)), Is.EqualTo(exact).Within(1e-14 * exact));
            });

    [Test]
    public void Points_at_infinity_add_nothing() =>
        Gen.Int[50, 90]
            .SelectMany(count => AwkwardSets.Front(4, count))
            .Check(20, set =>
            {
                for (int j = 0; j < 4; j++)
                    set.Rows[j][j] = double.PositiveInfinity;
                double exact = ExactOracle.Volume(set.Rows, set.Reference);
                Assert.That(Hypervolume.Of(set.Points, set.Reference), Is.EqualTo(exact).Within(1e-13 * exact));
            });

    [Test]
    public void Large_fronts_agree_with_the_pivot_split([Values(64, 1000, 5000)] int count)
    {
        Job job = JobOf(AwkwardSets.Sphere(count, 4));
        Assert.That(HyperspaceSweep.Volume(job), Is.EqualTo(PivotMethod.For(4).Volume(job)).Within(1e-11).Percent);
    }

    [Test]
    public void A_set_with_crowds_of_rivals_is_left_to_the_pivot_split()
    {
        // Each of the later points has the whole staircase of the earlier ones for its rivals.
        IEnumerable<double[]> earlier = Enumerable.Range(0, 500).Select(i => new double[] { i, 500 - i, 0, 0 });
        IEnumerable<double[]> later = Enumerable.Range(0, 500).Select(i => new double[] { -1, -1, 500 - i, 1 + i });
        AwkwardSet set = new([.. earlier, .. later], [600, 600, 600, 600]);

        Assert.That(HyperspaceSweep.Volume(JobOf(set)), Is.Null);
        double sliced = Hypervolume.Of(set.Points, set.Reference, new() { Method = HypervolumeMethod.Hso });
        Assert.That(Hypervolume.Of(set.Points, set.Reference), Is.EqualTo(sliced));
    }

    /// <summary>The sweep judges a set by its first points, so a front in the set's own box goes before it.</summary>
    private static AwkwardSet AfterAFront(AwkwardSet set, int count)
    {
        IEnumerable<double[]> front = AwkwardSets
            .Sphere(count, 4)
            .Rows.Select(row => row.Zip(set.Reference, (x, reference) => x * reference).ToArray());
        return set with { Rows = [.. front, .. set.Rows] };
    }

    private static Job JobOf(AwkwardSet set) => new(set.Points.Values, set.Reference, new(), default);
}
