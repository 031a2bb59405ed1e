using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// The unit cube that surrogates work in. A point has a coordinate for each slot of a design that can vary.
/// </summary>
internal sealed class ModelSpace
{
    private const int MostCategoriesTried = 32;

    private readonly DesignSpace space;
    private readonly Range[] mixtures;

    public ModelSpace(DesignSpace space)
    {
        this.space = space;
        var free = space.Slots.Index().Where(slot => !slot.Item.IsFixed);
        Dimensions = [.. free.Select(slot => new Dimension(slot.Item, slot.Index))];
        mixtures =
        [
            .. Dimensions
                .Index()
                .Where(part => part.Item.Variable.Kind == VariableKind.Shares)
                .GroupBy(part => part.Item.Variable, part => part.Index)
                .Select(parts => parts.First()..(parts.Last() + 1)),
        ];
    }

    public Dimension[] Dimensions { get; }

    public double[] PointOf(double[] design)
    {
        double[] point = new double[Dimensions.Length];
        for (int j = 0; j < point.Length; j++)
            point[j] = Dimensions[j].CoordinateOf(design[Dimensions[j].Slot]);
        return point;
    }

    /// <summary>The valid design nearest to a point.</summary>
    public double[] DesignAt(double[] point)
    {
        double[] design = [.. space.Min];
        for (int j = 0; j < point.Length; j++)
            design[Dimensions[j].Slot] = Dimensions[j].ValueAt(point[j]);
        space.Repair(design);
        return design;
    }

    /// <summary>The nearest point that is a valid design.</summary>
    public double[] Snap(double[] point) => PointOf(DesignAt(point));

    /// <summary>Whether a point is a design that the problem allows, but for rounding.</summary>
    public bool IsValid(double[] point) =>
        point.Zip(Snap(point)).All(pair => Math.Abs(pair.First - pair.Second) < 1e-6);

    public double[] Sample(Random random) => PointOf(space.Sample(random));

    /// <summary>
    /// The points that differ from a valid one in a single discrete coordinate: by one level, or by category.
    /// </summary>
    public IEnumerable<double[]> Neighbors(double[] point)
    {
        foreach ((int j, Dimension dimension) in Dimensions.Index())
        {
            if (dimension.IsContinuous)
                continue;
            double level = dimension.Variable.LevelOf(dimension.ValueAt(point[j]));
            double reach = dimension.IsCategorical ? MostCategoriesTried / 2 : 1;
            for (double move = -reach; move <= reach; move++)
            {
                if (move == 0 || level + move < 0 || level + move >= dimension.Levels)
                    continue;
                double[] neighbor = [.. point];
                neighbor[j] = dimension.CoordinateOf(dimension.Variable.ValueAt(level + move));
                yield return neighbor;
            }
        }
    }

    /// <summary>
    /// Makes a function of valid mixtures one of the whole cube, by scaling each mixture's parts to sum to 1.
    /// </summary>
    public Differentiable OverCube(Differentiable function) =>
        (point, gradient) =>
        {
            double[] scaled = [.. point];
            double[] sums = new double[mixtures.Length];
            for (int i = 0; i < sums.Length; i++)
            {
                foreach (double part in point.AsSpan(mixtures[i]))
                    sums[i] += part;
                foreach (ref double part in scaled.AsSpan(mixtures[i]))
                    part /= sums[i];
            }
            double value = function(scaled, gradient);
            for (int i = 0; i < sums.Length; i++)
            {
                double common = scaled[mixtures[i]].Zip(gradient[mixtures[i]], (part, slope) => part * slope).Sum();
                foreach (ref double slope in gradient.AsSpan(mixtures[i]))
                    slope = (slope - common) / sums[i];
            }
            return value;
        };
}
