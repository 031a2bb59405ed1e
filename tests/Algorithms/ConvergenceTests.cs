using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Algorithms.Tests;

/// <summary>Runs of full length, with default settings.</summary>
public sealed class ConvergenceTests
{
    private static IEnumerable<Algorithm> Algorithms =>
        [new Gde3(), new Smpso(), new MoCmaEs(), new Nsga3(), new Moead(), new Rvea(), new Ibea()];

    [TestCaseSource(nameof(Algorithms))]
    public void The_front_of_ZDT1_is_reached(Algorithm algorithm) =>
        Assert.That(MedianHypervolume(algorithm, new Zdt1(30)), Is.AtLeast(0.85));

    [TestCaseSource(nameof(Algorithms))]
    public void The_front_of_DTLZ2_is_reached(Algorithm algorithm) =>
        Assert.That(MedianHypervolume(algorithm, new Dtlz2(3, 12)), Is.AtLeast(0.65));

    private static double MedianHypervolume(Algorithm algorithm, Problem problem)
    {
        double[] reference = [.. problem.Objectives.Select(_ => 1.1)];
        double median = Enumerable
            .Range(1, 3)
            .Select(seed =>
                Hypervolume.Of(Solution.PointsOf(algorithm.Optimize(problem, 30_000, seed).Front), reference)
            )
            .Order()
            .ElementAt(1);
        TestContext.Out.WriteLine(
            FormattableString.Invariant($"{algorithm.GetType().Name} on {problem.GetType().Name}: median {median:F4}")
        );
        return median;
    }
}
