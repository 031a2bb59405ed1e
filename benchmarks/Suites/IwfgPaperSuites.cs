using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// The experiments of W. Cox and L. While, "Improving the IWFG Algorithm for Calculating Incremental Hypervolume".
/// </summary>
internal static class IwfgPaperSuites
{
    // The cells of its Table I that are below 1,000: the points that its IWFG handles in 100 ms.
    private static readonly Case[] Published =
    [
        new("random-max", 850, 13),
        .. Column("discontinuous-max", from: 11, [700, 150, 100]),
        .. Column("discontinuous-min", from: 8, [950, 600, 400, 200, 150, 50]),
        .. Column("spherical-min", from: 8, [950, 700, 550, 350, 250, 150]),
    ];

    public static Table TableOne(Bench bench)
    {
        IContender[] authors = bench.Authors is null ? [] : [bench.Authors];
        Table table = new([
            "Front",
            "Published size",
            "`Auto` on twice the points, ms",
            "Within 100 ms",
            "`Iwfg`, ms",
            .. authors.Select(peer => $"{peer.Name} ÷ `Iwfg`"),
        ]);
        foreach (Case problem in Published)
        {
            Figure doubled = bench
                .Race(Job.Least, problem with { Points = 2 * problem.Points }, [Library.Auto])[0]
                .Mean;
            Times[] times = bench.Race(Job.Least, problem, [Library.Using(HypervolumeMethod.Iwfg), .. authors]);
            table.Rows.Add([
                problem.Shape,
                problem.Size,
                doubled,
                doubled.Value <= 100 ? "yes" : "**no**",
                times[0].Mean,
                .. times[1..].Select(peer => peer.DividedBy(times[0]).MarkingLoss()),
            ]);
        }

        return table;
    }

    /// <summary>Its Figs. 11 to 13.</summary>
    public static Table Schemes(Bench bench)
    {
        Library[] schemes =
        [
            Library.Using(HypervolumeMethod.Ihso) with
            {
                Name = "IHSO",
            },
            Iwfg(
                "D_1",
                new IwfgScheme
                {
                    Depth = 1,
                    SliceEveryChunk = true,
                    Rank = false,
                }
            ),
            Iwfg("D_1 with Rank", new IwfgScheme { Depth = 1, SliceEveryChunk = true }),
            Iwfg("SD_3 with Rank", new IwfgScheme()),
            Library.Using(HypervolumeMethod.Auto),
        ];
        Table table = new(["Front", "Points × objectives", .. schemes.Select(scheme => $"{scheme.Name}, ms")]);
        foreach (
            string shape in (string[])
                ["random-max", "random-min", "discontinuous-max", "discontinuous-min", "spherical-max", "spherical-min"]
        )
        {
            foreach (int objectives in (int[])[5, shape == "discontinuous-min" ? 7 : 10])
            {
                Case problem = new(shape, 1000, objectives);
                Times[] times = bench.Race(
                    Job.Least,
                    problem,
                    schemes,
                    bench.Effort with
                    {
                        Limit = bench.Effort.Limit / 2,
                    }
                );
                table.Rows.Add([shape, problem.Size, .. times.Select(each => each.Mean)]);
            }
        }

        return table;
    }

    private static Library Iwfg(string name, IwfgScheme scheme) =>
        new(name, new HypervolumeOptions { Method = HypervolumeMethod.Iwfg, Iwfg = scheme });

    private static IEnumerable<Case> Column(string shape, int from, int[] sizes) =>
        sizes.Select((points, row) => new Case(shape, points, from + row));
}
