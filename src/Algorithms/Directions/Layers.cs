using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>
/// The layout of reference directions: a simplex lattice and, unless <paramref name="Inner"/> is 0, a second one drawn
/// halfway to the centre. One objective has only one direction, which is repeated <paramref name="Copies"/> times to
/// keep a population.
/// </summary>
internal readonly record struct Layers(int Objectives, int Outer, int Inner, int Copies = 1)
{
    /// <summary>How many directions there are. It may be far more than an integer holds.</summary>
    public double Count => Copies * (LatticeSize(Outer) + (Inner > 0 ? LatticeSize(Inner) : 0));

    /// <summary>
    /// The finest layout of at most <paramref name="count"/> directions, or the axes where even they are too many.
    /// </summary>
    public static Layers Within(int objectives, int count)
    {
        if (objectives == 1)
            return new(1, 1, 0, count);
        Layers outer = new(objectives, Math.Max(SimplexLattice.DivisionsWithin(objectives, count), 1), 0);
        // With fewer divisions than objectives, every point of a lattice is on the simplex's boundary.
        return outer.Outer >= objectives
            ? outer
            : outer with
            {
                Inner = SimplexLattice.DivisionsWithin(objectives, count - (int)outer.Count),
            };
    }

    /// <summary>The directions, each of which sums to 1.</summary>
    public double[][] Weights()
    {
        List<double[]> weights = [];
        for (int copy = 0; copy < Copies; copy++)
            AddLayer(weights, Outer, width: 1);
        if (Inner > 0)
            AddLayer(weights, Inner, width: 0.5);
        return [.. weights];
    }

    private void AddLayer(List<double[]> weights, int divisions, double width)
    {
        PointSet lattice = SimplexLattice.Of(Objectives, divisions);
        for (int i = 0; i < lattice.Count; i++)
        {
            double[] weight = lattice[i].ToArray();
            foreach (ref double share in weight.AsSpan())
                share = width * share + (1 - width) / Objectives;
            weights.Add(weight);
        }
    }

    private double LatticeSize(int divisions)
    {
        double size = 1;
        for (int j = 1; j < Objectives; j++)
            size = size * (divisions + j) / j;
        return size;
    }
}
