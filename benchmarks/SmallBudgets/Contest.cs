using MoeaKit.Core;
using MoeaKit.Indicators;
using MoeaKit.Problems;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>A problem with its reference point, and the hypervolume that 30,000 evaluations reach on it.</summary>
internal sealed record Contest(string Name, Problem Problem, double[] Reference, double BestHypervolume)
{
    public const int Evaluations = 60;

    private const int RangeSamples = 10_000;
    private const double NoiseShare = 0.05;

    public static IReadOnlyList<Contest> Exact { get; } =
    [
        new("zdt1", new Zdt1(variables: 8), [1.1, 1.1], 0.87609),
        new("zdt3", new Zdt3(variables: 6), [1.1, 1.1], 1.3315),
        new("dtlz2", new Dtlz2(objectives: 3, variables: 6), [1.1, 1.1, 1.1], 0.79577),
        new("dtlz7", new Dtlz7(objectives: 3, variables: 6), [1, 1, 6.5], 1.9408),
        new("wfg7", new Wfg7(objectives: 2, variables: 8, position: 4), [2.2, 4.4], 3.3948),
        new("kursawe", new Kursawe(), [-14, 1], 37.303),
        new("tnk", new Tnk(), [1.2, 1.2], 0.65084),
        new("osy", new Osy(), [-18, 84], 16444),
        new("welded-beam", new WeldedBeam(), [40, 0.018], 0.62477),
        new("car-side", new CarSide(), [45, 4.1, 12.7], 15.338),
    ];

    /// <summary>One each with a plain front, three objectives, a front in pieces, and constraints.</summary>
    public static IReadOnlyList<Contest> Noisy { get; } =
    [.. Exact.Where(each => each.Name is "zdt1" or "dtlz2" or "kursawe" or "tnk").Select(WithNoise)];

    public bool IsNoisy => Deviations is not null;

    /// <summary>The standard deviation of each objective's noise.</summary>
    private double[]? Deviations { get; init; }

    /// <summary>The problem as an optimiser meets it in one run.</summary>
    public Problem AsSeenBy(int seed) => Deviations is null ? Problem : new NoisyProblem(Problem, Deviations, seed);

    /// <summary>The true hypervolume of the feasible designs, as a share of the best.</summary>
    public double ShareOf(IEnumerable<double[]> designs)
    {
        Solution[] feasible = [.. ResultsOf(Problem, designs).Where(result => result.IsFeasible)];
        return feasible.Length == 0 ? 0 : Hypervolume.Of(Solution.PointsOf(feasible), Reference) / BestHypervolume;
    }

    public static Solution[] ResultsOf(Problem problem, IEnumerable<double[]> designs) =>
        [.. designs.Select((design, i) => new Candidate(problem, i + 1, design).Evaluate())];

    /// <summary>An objective's range is taken over the whole design space.</summary>
    private static Contest WithNoise(Contest exact)
    {
        Random random = new(0);
        DesignSpace space = exact.Problem.Space;
        IEnumerable<double[]> designs = Enumerable.Range(0, RangeSamples).Select(_ => space.Sample(random));
        Solution[] results = ResultsOf(exact.Problem, designs);
        double RangeOf(int i) => results.Max(each => each.Objectives[i]) - results.Min(each => each.Objectives[i]);

        double[] deviations = [.. exact.Reference.Select((_, i) => NoiseShare * RangeOf(i))];
        return exact with { Name = $"noisy {exact.Name}", Deviations = deviations };
    }
}
