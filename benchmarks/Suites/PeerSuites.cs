using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>The default method against every peer that can do the job.</summary>
internal static class PeerSuites
{
    public static Table Volume(Bench bench) =>
        Compare(
            bench,
            Job.Volume,
            "Hypervolume",
            bench.Effort,
            [
                new("uniform-min", 1000, 2),
                new("linear-max", 10_000, 2),
                new("uniform-min", 1000, 3),
                new("uniform-max", 1000, 3),
                new("discontinuous-min", 10_000, 3),
                new("uniform-min", 100, 4),
                new("uniform-min", 1000, 4),
                new("linear-max", 1000, 4),
                new("uniform-min", 1000, 5),
                new("discontinuous-max", 1000, 5),
                new("uniform-min", 500, 6),
                new("degenerate-min", 500, 6),
                new("linear-min", 200, 7),
                new("uniform-min", 150, 8),
                new("spherical-min", 300, 8),
                new("spherical-max", 100, 9),
                new("random-min", 70, 10),
                new("random-max", 70, 11),
                new("degenerate-max", 200, 12),
                new("uniform-min", 40, 13),
            ]
        );

    public static Table Contributions(Bench bench) =>
        Compare(
            bench,
            Job.Contributions,
            "All contributions",
            bench.Effort,
            [
                new("uniform-min", 1000, 2),
                new("linear-max", 10_000, 2),
                new("uniform-min", 1000, 3),
                new("uniform-max", 1000, 3),
                new("uniform-min", 300, 4),
                new("linear-max", 300, 4),
                new("discontinuous-min", 200, 5),
                new("uniform-min", 100, 6),
                new("spherical-max", 60, 8),
                new("random-min", 50, 10),
                new("uniform-min", 20, 13),
            ]
        );

    public static Table Least(Bench bench) =>
        Compare(
            bench,
            Job.Least,
            "Least contributor",
            bench.Effort,
            [
                new("uniform-min", 1000, 4),
                new("linear-max", 1000, 5),
                new("uniform-min", 1000, 6),
                new("discontinuous-max", 1000, 7),
                new("spherical-min", 1000, 8),
                new("discontinuous-min", 1000, 8),
                new("spherical-max", 1000, 10),
                new("random-min", 1000, 10),
                new("random-max", 1000, 13),
                new("spherical-min", 1000, 13),
            ]
        );

    public static Table Ranking(Bench bench) =>
        Compare(
            bench,
            Job.Ranks,
            plotTitle: null,
            bench.Effort with
            {
                Limit = 5 * bench.Effort.Limit,
            },
            [
                new("cloud-min", 200, 3),
                new("cloud-min", 10_000, 2),
                new("cloud-min", 10_000, 3),
                new("cloud-min", 10_000, 5),
                new("cloud-min", 10_000, 10),
                new("uniform-min", 10_000, 2),
                new("uniform-min", 10_000, 3),
            ]
        );

    public static Table Filtering(Bench bench) =>
        Compare(
            bench,
            Job.NonDominated,
            plotTitle: null,
            bench.Effort,
            [
                new("cloud-min", 100_000, 2),
                new("cloud-min", 100_000, 3),
                new("cloud-min", 100_000, 5),
                new("uniform-min", 10_000, 2),
                new("uniform-min", 100_000, 2),
                new("uniform-min", 100_000, 3),
                new("uniform-min", 10_000, 5),
            ]
        );

    private static Table Compare(Bench bench, Job job, string? plotTitle, Effort effort, Case[] cases)
    {
        IContender[] peers = bench.PeersFor(job);
        Table table = new(["Front", "Points × objectives", "MoeaKit, ms", .. peers.Select(peer => peer.Name)])
        {
            Plot = plotTitle is null ? null : new RatioPlot(plotTitle, FirstRatioColumn: 3),
        };
        foreach (Case problem in cases)
        {
            Times[] times = bench.Race(job, problem, [Library.Auto, .. peers], effort);
            table.Rows.Add([
                problem.Shape,
                problem.Size,
                times[0].Mean,
                .. times[1..].Select(peer => peer.DividedBy(times[0]).MarkingLoss()),
            ]);
        }

        return table;
    }
}
