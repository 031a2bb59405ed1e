using System.Runtime.CompilerServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>The designs that are not to be proposed again, nor any so near to one that it teaches nothing.</summary>
internal sealed class TakenDesigns(Problem problem, ModelSpace space)
{
    private const double Resolution = 1e-4;

    private readonly List<double[]> designs = [];
    private readonly List<double[]> points = [];

    public IReadOnlyList<double[]> Points => points;

    public void Add(double[] design)
    {
        designs.Add(design);
        points.Add(space.PointOf(design));
    }

    public bool IsNew(double[] point) => !points.Exists(other => IsSame(point, other));

    /// <summary>The design at a valid point or, if that is taken, one nearby; null if the space is used up.</summary>
    public double[]? NewNear(double[] point, Random random)
    {
        double[] design = space.DesignAt(point);
        if (IsNew(point) || DesignMemory.For(problem) is not { } memory)
            return design;
        foreach (double[] taken in designs.Where((_, i) => space.IsValid(points[i])))
            memory.Add(taken);
        return memory.NewNear(design, random);
    }

    [MethodImpl(Lanes.Hot)]
    private bool IsSame(double[] first, double[] second)
    {
        for (int j = 0; j < first.Length; j++)
        {
            if (Math.Abs(first[j] - second[j]) > (space.Dimensions[j].IsContinuous ? Resolution : 0))
                return false;
        }
        return true;
    }
}
