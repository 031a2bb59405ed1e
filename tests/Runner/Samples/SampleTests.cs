using System.Diagnostics;

namespace MoeaKit.Runner.Tests;

public sealed class SampleTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Test]
    public void The_engineering_sample_trades_mass_for_energy()
    {
        double[][] rows =
        [
            .. Run("Engineering")
                .Split('\n')[1..]
                .Select(line =>
                    line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[..2].Select(Sandbox.Number).ToArray()
                ),
        ];
        Assert.That(rows, Has.Length.AtLeast(5));
        Assert.That(rows.Select(row => row[0]), Is.Ordered);
        Assert.That(rows.Select(row => row[1]), Is.Ordered);
    }

    [Test]
    public void The_indicator_sample_prints_the_known_volumes() =>
        Assert.That(
            Run("IndicatorsAlone"),
            Does.StartWith("Hypervolume: 841\nContributions: 20, 118, 4, 77, 75, 6\nLeast contributor: index 2\n")
        );

    [Test]
    public void The_lab_sample_goes_on_from_its_journal_at_each_start()
    {
        foreach (string done in new[] { "8", "16", "24", "24" })
            Assert.That(Run("AskAndTell"), Does.StartWith($"{done} of 24 trials"));
        ILookup<bool, string[]> hasResults = sandbox.Rows("lab.csv").Skip(1).ToLookup(row => row[1] != "");
        Assert.That(
            (hasResults[false].Count(), hasResults[true].Count()),
            Is.EqualTo((24, 24)),
            "Each trial is asked for, then told."
        );
        (double Yield, double Energy)[] trials =
        [
            .. hasResults[true].Select(row => (Sandbox.Number(row[1]), Sandbox.Number(row[2]))),
        ];
        int best = trials.Count(trial =>
            !trials.Any(other => other != trial && other.Yield >= trial.Yield && other.Energy <= trial.Energy)
        );
        Assert.That(
            Run("AskAndTell").Split('\n').Count(line => line.Contains("kWh", StringComparison.Ordinal)),
            Is.EqualTo(best)
        );
    }

    [Test]
    public void The_new_algorithm_is_short_and_finds_the_same_in_the_library_and_as_a_plug_in()
    {
        Assert.That(File.ReadAllLines(Repository.PathOf("samples/NewAlgorithm/Creep.cs")), Has.Length.LessThan(40));
        double volume = Sandbox.Number(Run("NewAlgorithm").Split(' ')[1]);
        Assert.That(volume, Is.GreaterThan(0.5), "ZDT1's whole front has 0.877.");
        sandbox.Run("run", Repository.PathOf("samples/NewAlgorithm/experiment.yaml")).Succeeded();
        Assert.That(
            Sandbox.Number(sandbox.Rows("results/new-algorithm/runs.csv").Single(row => row[1] == "creep")[^1]),
            Is.EqualTo(volume).Within(1e-12)
        );
    }

    [Test]
    public void The_python_simulator_gives_feasible_trade_offs()
    {
        sandbox.Run("run", Repository.PathOf("samples/PythonSimulator/experiment.yaml")).Succeeded();
        string[][] rows = sandbox.Rows("results/suspension/fronts/suspension.csv");
        Assert.That(rows[0], Is.EqualTo(new[] { "jolt", "grip", "travel", "spring", "damper", "tyre" }));
        Assert.That(
            rows[1..].Select(row => Sandbox.Number(row[2])).ToArray(),
            Has.Length.AtLeast(2).And.All.AtMost(0.035)
        );
    }

    [Test]
    public void The_ngspice_sample_gives_filters_that_behave_as_the_textbook_says()
    {
        sandbox.Run("run", Repository.PathOf("samples/Ngspice/experiment.yaml")).Succeeded();
        const string Front = "results/filter/fronts/filter.csv";
        string[][] rows = sandbox.Rows(Front);
        Assert.That(rows, Has.Length.AtLeast(4));
        Assert.That(rows[0], Is.EqualTo(new[] { "ripple", "leak", "noise", "r1", "r2", "c1", "c2", "folder" }));
        foreach (double[] row in rows[1..].Select(cells => cells[..7].Select(Sandbox.Number).ToArray()))
        {
            double[] gains =
            [
                .. Enumerable.Range(0, 101).Select(step => Gain(Math.Pow(10, 1 + step / 50.0), row[3..])),
            ];
            Assert.That(row[0], Is.EqualTo(gains.Max() - gains.Min()).Within(0.1));
        }
        Assert.That(sandbox.Run("pick", Front).Succeeded().Out, Does.Match(@"folder +runs/filter/auto/1/folders/\d+"));

        // In decibels, for a Sallen-Key filter with an ideal amplifier. The parts are R1, R2, C1 and C2.
        static double Gain(double hertz, double[] parts)
        {
            double omega = 2 * Math.PI * hertz;
            double real = 1 - omega * omega * parts[0] * parts[1] * parts[2] * parts[3];
            return -20 * Math.Log10(double.Hypot(real, omega * parts[3] * (parts[0] + parts[1])));
        }
    }

    private string Run(string sample)
    {
        using Process process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, sample + ".dll")])
            {
                WorkingDirectory = sandbox.Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        return Sandbox.Finish(process).Succeeded().Out.TrimEnd();
    }
}
