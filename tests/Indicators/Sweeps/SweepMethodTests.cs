using MoeaKit.Indicators.Sweeps;
using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Sweeps;

public class SweepMethodTests
{
    [Test]
    public void Larger_sets_agree_with_the_oracle() =>
        AwkwardSets
            .Of(2, 3, 150)
            .Check(30, set =>
            {
                Assert.That(
                    Hypervolume.Of(set.Points, set.Reference),
                    Is.EqualTo(ExactOracle.Volume(set.Rows, set.Reference)).Within(1e-10).Percent
                );
                Assert.That(
                    Hypervolume.Contributions(set.Points, set.Reference),
                    Is.EqualTo(ExactOracle.Contributions(set.Rows, set.Reference)).Within(1e-7).Percent
                );
            });

    [Test]
    public void A_tiny_contribution_keeps_its_digits()
    {
        var points = PointSet.From([
            [0, 2e-20, 2e-20],
            [2e-20, 0, 2e-20],
            [2e-20, 2e-20, 0],
            [1e-20, 1e-20, 1e-20],
        ]);

        Assert.That(
            Hypervolume.Contributions(points, [1, 1, 1])[3],
            Is.EqualTo(ExactOracle.Contributions(points.ToRows(), [1, 1, 1])[3]).Within(1e-7).Percent
        );
    }

    [Test]
    public void A_long_sorted_staircase_has_the_volume_of_its_unit_steps([Values(-1, 0, 1, 2)] int tiedObjective)
    {
        const int Count = 300_000;
        double[] WithTie(double x, double y, double tie)
        {
            List<double> row = [x, y];
            if (tiedObjective >= 0)
                row.Insert(tiedObjective, tie);
            return [.. row];
        }
        var points = PointSet.From(Enumerable.Range(0, Count).Select(i => WithTie(i, Count - 1 - i, 0)));
        double[] reference = WithTie(Count, Count, 0.1);
        double depth = tiedObjective < 0 ? 1 : 0.1;

        Assert.That(
            Hypervolume.Of(points, reference),
            Is.EqualTo(Count * (Count + 1.0) / 2 * depth).Within(1e-10).Percent
        );
        Assert.That(Hypervolume.Contributions(points, reference).Distinct(), Is.EqualTo(new[] { depth }));
    }

    [Test]
    public void Repeated_calls_allocate_nothing([Values(2, 3)] int objectives)
    {
        var random = new Random(1);
        var points = PointSet.From(
            [.. Enumerable.Range(0, 100 * objectives).Select(_ => random.NextDouble())],
            objectives
        );
        double[] reference = [.. Enumerable.Repeat(1.0, objectives)];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Hypervolume.Of(points, reference);
            Hypervolume.LeastContributor(points, reference);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.That(Enumerable.Range(0, 5).Min(_ => Allocated()), Is.Zero);
    }

    [Test]
    public void The_kernels_see_cancellation()
    {
        var cancelled = new CancellationToken(true);

        Assert.That(
            () => PlaneSweep.Volume([0, 0], [1, 1], cancelled),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That(
            () => SpaceSweep.Contributions([0, 0, 0], [1, 1, 1], new double[1], cancelled),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }
}
