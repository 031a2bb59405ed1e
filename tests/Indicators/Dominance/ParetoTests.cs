using MoeaKit.Indicators.Tests.Oracles;

namespace MoeaKit.Indicators.Tests.Dominance;

public class ParetoTests
{
    [Test]
    public void A_point_dominates_only_when_better_somewhere_and_worse_nowhere()
    {
        Assert.That(Pareto.Dominates([1, 2], [1, 3]), Is.True);
        Assert.That(Pareto.Dominates([1, 2], [1, 2]), Is.False);
        Assert.That(Pareto.Dominates([0, 4], [1, 3]), Is.False);
    }

    [TestCase(1, 3)]
    [TestCase(4, 14)]
    public void Fronts_match_peeling_by_the_definition(int fewest, int most) =>
        AwkwardSets.Of(fewest, most, 70).Check(150, set => AssertFronts(set.Rows));

    [Test]
    public void Infinities_and_signed_zeros_are_ordinary_values([Range(1, 4)] int objectives)
    {
        double[] values = [double.NegativeInfinity, -0.0, 0.0, 1, double.PositiveInfinity];
        Random random = new(objectives);
        for (int trial = 0; trial < 200; trial++)
            AssertFronts([.. Enumerable.Range(0, 1 + trial % 12).Select(_ => random.GetItems(values, objectives))]);
    }

    [Test]
    public void A_chain_has_a_front_for_each_point()
    {
        PointSet chain = PointSet.From(Enumerable.Range(0, 3000).Select(i => new double[] { i, i, i, i }));
        Assert.That(Pareto.Ranks(chain), Is.EqualTo(Enumerable.Range(0, 3000)));
    }

    [Test]
    public void Maximised_objectives_are_turned_round()
    {
        PointSet points = PointSet.From([
            [1, 1],
            [1, 2],
            [0, 2],
            [0, 2],
        ]);
        Assert.That(Pareto.Ranks(points, [false, true]), Is.EqualTo(new[] { 2, 1, 0, 0 }));
        Assert.That(Pareto.NonDominated(points, [true, true]), Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public void An_empty_set_has_no_fronts() =>
        Assert.That(Pareto.Ranks(PointSet.From(Array.Empty<double[]>()), [true]), Is.Empty);

    [Test]
    public void Lengths_that_differ_are_refused()
    {
        Assert.That(() => Pareto.Dominates([1], [1, 2]), Throws.ArgumentException);
        Assert.That(
            () =>
                Pareto.Ranks(
                    PointSet.From([
                        [1, 2],
                    ]),
                    [true]
                ),
            Throws.ArgumentException.With.Message.Contains("2 objectives")
        );
    }

    private static void AssertFronts(double[][] rows)
    {
        int[] expected = new int[rows.Length];
        for (int[] left = [.. Enumerable.Range(0, rows.Length)]; left.Length > 0;)
        {
            left =
            [
                .. left.Where(i =>
                    left.Any(k =>
                        rows[k].Zip(rows[i]).All(x => x.First <= x.Second)
                        && rows[k].Zip(rows[i]).Any(x => x.First < x.Second)
                    )
                ),
            ];
            foreach (int i in left)
                expected[i]++;
        }
        Assert.That(Pareto.Ranks(PointSet.From(rows)), Is.EqualTo(expected));
        Assert.That(
            Pareto.NonDominated(PointSet.From(rows)),
            Is.EqualTo(Enumerable.Range(0, rows.Length).Where(i => expected[i] == 0))
        );
    }
}
