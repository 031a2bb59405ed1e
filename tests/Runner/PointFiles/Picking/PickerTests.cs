using CsCheck;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.PointFiles;

namespace MoeaKit.Runner.Tests;

public class PickerTests
{
    private static readonly double[][] Bent =
    [
        [0, 10],
        [1, 4],
        [3.5, 3.5],
        [7, 2],
        [10, 0],
    ];

    [Test]
    public void The_knee_is_the_bend_and_not_the_middle() =>
        Assert.That(Pick(Bent), Has.Property("Item1").EqualTo(1).And.Property("Item2").Contains("the knee"));

    [TestCase(1, 2)]
    [TestCase(2, 2)]
    [TestCase(1, 3)]
    [TestCase(2, 3)]
    [TestCase(2, 5)]
    [TestCase(0.5, 2)]
    [TestCase(0.5, 5)]
    public void A_symmetric_front_gives_its_centre_and_has_a_knee_only_if_convex(double power, int objectives)
    {
        var random = new Random(1);
        IEnumerable<double[]> corners = Enumerable.Range(0, objectives).Select(i => Direction(j => i == j ? 1 : 0));
        IEnumerable<double[]> others = Enumerable.Range(0, 50).Select(_ => Direction(_ => random.NextDouble()));
        (int row, string reason) = Pick([.. corners, .. others, Direction(_ => 1)]);
        Assert.That((row, reason.Contains("no knee")), Is.EqualTo((objectives + 50, power >= 1)));

        double[] Direction(Func<int, double> value)
        {
            double[] values = [.. Enumerable.Range(0, objectives).Select(value)];
            return [.. values.Select(v => Math.Pow(v / values.Sum(), 1 / power))];
        }
    }

    [Test]
    public void Units_and_dominated_rows_do_not_change_the_choice()
    {
        for (uint seed = 1; seed <= 100; seed++)
        {
            double[][] points = Gen.Int[0, 1000]
                .Select(v => (double)v)
                .Array[3]
                .Array[1, 20]
                .Generate(new PCG(1, seed), null, out _);
            double[][] changed =
            [
                .. points.Select(p => new[] { p[0] * 1024, p[1] - 5000, p[2] / 64 }),
                [1e12, 1e12, 1e12],
            ];
            Assert.That(Pick(changed).Item1, Is.EqualTo(Pick(points).Item1));
        }
    }

    [Test]
    public void One_point_a_constant_objective_and_huge_ranges_are_handled()
    {
        Assert.That(
            Pick([
                [1, 2],
            ]),
            Is.EqualTo(Tuple.Create(0, "the only trade-off."))
        );
        Assert.That(Pick([.. Bent.Select(p => new[] { p[0], p[1], 7 })]).Item1, Is.EqualTo(1));
        Assert.That(
            Pick([
                [-1e308, 1e308],
                [0, 0],
                [1e308, -1e308],
            ]).Item1,
            Is.EqualTo(1)
        );
    }

    [TestCase("1,0", 0)]
    [TestCase("0 1", 3)]
    [TestCase("4,3", 1)]
    [TestCase("B=1.5", 2)]
    public void Weights_reach_every_part_of_a_concave_front(string weights, int row) =>
        Assert.That(
            Pick(
                [
                    [0, 1],
                    [0.6, 0.8],
                    [0.8, 0.6],
                    [1, 0],
                ],
                weights
            ).Item1,
            Is.EqualTo(row)
        );

    [TestCase(3, "a<=7")]
    [TestCase(2, "a < 7")]
    [TestCase(2, "2<=3.5")]
    [TestCase(3, "a=7.0")]
    [TestCase(2, "a>1", "b>=3")]
    public void A_limit_leaves_the_choice_to_the_other_objectives(int row, params string[] limits) =>
        Assert.That(Pick(Bent, null, limits).Item1, Is.EqualTo(row));

    [TestCase("1", null, "for 2 objectives")]
    [TestCase("0,0", null, "every weight is 0")]
    [TestCase("1,-1", null, "'-1' is not a weight")]
    [TestCase("a=1,a=2", null, "twice")]
    [TestCase(null, "a", "in quotes")]
    [TestCase(null, "a=<3", "not a limit")]
    [TestCase(null, "a<=3kg", "'3kg' is not a finite number")]
    [TestCase(null, "z<3", "unknown column 'z'")]
    [TestCase(null, "a>10", "the greatest is 10")]
    public void A_bad_request_is_explained(string? weights, string? limit, string message) =>
        Assert.That(
            () => Pick(Bent, weights, limit is null ? [] : [limit]),
            Throws.TypeOf<InputException>().With.Message.Contains(message)
        );

    private static Tuple<int, string> Pick(double[][] points, string? weights = null, params string[] limits)
    {
        int[] columns = [.. Enumerable.Range(0, points[0].Length)];
        string[] names = [.. columns.Select(j => ((char)('a' + j)).ToString())];
        using var box = new Sandbox();
        box.Write("f", string.Join('\n', points.Select(point => Numbers.Join(point)).Prepend(string.Join(' ', names))));
        var table = FrontTable.Read(box.PathOf("f"), new(), new());
        Limit[] conditions = [.. limits.Select(limit => table.File.Blame(() => Limit.Parse(limit, table)))];
        double[] weighting = weights is null ? null : Weights.Parse(weights, names);
        Picked picked = table.File.Blame(() => Picker.Pick(table, conditions, weighting));
        return Tuple.Create(picked.Row, picked.Reason);
    }
}
