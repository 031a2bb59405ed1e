using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// A slot that is free to vary, as a coordinate from 0 to 1. Unlike a genetic search, a model places a listed number by
/// its value and not by its level, since the results depend on the value.
/// </summary>
internal sealed class Dimension
{
    // Nearer to zero than this, a least value is as good as zero.
    private const double MostGrowth = 1e3;

    private readonly double start;
    private readonly double width;

    public Dimension(Variable variable, int slot)
    {
        Variable = variable;
        Slot = slot;
        Levels = variable.Levels;
        start = OnScale(variable.Min);
        width = OnScale(variable.Max) - start;
        bool isPositive = variable.Min > 0 && !variable.IsLogScale && Levels > 2 && width > start / 100;
        Growth = isPositive ? Math.Min(width / start, MostGrowth) : 0;
        LogRatio = Math.Log(1 + Growth);
    }

    public Variable Variable { get; }

    public int Slot { get; }

    /// <summary>How many values it takes; infinity if it is continuous.</summary>
    public double Levels { get; }

    public bool IsContinuous => double.IsPositiveInfinity(Levels);

    public bool IsCategorical => Variable.IsUnordered;

    /// <summary>
    /// By what share of its least value it grows across its range; 0 where a power of it makes no sense.
    /// </summary>
    public double Growth { get; }

    /// <summary>The logarithm of the greatest value over the least.</summary>
    public double LogRatio { get; }

    /// <summary>The value at a coordinate over the least value. It stays positive out of bounds.</summary>
    public double RatioAt(double coordinate) => Math.Max(1 + Growth * coordinate, 0.1);

    public double CoordinateOf(double value) => (OnScale(value) - start) / width;

    /// <summary>The value at a coordinate. It may still need repair.</summary>
    public double ValueAt(double coordinate)
    {
        if (coordinate <= 0)
            return Variable.Min;
        if (coordinate >= 1)
            return Variable.Max;
        double position = start + coordinate * width;
        return Variable.IsLogScale ? Math.Exp(position) : position;
    }

    private double OnScale(double value) => Variable.IsLogScale ? Math.Log(Math.Max(value, Variable.Min / 1e3)) : value;
}
