using System.Numerics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Algorithms;

/// <summary>
/// The correlations among a set of points: an ANOVA kernel, the product over the dimensions of 1 - w + w k(r). With a
/// small interaction w the function is nearly a sum of functions of one variable, which few points can teach. Each k
/// is Wendland's (1 - r)⁵ (1 + 5r + 8r²), as smooth as Matérn 5/2 and with no exponential to compute.
/// </summary>
/// <remarks>
/// A positive variable is first raised to a power, as by Box and Cox. At power 0, and with the logarithm of the result,
/// a power law is a plane.
/// </remarks>
internal sealed class Kernel(Dimension[] dimensions, int capacity)
{
    private const double LeastPower = 1e-4;

    // For each dimension and point: its position in reaches, and that position's slope by the power.
    private readonly double[][] positions = Lanes.Rows(dimensions.Length, capacity);
    private readonly double[][] drifts = Lanes.Rows(dimensions.Length, capacity);

    // The same for the point last visited, and its position's slope by its coordinate.
    private readonly double[] position = new double[dimensions.Length];
    private readonly double[] drift = new double[dimensions.Length];
    private readonly double[] stretch = new double[dimensions.Length];

    private readonly Metric[] metrics = new Metric[dimensions.Length];
    private double interaction;

    public int Count { get; private set; }

    /// <summary>Forgets the points, and takes other hyperparameters.</summary>
    public void Reset(Hyperparameters settings)
    {
        Count = 0;
        interaction = settings.Interaction;
        for (int j = 0; j < dimensions.Length; j++)
        {
            double scale = Math.Exp(-settings.LogReach(j));
            double power = double.MaxMagnitude(settings.Power(j), LeastPower);
            double farthest = dimensions[j].IsCategorical ? Math.Min(scale, 1) : 1;
            metrics[j] = new Metric(scale, power, Math.Exp(power * dimensions[j].LogRatio) - 1, farthest);
        }
    }

    /// <summary>Writes a point's correlation with each of the set.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Visit(double[] point, double[] into)
    {
        Span<Vector<double>> products = Lanes.Of(into, Count);
        for (int i = 0; i < products.Length; i++)
            products[i] = Vector<double>.One;
        for (int j = 0; j < dimensions.Length; j++)
        {
            Place(j, point[j]);
            Span<Vector<double>> others = Lanes.Of(positions[j], Count);
            Vector<double> here = new(position[j]);
            Vector<double> farthest = new(metrics[j].Farthest);
            Vector<double> weight = new(interaction);
            for (int i = 0; i < products.Length; i++)
            {
                Vector<double> distance = Vector.MinNative(Vector.Abs(here - others[i]), farthest);
                products[i] *= Vector<double>.One - weight * Loss(distance);
            }
        }
    }

    /// <summary>Adds the point last visited to the set.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Keep()
    {
        for (int j = 0; j < dimensions.Length; j++)
        {
            positions[j][Count] = position[j];
            drifts[j][Count] = drift[j];
        }
        Count++;
    }

    /// <summary>Adds the gradient, by the point last visited, of a weighted sum of its correlations.</summary>
    /// <param name="terms">Each correlation times its weight, and zeros after them.</param>
    /// <param name="gradient">What to add to.</param>
    [MethodImpl(Lanes.Hot)]
    public void AddPointGradient(double[] terms, double[] gradient)
    {
        Span<Vector<double>> weighted = Lanes.Of(terms, Count);
        for (int j = 0; j < dimensions.Length; j++)
        {
            if (dimensions[j].IsCategorical)
                continue;
            Span<Vector<double>> others = Lanes.Of(positions[j], Count);
            Vector<double> here = new(position[j]);
            Vector<double> weight = new(interaction);
            Vector<double> sum = default;
            for (int i = 0; i < weighted.Length; i++)
            {
                Vector<double> offset = here - others[i];
                Vector<double> distance = Vector.MinNative(Vector.Abs(offset), Vector<double>.One);
                Vector<double> otherFactors = weighted[i] / (Vector<double>.One - weight * Loss(distance));
                sum += otherFactors * Bend(distance) * offset;
            }
            gradient[j] -= interaction * stretch[j] * Vector.Sum(sum);
        }
    }

    /// <summary>Adds the gradient, by the hyperparameters, of a weighted sum of a member's correlations.</summary>
    /// <param name="member">Its place in the set.</param>
    /// <param name="terms">Its correlation with each earlier member times a weight, and zeros after them.</param>
    /// <param name="gradient">What to add to.</param>
    [MethodImpl(Lanes.Hot)]
    public void AddSettingsGradient(int member, double[] terms, Hyperparameters gradient)
    {
        Span<Vector<double>> weighted = Lanes.Of(terms, member);
        Vector<double> weight = new(interaction);
        Vector<double> byInteraction = default;
        for (int j = 0; j < dimensions.Length; j++)
        {
            Span<Vector<double>> others = Lanes.Of(positions[j], member);
            Span<Vector<double>> theirDrifts = Lanes.Of(drifts[j], member);
            Vector<double> here = new(positions[j][member]);
            Vector<double> ownDrift = new(drifts[j][member]);
            Vector<double> farthest = new(metrics[j].Farthest);
            Vector<double> byReach = default;
            Vector<double> byPower = default;
            for (int i = 0; i < weighted.Length; i++)
            {
                Vector<double> offset = here - others[i];
                Vector<double> distance = Vector.MinNative(Vector.Abs(offset), farthest);
                Vector<double> loss = Loss(distance);
                Vector<double> otherFactors = weighted[i] / (Vector<double>.One - weight * loss);
                Vector<double> bend = otherFactors * Bend(distance);
                byInteraction += otherFactors * loss;
                byReach += bend * distance * distance;
                byPower += bend * offset * (ownDrift - theirDrifts[i]);
            }
            gradient.LogReach(j) += interaction * Vector.Sum(byReach);
            gradient.Power(j) -= interaction * Vector.Sum(byPower);
        }
        gradient.InteractionOdds -= interaction * (1 - interaction) * Vector.Sum(byInteraction);
    }

    /// <summary>1 - k(r).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Loss(Vector<double> r)
    {
        Vector<double> rest = Vector<double>.One - r;
        Vector<double> squared = rest * rest;
        Vector<double> quadratic = Vector<double>.One + r * (new Vector<double>(5) + r * 8);
        return Vector<double>.One - squared * squared * rest * quadratic;
    }

    /// <summary>-k'(r) / r.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Bend(Vector<double> r)
    {
        Vector<double> rest = Vector<double>.One - r;
        Vector<double> squared = rest * rest;
        return squared * squared * (new Vector<double>(14) + r * 56);
    }

    [MethodImpl(Lanes.Hot)]
    private void Place(int j, double coordinate)
    {
        Dimension dimension = dimensions[j];
        (double scale, double power, double range, _) = metrics[j];
        if (dimension.Growth == 0)
        {
            // Neighbouring categories lie a whole scale apart, and greater distances are cut to that.
            stretch[j] = dimension.IsCategorical ? scale * (dimension.Levels - 1) : scale;
            position[j] = stretch[j] * coordinate;
            return;
        }
        double ratio = dimension.RatioAt(coordinate);
        double log = Math.Log(ratio);
        double raised = Math.Exp(power * log);
        double share = (raised - 1) / range;
        position[j] = scale * share;
        drift[j] = scale * (log * raised - share * dimension.LogRatio * (range + 1)) / range;
        stretch[j] = scale * power * raised * dimension.Growth / (ratio * range);
    }

    /// <summary>How distance is measured along one dimension.</summary>
    /// <param name="Scale">How many reaches long it is.</param>
    /// <param name="Power">What its values are raised to, as multiples of the least.</param>
    /// <param name="Range">How far apart its ends then are.</param>
    /// <param name="Farthest">The greatest distance that counts.</param>
    private readonly record struct Metric(double Scale, double Power, double Range, double Farthest);
}
