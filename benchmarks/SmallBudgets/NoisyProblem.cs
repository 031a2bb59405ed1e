using MoeaKit.Core;

namespace MoeaKit.Benchmarks.SmallBudgets;

/// <summary>
/// Adds normal noise to a problem's objectives. The nth evaluation gets the same noise from whoever asks with the seed.
/// </summary>
internal sealed class NoisyProblem(Problem exact, IReadOnlyList<double> deviations, int seed)
    : Problem(exact.Variables, exact.Objectives, exact.Constraints)
{
    private readonly Random random = new(seed);

    public override bool IsNoisy => true;

    public override bool IsThreadSafe => false;

    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        exact.Evaluate(x, objectives, constraints);
        for (int i = 0; i < objectives.Length; i++)
            objectives[i] += deviations[i] * StandardNormal();
    }

    /// <summary>The Box-Muller transform.</summary>
    private double StandardNormal()
    {
        double radius = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
        return radius * Math.Cos(Math.Tau * random.NextDouble());
    }
}
