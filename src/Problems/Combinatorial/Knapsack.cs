using MoeaKit.Core;
using MoeaKit.Indicators;

namespace MoeaKit.Problems;

/// <summary>
/// The 0/1 knapsack problem of Zitzler and Thiele, "Multiobjective Evolutionary Algorithms: A Comparative Case Study
/// and the Strength Pareto Approach". A chosen item goes into every knapsack, with a profit and a weight from 10 to 100
/// in each. Each knapsack's profit is maximised, and its constraint is its load less half the weight of all items.
/// </summary>
/// <param name="objectives">How many objectives it has, from 2 to 64.</param>
/// <param name="variables">How many items it has, from 3 to 100,000.</param>
/// <param name="seed">Which instance it is, from 0 up.</param>
/// <exception cref="ArgumentException">A size is out of range.</exception>
public sealed class Knapsack(
    [Setting(Benchmark.ObjectivesSetting, Min = Benchmark.MinObjectives, Max = PointSet.MaxObjectives)]
        int objectives = 2,
    [Setting("How many items it has.", Min = Instance.MinVariables, Max = Instance.MaxVariables)] int variables = 100,
    [Setting(Instance.SeedSetting, Min = 0, Max = int.MaxValue)] int seed = 1
)
    : BenchmarkProblem(
        Benchmark.Bits(Instance.CheckedVariables(variables)),
        Benchmark
            .Objectives(Benchmark.CheckedObjectives(objectives))
            .Select(objective => Objective.Maximize(objective.Name)),
        Benchmark.Constraints(objectives)
    )
{
    private readonly (int Profit, int Weight)[][] knapsacks = Instance.Pairs(seed, objectives, variables, 10, 100);

    /// <inheritdoc/>
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (int j = 0; j < knapsacks.Length; j++)
        {
            double profit = 0;
            double excess = 0;
            for (int i = 0; i < x.Length; i++)
            {
                profit += x[i] * knapsacks[j][i].Profit;
                excess += (x[i] - 0.5) * knapsacks[j][i].Weight;
            }
            (objectives[j], constraints[j]) = (profit, excess);
        }
    }
}
