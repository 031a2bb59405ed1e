using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>From 100,000 points to a million, on the inputs that slow down trees and sorts.</summary>
internal static class GrowthSuite
{
    private const int Large = 1_000_000;
    private const int Small = Large / 10;

    private static readonly (string Name, Func<int, int, Front> Make)[] Inputs =
    [
        ("shuffled", (points, objectives) => Shapes.Sample(new Case("spherical-min", points, objectives), seed: 1)),
        ("sorted", (points, objectives) =>
            Sorted(Shapes.Sample(new Case("spherical-min", points, objectives), seed: 1))
        ),
        ("cloud", (points, objectives) => Shapes.Sample(new Case("cloud-min", points, objectives), seed: 1)),
        ("tied in one objective", Tied),
        ("degenerate", (points, objectives) => Shapes.Sample(new Case("degenerate-min", points, objectives), seed: 1)),
    ];

    public static Table Run(Bench bench)
    {
        Effort effort = bench.Effort with { Limit = 10_000 };
        Table table = new([
            "Input",
            "Objectives",
            "Volume, ms",
            "Growth",
            "Contributions, ms",
            "Growth",
            "Ranking, ms",
            "Growth",
        ]);
        foreach (int objectives in (int[])[2, 3])
        {
            // In two objectives the degenerate curve is the spherical front.
            foreach ((string name, Func<int, int, Front> make) in objectives == 2 ? Inputs[..^1] : Inputs)
            {
                Front small = make(Small, objectives);
                Front large = make(Large, objectives);
                table.Rows.Add([name, objectives, .. Grow(Job.Volume), .. Grow(Job.Contributions), .. Grow(Job.Ranks)]);

                object[] Grow(Job job)
                {
                    Times before = new();
                    Times after = new();
                    before.Add(Library.Auto.Run(job, small, effort));
                    after.Add(Library.Auto.Run(job, large, effort));
                    return [after.Mean, after.DividedBy(before)];
                }
            }
        }

        return table;
    }

    private static Front Sorted(Front front) =>
        front with
        {
            Values = [.. front.Rows.OrderBy(row => row[^1]).SelectMany(row => row)],
        };

    private static Front Tied(int points, int objectives)
    {
        Front front = Shapes.Sample(new Case("degenerate-min", points, objectives), seed: 1);
        for (int i = 0; i < front.Values.Length; i += objectives)
            front.Values[i] = 0.5;
        return front;
    }
}
