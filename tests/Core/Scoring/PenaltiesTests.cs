using MoeaKit.Indicators;

namespace MoeaKit.Core.Tests;

public class PenaltiesTests
{
    [TestCase(1e12)]
    [TestCase(double.MaxValue)]
    [TestCase(float.MaxValue)]
    [TestCase(int.MaxValue)]
    [TestCase(1e6)]
    [TestCase(99999.0)]
    [TestCase(1e6, 1e9, 1e12, double.MaxValue)]
    [TestCase(1e6 + 0.25, 1e6 + 3.5, 1e6 + 7)]
    [TestCase(1.3e12, 2.9e12, 7.7e13)]
    public void Penalties_are_told_from_values_of_either_sign(params double[] penalties)
    {
        for (int seed = 1; seed <= 50; seed++)
        {
            var random = new Random(seed);
            double offset = new[] { 0, -10, -5 }[seed % 3];
            double[] real = [.. Enumerable.Range(0, random.Next(8, 60)).Select(_ => offset + 10 * random.NextDouble())];

            Assert.That(Marked([.. real, .. penalties]), Is.EqualTo(penalties), $"seed {seed}");
        }
    }

    [TestCase(0.5, 1e12)]
    [TestCase(0.0, double.MaxValue)]
    [TestCase(0, 1e-20, 0.5, 1, 1e12)]
    [TestCase(2.1e8, 1.234567e9, 1.567891e9, 1e12)]
    [TestCase(1, 10, 100, 1e3, 1e4, 1e5, 1e12)]
    public void A_penalty_is_found_beside_few_or_large_values(params double[] values) =>
        Assert.That(Marked(values), Is.EqualTo(values[^1..]));

    [TestCase(1, 1e6, 1e12)]
    [TestCase(1, 1e3, 1e6, 1e9, 1e12)]
    [TestCase(1e-15, 2e-15, 3e-15, 0.5, 1)]
    [TestCase(0, 5e6, 1e7, 2e7)]
    [TestCase(0.001, 5e6, 1e7, 2e7)]
    [TestCase(1, 2, 3, 1000)]
    [TestCase(1, 1.5, 2, 1e5, 1.5e5, 2e5)]
    [TestCase(-1e12, 1, 2, 3)]
    [TestCase(1e12, 1e12 + 1, 1e12 + 2)]
    [TestCase(double.MaxValue, double.MaxValue)]
    public void Real_values_are_left_alone(params double[] values) => Assert.That(Marked(values), Is.Empty);

    [TestCase(6, 10)]
    [TestCase(12, 20)]
    [TestCase(30, 60)]
    [TestCase(100, 300)]
    public void Values_scattered_over_many_decades_have_no_penalty(int decades, int count)
    {
        for (int seed = 1; seed <= 100; seed++)
        {
            var random = new Random(seed);
            double[] values = [.. Enumerable.Range(0, count).Select(_ => Math.Pow(10, decades * random.NextDouble()))];

            Assert.That(Marked(values), Is.Empty, $"seed {seed}");
        }
    }

    [Test]
    public void Sets_are_judged_together_and_a_point_is_marked_by_any_objective()
    {
        var real = PointSet.From([
            [1, 3],
            [2, 2],
            [3, 1],
        ]);
        var rejected = PointSet.From([
            [0, 1e12],
            [1e9, 0],
        ]);

        var penalties = Penalties.Among(real, rejected);

        Assert.That(penalties.RealPoints(rejected).Count, Is.Zero);
        Assert.That(penalties.RealPoints(real).Count, Is.EqualTo(3));
        Assert.That(Penalties.Among([real, rejected], realBelow: [2e9, 4]).Found, Is.EqualTo(new[] { (1, 1e12) }));
    }

    private static double[] Marked(double[] values)
    {
        var penalties = Penalties.Among(PointSet.From(values, 1));
        return [.. values.Where(value => penalties.Marks([value]))];
    }
}
