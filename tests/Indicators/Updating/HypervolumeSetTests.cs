using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Updating;

public sealed class HypervolumeSetTests
{
    [TestCase(1, 5_000)]
    [TestCase(2, 100_000)]
    [TestCase(3, 100_000)]
    [TestCase(5, 100_000)]
    [TestCase(9, 5_000)]
    [TestCase(64, 500)]
    public void It_agrees_with_a_fresh_computation_through_random_changes(int objectives, int changes)
    {
        var random = new Random(objectives);
        var options = new HypervolumeOptions
        {
            Maximize = [.. Enumerable.Range(0, objectives).Select(j => j % 3 == 1)],
        };
        double[] Signed(IEnumerable<double> values) =>
            [.. values.Select((value, j) => options.Maximize[j] ? -value : value)];
        double[] reference = Signed(Enumerable.Repeat(1.0, objectives));
        var set = new HypervolumeSet(reference, options.Maximize);
        SortedDictionary<int, double[]> members = [];
        int latest = -1;
        int size = objectives > 9 ? 6 : 24;
        for (int change = 0; change < changes; change++)
        {
            int kind = change / 250 % 4;
            int action = random.Next(20);
            if (action == 0)
            {
                reference = Signed(
                    reference.Select(value => random.Next(2) == 0 ? Math.Abs(value) : random.Next(3, 9) / 4.0)
                );
                set.MoveReference(reference);
            }
            else if (random.Next(2 * size) >= members.Count)
            {
                double[] point =
                    action == 1 && members.Count > 0
                        ? members.Values.ElementAt(random.Next(members.Count))
                        : Signed(Draw(random, objectives, kind));
                members.Add(latest = set.Add(point), point);
            }
            else
            {
                int id =
                    action < 8 && members.ContainsKey(latest) ? latest
                    : action < 14 ? set.LeastContributor(random).Index
                    : members.Keys.ElementAt(random.Next(members.Count));
                set.Remove(id);
                members.Remove(id);
            }
            if (members.Count > 0 && random.Next(3) == 0)
                Compare(set, members, reference, options, everyMember: random.Next(8) == 0);
        }
        Assert.That(set.Count, Is.EqualTo(members.Count));
    }

    [Test]
    public void Tiny_contributions_keep_their_digits([Range(2, 5)] int objectives)
    {
        var random = new Random(1);
        double[] reference = [.. Enumerable.Repeat(1e6, objectives)];
        double[][] rows =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(_ => Draw(random, objectives, 1).Select(value => 1 + value * 1e-9).ToArray()),
        ];
        var set = new HypervolumeSet(reference);
        foreach (double[] row in rows)
            set.Contribution(set.Add(row));
        set.Remove(set.Add(new double[objectives]));
        Assert.That(
            rows.Select((_, id) => set.Contribution(id)),
            Is.EqualTo(ExactOracle.Contributions(rows, reference)).Within(1e-7).Percent
        );
    }

    [Test]
    public void A_side_may_overflow_where_the_volume_does_not([Range(2, 4)] int objectives)
    {
        var set = new HypervolumeSet([1e308, .. Enumerable.Repeat(1e-10, objectives - 1)]);
        int id = set.Add([-1e308, .. new double[objectives - 1]]);
        Assert.That(set.Contribution(id), Is.EqualTo(1e308 * Math.Pow(1e-10, objectives - 1) * 2).Within(1e-7).Percent);
    }

    [Test]
    public void A_generator_gives_each_of_the_equal_least_a_chance()
    {
        var set = new HypervolumeSet([4, 4]);
        for (int x = 1; x <= 3; x++)
            set.Add([x, 4 - x]);
        var random = new Random(1);
        Assert.That(
            Enumerable.Range(0, 50).Select(_ => set.LeastContributor(random).Index).Distinct(),
            Is.EquivalentTo(Enumerable.Range(0, 3))
        );
    }

    [Test]
    public void Refused_and_cancelled_calls_leave_the_set_as_it_was()
    {
        var set = new HypervolumeSet([2, 2, 2]);
        Assert.That(() => set.LeastContributor(), Throws.InvalidOperationException);
        int id = set.Add([0, 0, 0]);
        Assert.That(() => set.Add([1, double.NaN, 1]), Throws.ArgumentException.With.Message.Contains("Column 1"));
        Assert.That(() => set.Add([1, 1, double.NegativeInfinity]), Throws.ArgumentException);
        Assert.That(() => set.Add([1, 1]), Throws.ArgumentException);
        Assert.That(() => set.Remove(id + 1), Throws.ArgumentException);
        Assert.That(() => set.MoveReference([1, 1, double.PositiveInfinity]), Throws.ArgumentException);
        Assert.That(
            () => set.LeastContributor(null, new CancellationToken(true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That((set.Count, set.Volume(), set.LeastContributor()), Is.EqualTo((1, 8.0, new Contributor(id, 8))));
    }

    /// <summary>A point on a coarse grid, on a sphere, on a rounded simplex, or anywhere.</summary>
    private static double[] Draw(Random random, int objectives, int kind)
    {
        double[] point = [.. Enumerable.Range(0, objectives).Select(_ => random.NextDouble())];
        double norm = Math.Sqrt(point.Sum(value => value * value));
        double sum = point.Sum();
        if (kind == 3 && random.Next(30) == 0)
            point[random.Next(objectives)] = double.PositiveInfinity;
        return
        [
            .. point.Select(value =>
                kind switch
                {
                    0 => Math.Floor(value * 5) / 4,
                    1 => value / norm,
                    2 => Math.Round(16 * value / sum) / 16,
                    _ => value,
                }
            ),
        ];
    }

    private static void Compare(
        HypervolumeSet set,
        SortedDictionary<int, double[]> members,
        double[] reference,
        HypervolumeOptions options,
        bool everyMember
    )
    {
        var points = PointSet.From(members.Values.ToArray());
        int[] ids = [.. members.Keys];
        double[] expected = Hypervolume.Contributions(points, reference, options);
        double least = expected.Min();
        Contributor found = set.LeastContributor();
        AssertClose(found.Index, ids[Array.FindIndex(expected, value => value <= least * (1 + 1e-12))], 0);
        AssertClose(found.Contribution, least, 1e-9);
        AssertClose(set.Volume(), Hypervolume.Of(points, reference, options), 1e-12);
        for (int i = 0; everyMember && i < ids.Length; i++)
            AssertClose(set.Contribution(ids[i]), expected[i], 1e-9);
    }

    private static void AssertClose(double actual, double expected, double tolerance)
    {
        if (!(Math.Abs(actual - expected) <= tolerance * expected))
            Assert.Fail($"Expected {expected:R}, but was {actual:R}.");
    }
}
