using MathNet.Numerics;

namespace MoeaKit.Problems;

/// <summary>The positive part of a sphere about the origin, stretched to the given radius on each axis.</summary>
internal sealed class SphereFront(double[] radii) : OrthantFront(radii)
{
    protected override double Norm(ReadOnlySpan<double> ray)
    {
        double sum = 0;
        foreach (double value in ray)
            sum += value * value;
        return Math.Sqrt(sum);
    }

    // Gives equal angles along each edge. The lattice as it is would crowd the corners.
    protected override double FromLattice(double share) => double.SinPi(share / 2);

    // Half-normal variates divided by their length are uniform on the sphere.
    protected override double FromUniform(double uniform) => SpecialFunctions.ErfInv(uniform);
}
