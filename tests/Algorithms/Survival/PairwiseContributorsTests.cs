namespace MoeaKit.Algorithms.Tests;

public sealed class PairwiseContributorsTests
{
    [Test]
    public void The_least_is_the_most_crowded_as_points_and_twins_come_and_go() =>
        Pools.ForAll(random =>
        {
            int objectives = random.Next(1, 16);
            double[] reference = [.. Enumerable.Repeat(1.25, objectives)];
            var set = new PairwiseContributors(reference);
            Dictionary<int, double[]> points = [];
            for (int step = 0; step < 60; step++)
            {
                double[] point =
                    points.Count > 0 && random.Next(5) == 0
                        ? points.Values.First()
                        : [.. reference.Select(_ => random.Next(1000) / 1000.0)];
                points.Add(set.Add(point), point);
                if (points.Count < 20)
                    continue;

                int least = set.Least(random, default);
                double most = points.Keys.Max(id => Crowding(id, points, reference));
                Assert.That(Crowding(least, points, reference), Is.EqualTo(most).Within(1e-4).Percent);
                set.Remove(least, default);
                points.Remove(least);
            }
        });

    [Test]
    public void A_point_outside_the_reference_goes_before_a_crowded_one()
    {
        PairwiseContributors set = SetOf([1, 1], [0.5, 0.5], [0.5001, 0.4999], [0, 1], [0.9, 0.1]);
        Assert.That(set.Least(null, default), Is.EqualTo(2));
    }

    [Test]
    public void It_follows_a_reference_that_moves()
    {
        PairwiseContributors set = SetOf([100, 1.25], [0, 1], [1, 0]);
        Assert.That(set.Least(null, default), Is.EqualTo(0));

        set.MoveReference([1.25, 100]);
        set.Remove(set.Add([0.5, 0.5]), default);

        Assert.That(set.Least(null, default), Is.EqualTo(1));
    }

    private static PairwiseContributors SetOf(double[] reference, params double[][] points)
    {
        var set = new PairwiseContributors(reference);
        foreach (double[] point in points)
            set.Add(point);
        return set;
    }

    private static double Crowding(int id, Dictionary<int, double[]> points, double[] reference)
    {
        double Box(IEnumerable<double> corner) => corner.Zip(reference, (x, r) => r - x).Aggregate((a, b) => a * b);
        return points
            .Where(rival => rival.Key != id)
            .Select(rival => 1 - Box(points[id].Zip(rival.Value, Math.Max)) / Box(points[id]))
            .Sum(uncovered => Math.Pow(Math.Max(uncovered, 1e-12), -4));
    }
}
