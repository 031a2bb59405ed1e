using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// An increasing map from results to the latent values that a Gaussian process models, which draws in a heavy tail. It
/// is nearly linear within a unit of its origin, and logarithmic beyond.
/// </summary>
/// <param name="Tail">1 for a tail above the origin, -1 for one below, and 0 for both.</param>
/// <param name="Origin">The result that maps to 0.</param>
/// <param name="Unit">A positive distance.</param>
internal readonly record struct Warp(int Tail, double Origin, double Unit)
{
    // A logarithm goes on as a straight line from this near to its pole, so that every result has a latent value.
    private const double Near = 1e-3;

    [MethodImpl(Lanes.Hot)]
    public double ToLatent(double value)
    {
        double units = (value - Origin) / Unit;
        if (Tail == 0)
            return Math.Asinh(units);
        double fromPole = 1 + Tail * units;
        return Tail * (fromPole < Near ? Math.Log(Near) + fromPole / Near - 1 : Math.Log(fromPole));
    }

    public double ToValue(double latent)
    {
        if (Tail == 0)
            return Origin + Unit * Math.Sinh(latent);
        double log = Tail * latent;
        double fromPole = log < Math.Log(Near) ? Near * (1 + log - Math.Log(Near)) : Math.Exp(log);
        return Origin + Unit * Tail * (fromPole - 1);
    }

    /// <summary>
    /// At a value on the tail's side: the logarithm of the warp's slope, and how fast the latent value and that
    /// logarithm change with the logarithm of the unit.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public (double LogSlope, double LatentChange, double LogSlopeChange) Derivatives(double value)
    {
        double units = (value - Origin) / Unit;
        double run = Tail == 0 ? Math.Sqrt(1 + units * units) : 1 + Tail * units;
        double share = units / run;
        return (-Math.Log(run * Unit), -share, (Tail == 0 ? share * share : Tail * share) - 1);
    }
}
