using MathNet.Numerics.LinearAlgebra;

namespace MoeaKit.Core;

/// <summary>
/// A least-squares fit of several outputs by a constant, and each coordinate and its square. It is exact for sums and
/// for sums of squares. In n dimensions a result takes O(n²) to add, and a fit O(n³).
/// </summary>
internal sealed class QuadraticTrend
{
    /// <summary>Ridge penalties. That on squares is the larger, so that few results are explained by a plane.</summary>
    private const double SlopeRidge = 1e-10,
        SquareRidge = 1e-6;

    private readonly int dimensions;
    private readonly double[,] products;
    private readonly double[,] moments;
    private double[][] coefficients = [];
    private long count;
    private long nextFit;

    public QuadraticTrend(int dimensions, int outputs)
    {
        this.dimensions = dimensions;
        int terms = (2 * dimensions) + 1;
        products = new double[terms, terms];
        moments = new double[terms, outputs];
        for (int i = 0; i < terms; i++)
            products[i, i] = i > dimensions ? SquareRidge : SlopeRidge;
    }

    public void Add(double[] point, double[] values, double weight)
    {
        double[] terms = [1, .. point.Select(Centered), .. point.Select(x => Centered(x) * Centered(x))];
        for (int i = 0; i < terms.Length; i++)
        {
            for (int j = 0; j < terms.Length; j++)
                products[i, j] += weight * terms[i] * terms[j];
            for (int k = 0; k < values.Length; k++)
                moments[i, k] += weight * terms[i] * values[k];
        }
        count++;
    }

    /// <summary>Fits again, if the results have grown by a twentieth.</summary>
    public void Refresh()
    {
        if (count < nextFit)
            return;
        coefficients = CreateMatrix.DenseOfArray(products).Solve(CreateMatrix.DenseOfArray(moments)).ToColumnArrays();
        nextFit = count + 1 + (count / 20);
    }

    public double ValueAt(double[] point, int output)
    {
        double[] factors = coefficients[output];
        double sum = factors[0];
        for (int i = 0; i < dimensions; i++)
        {
            double x = Centered(point[i]);
            sum += x * (factors[1 + i] + (x * factors[1 + dimensions + i]));
        }
        return sum;
    }

    public double[] GradientAt(double[] point, int output)
    {
        double[] factors = coefficients[output];
        double[] gradient = new double[dimensions];
        for (int i = 0; i < dimensions; i++)
            gradient[i] = factors[1 + i] + (2 * Centered(point[i]) * factors[1 + dimensions + i]);
        return gradient;
    }

    private static double Centered(double coordinate) => coordinate - 0.5;
}
