using MathNet.Numerics.LinearAlgebra;

namespace MoeaKit.Core;

/// <summary>
/// A trend, corrected by Gaussian radial basis functions through its errors at some neighbours. It is exact at the
/// nearest of them, so that a retry starts from what was measured. For k neighbours it takes O(k² (k + n)) to make.
/// </summary>
internal sealed class LocalModel
{
    /// <summary>The functions' width, as a multiple of the distance to the farthest neighbour.</summary>
    private const double Width = 2;

    /// <summary>Keeps the equations solvable where neighbours nearly coincide.</summary>
    private const double Nugget = 1e-10;

    private readonly QuadraticTrend trend;
    private readonly double[][] centers;
    private readonly double decay;
    private readonly double[][] weights;
    private readonly double[] offsets;

    /// <param name="trend">A fit of all the results.</param>
    /// <param name="point">Where the model is wanted.</param>
    /// <param name="neighbors">The results around it, nearest first.</param>
    public LocalModel(QuadraticTrend trend, double[] point, (double[] Point, double[] Values)[] neighbors)
    {
        this.trend = trend;
        centers = [.. neighbors.Select(neighbor => neighbor.Point)];
        decay = 1 / Math.Max(Width * Width * SquaredDistance(point, centers[^1]), 1e-100);
        double[] nearest = neighbors[0].Values;
        double Error(int i, int k) => neighbors[i].Values[k] - trend.ValueAt(centers[i], k);

        Matrix<double> kernel = CreateMatrix.Dense<double>(centers.Length, centers.Length);
        for (int i = 0; i < centers.Length; i++)
        {
            kernel[i, i] = 1 + Nugget;
            for (int j = 0; j < i; j++)
                kernel[i, j] = kernel[j, i] = Basis(centers[i], centers[j]);
        }
        offsets = [.. nearest.Select((_, k) => Error(0, k))];
        Matrix<double> errors = CreateMatrix.Dense(centers.Length, nearest.Length, (i, k) => Error(i, k) - offsets[k]);
        weights = kernel.Solve(errors).ToColumnArrays();

        double[] fitted = ValuesAt(centers[0]);
        for (int k = 0; k < offsets.Length; k++)
            offsets[k] += nearest[k] - fitted[k];
    }

    public static double SquaredDistance(double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        return sum;
    }

    public double[] ValuesAt(double[] point)
    {
        double[] values = [.. offsets.Select((offset, k) => offset + trend.ValueAt(point, k))];
        for (int i = 0; i < centers.Length; i++)
        {
            double basis = Basis(point, centers[i]);
            for (int k = 0; k < values.Length; k++)
                values[k] += weights[k][i] * basis;
        }
        return values;
    }

    public double[] GradientAt(double[] point, int output)
    {
        double[] gradient = trend.GradientAt(point, output);
        for (int i = 0; i < centers.Length; i++)
        {
            double pull = 2 * decay * weights[output][i] * Basis(point, centers[i]);
            for (int j = 0; j < gradient.Length; j++)
                gradient[j] += pull * (centers[i][j] - point[j]);
        }
        return gradient;
    }

    private double Basis(double[] point, double[] center) => Math.Exp(-decay * SquaredDistance(point, center));
}
