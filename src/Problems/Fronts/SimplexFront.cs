namespace MoeaKit.Problems;

/// <summary>The flat front through the given point on each axis.</summary>
internal sealed class SimplexFront(double[] intercepts) : OrthantFront(intercepts)
{
    /// <summary>Writes the point that the positions, each from 0 to 1, give on the simplex of the given sum.</summary>
    public static void PointAt(ReadOnlySpan<double> positions, double sum, Span<double> point)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            point[positions.Length - i] = sum * (1 - positions[i]);
            sum *= positions[i];
        }
        point[0] = sum;
    }

    protected override double Norm(ReadOnlySpan<double> ray)
    {
        double sum = 0;
        foreach (double value in ray)
            sum += value;
        return sum;
    }

    protected override double FromLattice(double share) => share;

    // Exponential variates divided by their sum are uniform on the simplex.
    protected override double FromUniform(double uniform) => -Math.Log(1 - uniform);
}
