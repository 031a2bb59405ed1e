using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Algorithms.Tests;

/// <summary>Drives searches by hand, and measures what they tried.</summary>
internal static class Trials
{
    public static Objective[] Two => [Objective.Minimize("f"), Objective.Minimize("g")];

    /// <summary>A front on the line f0 + f1 = 1, reached only in the middle of the other two variables.</summary>
    public static void Valley(ReadOnlySpan<double> x, Span<double> f, Span<double> c)
    {
        f[0] = x[0];
        f[1] = 1 - x[0] + 3 * (Math.Pow(x[1] - 0.3, 2) + Math.Pow(x[2] - 0.6, 2));
    }

    /// <summary>Every result of a run, in order.</summary>
    public static List<Solution> Of(Algorithm algorithm, Problem problem, int budget, SearchOptions options = null) =>
        Finish(algorithm.Start(problem, budget, seed: 1, options));

    public static List<Solution> Finish(Search search)
    {
        List<Solution> results = [];
        while (!search.IsFinished)
        {
            foreach (Candidate candidate in search.Ask())
            {
                results.Add(candidate.Evaluate());
                search.Tell(results[^1]);
            }
        }
        return results;
    }

    public static Solution[] Sampled(Problem problem, int count, int seed = 1)
    {
        var random = new Random(seed);
        Solution Draw() => new Candidate(problem, 0, problem.Space.Sample(random)).Evaluate();
        return [.. Enumerable.Range(0, count).Select(_ => Draw())];
    }

    /// <summary>
    /// The share of the hypervolume of the line f0 + f1 = 1, up to (1, 1). Thirty random designs get about 0.6.
    /// </summary>
    public static double ShareOfLine(IEnumerable<Solution> results) =>
        2 * Hypervolume.Of(Solution.PointsOf(Result.FrontOf(results)), [1, 1]);

    public static string[] Designs(IEnumerable<Solution> results) =>
        [.. results.Select(s => string.Join(' ', s.Variables))];
}
