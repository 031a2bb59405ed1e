namespace MoeaKit.Algorithms;

/// <summary>Names the entries of the vector that a fit optimises, or of a gradient by it.</summary>
internal readonly struct Hyperparameters(double[] values)
{
    private const int Shared = 3;

    public double[] Values => values;

    /// <summary>The logarithm of the odds of <see cref="Interaction"/>.</summary>
    public ref double InteractionOdds => ref values[0];

    public ref double LogNoise => ref values[1];

    /// <summary>The logarithm of the <see cref="Warp"/>'s unit, as a share of the results' spread.</summary>
    public ref double LogWarpUnit => ref values[2];

    /// <summary>From 0, for a sum of functions of one variable, to 1.</summary>
    public double Interaction => 1 / (1 + Math.Exp(-InteractionOdds));

    /// <summary>The variance that no smooth function explains, as a share of the signal's.</summary>
    public double Noise => Math.Exp(LogNoise);

    public static Hyperparameters Zeros(int dimensions) => new(new double[Shared + 2 * dimensions]);

    /// <summary>The logarithm of the distance at which correlation ends, which is about three length scales.</summary>
    public ref double LogReach(int dimension) => ref values[Shared + 2 * dimension];

    /// <summary>The power that a positive variable is raised to; 0 stands for its logarithm.</summary>
    public ref double Power(int dimension) => ref values[Shared + 2 * dimension + 1];
}
