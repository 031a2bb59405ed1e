using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace MoeaKit.Algorithms;

/// <summary>
/// The normal distribution that one member of <see cref="MoCmaEs"/> draws its steps from, and the rules of the
/// (1+1)-CMA-ES that adapt it. It is immutable. Drawing and adapting take O(n²).
/// </summary>
/// <remarks>
/// The covariance is held as the columns of its Cholesky factor, because MathNet's matrix routines start threads and
/// its vector arithmetic does not. Its largest variance is kept at 1, with the scale in <see cref="StepSize"/>, so that
/// neither drifts to overflow.
/// </remarks>
internal sealed record CmaStrategy
{
    private const double TargetSuccess = 1 / 5.5;
    private const double SuccessLearning = TargetSuccess / (2 + TargetSuccess);
    private const double StallingSuccess = 0.44;

    // In shares of a variable's range. On a plateau half of all children succeed, and the step would grow without end.
    private const double LeastStep = 1e-20;
    private const double GreatestStep = 1;

    public CmaStrategy(int variables, double stepSize)
    {
        StepSize = stepSize;
        Path = CreateVector.Dense<double>(variables);
        Deviations = CreateVector.Dense(variables, 1.0);
        Factor = [.. Enumerable.Range(0, variables).Select(j => CreateVector.Dense(variables, i => i == j ? 1.0 : 0))];
    }

    public double StepSize { get; private init; }

    /// <summary>The columns of a lower triangular L, such that the covariance is L Lᵀ.</summary>
    public Vector<double>[] Factor { get; private init; }

    /// <summary>The square roots of the covariance's diagonal.</summary>
    public Vector<double> Deviations { get; private init; }

    private Vector<double> Path { get; init; }

    private double Success { get; init; } = TargetSuccess;

    /// <summary>A step with this covariance, still to be multiplied by <see cref="StepSize"/>.</summary>
    public Vector<double> Draw(Random random)
    {
        Vector<double> step = CreateVector.Dense<double>(Factor.Length);
        Vector<double> term = step.Clone();
        foreach (Vector<double> column in Factor)
        {
            column.Multiply(Normal.Sample(random, 0, 1), term);
            step.Add(term, step);
        }
        return step;
    }

    /// <summary>Steps grow while children succeed more often than the target, and shrink otherwise.</summary>
    public CmaStrategy AdaptStepSize(bool succeeded)
    {
        double success = double.Lerp(Success, succeeded ? 1 : 0, SuccessLearning);
        double damping = 1 + Factor.Length / 2.0;
        double stepSize = StepSize * Math.Exp((success - TargetSuccess) / (damping * (1 - TargetSuccess)));
        return this with { Success = success, StepSize = Math.Clamp(stepSize, LeastStep, GreatestStep) };
    }

    /// <summary>
    /// Stretches the covariance along the path of recent successful steps. While success is too easy to mean much, the
    /// path only fades.
    /// </summary>
    public CmaStrategy AdaptCovariance(Vector<double> step)
    {
        double n = Factor.Length;
        double pathLearning = 2 / (n + 2);
        double learning = 2 / (n * n + 6);
        double stepWeight = pathLearning * (2 - pathLearning);
        bool isStalled = Success >= StallingSuccess;
        Vector<double> path = (1 - pathLearning) * Path + (isStalled ? 0 : Math.Sqrt(stepWeight)) * step;
        double kept = 1 - learning + (isStalled ? learning * stepWeight : 0);

        Vector<double> deviations = (
            kept * Deviations.PointwiseMultiply(Deviations) + learning * path.PointwiseMultiply(path)
        ).PointwiseSqrt();
        double scale = deviations.Maximum();
        return this with
        {
            StepSize = StepSize * scale,
            Path = path / scale,
            Deviations = deviations / scale,
            Factor = RankOneUpdate(Math.Sqrt(kept) / scale, Math.Sqrt(learning) / scale * path),
        };
    }

    /// <summary>
    /// The factor of weight² L Lᵀ + w wᵀ. Each rotation folds one element of <paramref name="w"/> into a column, which
    /// uses it up.
    /// </summary>
    private Vector<double>[] RankOneUpdate(double weight, Vector<double> w)
    {
        var columns = new Vector<double>[Factor.Length];
        Vector<double> term = w.Clone();
        for (int j = 0; j < columns.Length; j++)
        {
            double diagonal = weight * Factor[j][j];
            double length = double.Hypot(diagonal, w[j]);
            (double cos, double sin) = length > 0 ? (diagonal / length, w[j] / length) : (1, 0);
            columns[j] = Factor[j] * (weight * cos);
            w.Multiply(sin, term);
            columns[j].Add(term, columns[j]);
            Factor[j].Multiply(weight * sin, term);
            w.Multiply(cos, w);
            w.Subtract(term, w);
            w[j] = 0;
        }
        return columns;
    }
}
