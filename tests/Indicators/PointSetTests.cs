namespace MoeaKit.Indicators.Tests;

public class PointSetTests
{
    [Test]
    public void Every_layout_makes_the_same_set()
    {
        double[][] rows =
        [
            [1, 2],
            [3, 4],
            [5, 6],
        ];

        Assert.That(PointSet.From(rows).ToRows(), Is.EqualTo(rows));
        Assert.That(PointSet.From(rows.Select(row => row.ToList())).ToRows(), Is.EqualTo(rows));
        Assert.That(
            PointSet
                .From(
                    new double[,]
                    {
                        { 1, 2 },
                        { 3, 4 },
                        { 5, 6 },
                    }
                )
                .ToRows(),
            Is.EqualTo(rows)
        );
        Assert.That(PointSet.From([1, 2, 3, 4, 5, 6], objectives: 2).ToRows(), Is.EqualTo(rows));
    }

    [Test]
    public void A_set_keeps_its_own_copy()
    {
        double[] values = [1, 2];
        var points = PointSet.From(values, 2);
        values[0] = 9;

        Assert.That(points[0][0], Is.EqualTo(1));
    }

    [Test]
    public void NaN_is_refused_with_its_place([Values(0, 7, 18)] int row)
    {
        double[] values = new double[19 * 3];
        values[(row * 3) + 2] = double.NaN;

        Assert.That(
            () => PointSet.From(values, 3),
            Throws.ArgumentException.With.Message.Contains($"Row {row}, column 2")
        );
    }

    [Test]
    public void Values_that_make_no_whole_points_are_refused()
    {
        Assert.That(
            () =>
                PointSet.From([
                    [1, 2],
                    [3],
                ]),
            Throws.ArgumentException.With.Message.Contains("Row 1 has 1")
        );
        Assert.That(() => PointSet.From([1, 2, 3], 2), Throws.ArgumentException.With.Message.Contains("whole points"));
        Assert.That(() => PointSet.From([new double[65]]), Throws.ArgumentException.With.Message.Contains("1 to 64"));
        Assert.That(() => PointSet.From(new double[0, 65]), Throws.ArgumentException.With.Message.Contains("1 to 64"));
    }

    // 2^30 points of four values would wrap round to the first.
    [Test]
    public void A_position_with_no_point_is_refused([Values(-1, 1, 1 << 30)] int index)
    {
        foreach (
            PointSet set in (PointSet[])
                [
                    PointSet.From([
                        [1, 2, 3, 4],
                    ]),
                    PointSet.From([]),
                ]
        )
            Assert.That(
                () => set[index].Length,
                Throws.InstanceOf<ArgumentOutOfRangeException>().With.Message.Contains($"position {index}")
            );
    }
}
