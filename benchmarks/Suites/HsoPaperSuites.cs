using MoeaKit.Benchmarks.Contenders;
using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Benchmarks.Reporting;
using MoeaKit.Benchmarks.Timing;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Suites;

/// <summary>
/// The experiments of L. While, P. Hingston, L. Barone and S. Huband, "A Faster Algorithm for Calculating Hypervolume".
/// </summary>
internal static class HsoPaperSuites
{
    private static readonly Library Hso = Library.Using(HypervolumeMethod.Hso);

    // Its Table IV: the random points that its HSO handles in one second, from three objectives to nine.
    private static readonly int[] InOneSecond = [2200, 750, 200, 80, 45, 30, 20];

    /// <summary>Its Figs. 8 to 12.</summary>
    public static Table AgainstLebMeasure(Bench bench)
    {
        Table table = new(["Front", "Points × objectives", "HSO, ms", "LebMeasure ÷ HSO"]);
        foreach (
            string shape in (string[])
                ["random-max", "spherical-max", "linear-max", "discontinuous-max", "degenerate-max"]
        )
        {
            foreach (Case problem in (Case[])[new(shape, 200, 4), new(shape, 30, 7)])
            {
                Times[] times = bench.Race(Job.Volume, problem, [Hso, Library.Using(HypervolumeMethod.LebMeasure)]);
                table.Rows.Add([shape, problem.Size, times[0].Mean, times[1].DividedBy(times[0])]);
            }
        }

        return table;
    }

    public static Table TableFour(Bench bench)
    {
        Table table = new(["Published size for 1,000 ms", "HSO, ms", "`Auto`, ms"]);
        foreach (Case problem in InOneSecond.Select((points, row) => new Case("random-max", points, 3 + row)))
        {
            Times[] times = bench.Race(Job.Volume, problem, [Hso, Library.Auto]);
            table.Rows.Add([problem.Size, times[0].Mean, times[1].Mean]);
        }

        return table;
    }
}
