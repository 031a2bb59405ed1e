using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace MoeaKit.Algorithms;

/// <summary>A normal distribution of a latent value.</summary>
internal readonly record struct Gaussian(double Mean, double Deviation)
{
    // Beyond this many deviations a tail is taken from a formula that is quick and does not underflow.
    private const double Far = 6;

    private static readonly double FarGain = Density(Far) - Far * Below(-Far);
    private static readonly double FarDecay = Below(-Far) / FarGain;

    /// <summary>A level's distance above the mean, in deviations.</summary>
    public double Standardize(double level) => (level - Mean) / Deviation;

    public static double Density(double z) => Math.Exp(-0.5 * z * z) * Constants.InvSqrt2Pi;

    public static double Below(double z) => 0.5 * SpecialFunctions.Erfc(-z * Constants.Sqrt1Over2);

    /// <summary>The logarithm of <see cref="Below"/>, and its slope.</summary>
    [MethodImpl(Lanes.Hot)]
    public static (double Value, double Slope) LogBelow(double z)
    {
        if (z > Far)
            return (0, 0);
        if (z > -Far)
        {
            double below = Below(z);
            return (Math.Log(below), Density(z) / below);
        }
        // Laplace's continued fraction for the density over the tail.
        double slope = -z;
        for (int i = 6; i > 0; i--)
            slope = i / slope - z;
        return (-0.5 * z * z - Constants.LogSqrt2Pi - Math.Log(slope), slope);
    }

    /// <summary>
    /// E[max(0, z - Z)] for a standard normal Z, and its slope. Where it is under 2e-10 it falls only as a power of z,
    /// so that a search far from any improvement still has a slope to climb (Ament et al., "Unexpected Improvements to
    /// Expected Improvement for Bayesian Optimization").
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public static (double Value, double Slope) Gain(double z)
    {
        if (z > Far)
            return (z, 1);
        if (z > -Far)
        {
            double below = Below(z);
            return (z * below + Density(z), below);
        }
        double share = 1 / (1 - (z + Far) * FarDecay / 4);
        double gain = FarGain * share * share * share * share;
        return (gain, gain * FarDecay * share);
    }
}
