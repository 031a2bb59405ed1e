using MoeaKit.Indicators;

namespace MoeaKit.Problems.Tests;

public class ArrangementTests
{
    private static readonly double[] Reference = [0.9, 1, 1.1];

    [Test]
    public void The_volume_is_right_with_tied_dominated_and_outside_points([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        double[][] rows = Rows(3 * seed, () => random.Next(8) / 6.0);

        Assert.That(Swept(rows).Volume, Is.EqualTo(Volume(rows)).Within(1e-13));
    }

    [Test]
    public void Each_face_is_the_slope_of_the_volume([Range(1, 10)] int seed)
    {
        const double nudge = 1e-7;
        double[][] rows = Rows(4 * seed, new Random(seed).NextDouble);
        Arrangement set = Swept(rows);

        for (int i = 0; i < rows.Length; i++)
        {
            double[] faces = [set.Faces[i].X, set.Faces[i].Y, set.Faces[i].Z];
            for (int j = 0; j < 3; j++)
            {
                double before = Volume(rows);
                rows[i][j] -= nudge;
                Assert.That(faces[j], Is.EqualTo((Volume(rows) - before) / nudge).Within(1e-6));
                rows[i][j] += nudge;
            }
        }
    }

    [Test]
    public void Room_bounds_a_new_points_gain_and_is_zero_only_with_it([Range(1, 10)] int seed)
    {
        var random = new Random(seed);
        double[][] rows = Rows(seed, random.NextDouble);
        Arrangement set = Swept(rows);

        foreach (double[] row in Rows(30, random.NextDouble))
        {
            double gain = Volume([.. rows, row]) - Volume(rows);
            double room = set.Room(new(row[0], row[1], row[2]));
            Assert.That(room, gain > 1e-14 ? Is.GreaterThan(gain - 1e-14) : Is.Zero);
        }
    }

    private static double[][] Rows(int count, Func<double> value) =>
        [.. Enumerable.Range(0, count).Select(_ => new[] { value(), value(), value() })];

    private static double Volume(double[][] rows) => Hypervolume.Of(PointSet.From(rows), Reference);

    private static Arrangement Swept(double[][] rows)
    {
        var set = new Arrangement(rows.Length, new(Reference[0], Reference[1], Reference[2]));
        for (int i = 0; i < rows.Length; i++)
            set.Points[i] = new(rows[i][0], rows[i][1], rows[i][2]);
        set.Sweep();
        return set;
    }
}
