using MathNet.Numerics.Distributions;

namespace MoeaKit.Algorithms;

/// <summary>
/// Draws places where a good design may be: anywhere, on the bounds, where engineering optima often lie, and most of
/// all near and between the leaders.
/// </summary>
internal sealed class Guesses(ModelSpace space, double[][] leaders, Random random)
{
    private readonly Dimension[] dimensions = space.Dimensions;
    private int drawn;

    /// <summary>A valid point.</summary>
    public double[] Next() =>
        space.Snap(
            (drawn++ % 8) switch
            {
                0 => space.Sample(random),
                1 => OnBounds(space.Sample(random), chance: random.NextDouble()),
                2 => OnBounds(Leader(), chance: 1.0 / dimensions.Length),
                3 => Crossed(Leader(), Leader()),
                4 or 5 => Between(Leader(), Leader()),
                _ => Near(Leader()),
            }
        );

    private double[] Leader() => leaders[random.Next(leaders.Length)];

    private double[] OnBounds(double[] point, double chance) => Changed(point, chance, _ => random.Next(2));

    private double[] Crossed(double[] first, double[] second) => Changed(first, chance: 0.5, j => second[j]);

    private double[] Between(double[] first, double[] second)
    {
        double share = double.Lerp(-0.25, 1.25, random.NextDouble());
        double Blend(int j) => dimensions[j].IsCategorical ? first[j] : double.Lerp(first[j], second[j], share);
        return Changed(first, chance: 1, Blend);
    }

    /// <summary>A step of a size from a hundredth to over half of the range, in a few coordinates or in many.</summary>
    private double[] Near(double[] point)
    {
        double size = Math.Pow(10, double.Lerp(-1.9, -0.2, random.NextDouble()));
        double others = random.Next(3) == 0 ? 10 : 0.5;
        double Moved(int j) =>
            dimensions[j].IsCategorical
                ? random.NextDouble()
                : Normal.Sample(random, point[j], Math.Max(size, 1 / dimensions[j].Levels));
        return Changed(point, chance: others / dimensions.Length, Moved);
    }

    /// <summary>A copy with one coordinate changed for sure, and each other by chance.</summary>
    private double[] Changed(double[] point, double chance, Func<int, double> change)
    {
        double[] changed = [.. point];
        int surely = random.Next(point.Length);
        for (int j = 0; j < changed.Length; j++)
        {
            if (j == surely || random.NextDouble() < chance)
                changed[j] = change(j);
        }
        return changed;
    }
}
