using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// A travelling salesman problem with one map of the cities for each objective, which is the length of the closed tour
/// on that map. Coordinates are whole numbers from 0 to 1,000, and each leg is rounded to a whole number, so that a
/// tour has the same length from any start and in either direction.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many cities it has, from 3 to 100,000.</param>
/// <param name="seed">Which instance it is, from 0 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Tsp(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 2,
    [Setting("How many cities it has.", Min = Instance.MinVariables, Max = Instance.MaxVariables)] int variables = 30,
    [Setting(Instance.SeedSetting, Min = 0, Max = int.MaxValue)] int seed = 1
)
    : BenchmarkProblem(
        [Variable.Permutation("x", Instance.CheckedVariables(variables))],
        Benchmark.Objectives(Benchmark.CheckedObjectives(objectives))
    )
{
    private readonly (int X, int Y)[][] maps = Instance.Pairs(seed, objectives, variables, 0, 1000);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (int j = 0; j < maps.Length; j++)
        {
            double length = 0;
            (int X, int Y) from = maps[j][(int)x[^1]];
            foreach (double city in x)
            {
                (int X, int Y) to = maps[j][(int)city];
                length += Math.Round(Math.Sqrt(Benchmark.Square(to.X - from.X) + Benchmark.Square(to.Y - from.Y)));
                from = to;
            }
            objectives[j] = length;
        }
    }
}
