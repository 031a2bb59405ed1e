using MathNet.Numerics;
using MathNet.Numerics.Random;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>Chooses the next designs from the seed, the results and the designs that are out, and no more.</summary>
/// <param name="problem">One with no permutation.</param>
/// <param name="seed">Seeds every random choice.</param>
/// <param name="reference">In the objectives' own signs; null to infer one from the results.</param>
internal sealed class Proposer(Problem problem, int seed, IReadOnlyList<double>? reference)
{
    private readonly ModelSpace space = new(problem.Space);

    /// <summary>How many designs are spread over the space before any model is asked.</summary>
    private int OpeningSize => (int)Math.Min(3 + 0.7 * space.Dimensions.Length, 20);

    /// <summary>New valid designs, each chosen knowing those before it; fewer where the space is used up.</summary>
    public IReadOnlyList<double[]> Propose(
        IReadOnlyList<Observation> observations,
        IReadOnlyList<double[]> designsOut,
        int count,
        CancellationToken cancellationToken = default
    )
    {
        var surrogate = new Surrogate(problem, observations, designsOut.Count + count - 1);
        List<Estimate> estimates = surrogate.CanGuide ? [.. surrogate.Estimates()] : [];
        var taken = new TakenDesigns(problem, space);
        foreach (Observation observation in problem.IsNoisy ? [] : observations)
            taken.Add(observation.Design);
        void Await(double[] design)
        {
            taken.Add(design);
            if (estimates.Count > 0)
                estimates.Add(surrogate.Believe(space.PointOf(design)));
        }
        foreach (double[] design in designsOut)
            Await(design);

        List<double[]> designs = [];
        for (int turn = observations.Count + designsOut.Count; designs.Count < count; turn++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Random random = RandomFor(turn);
            double[]? point = turn < OpeningSize ? LatinPoint(turn) : null;
            if (point is null && estimates.Count > 0)
            {
                var acquisition = new Acquisition(surrogate, estimates, reference, turn, random);
                point = new AcquisitionSearch(acquisition, space, taken.IsNew).Best(random);
            }
            if (taken.NewNear(point ?? Loneliest(taken.Points, random), random) is not { } design)
                break;
            designs.Add(design);
            Await(design);
        }
        return designs;
    }

    private Xoshiro256StarStar RandomFor(int turn) => new(unchecked(seed * 1_000_003 + turn + 1), threadSafe: false);

    /// <summary>A row of the Latin hypercube that the seed gives.</summary>
    private double[] LatinPoint(int row)
    {
        Random random = RandomFor(turn: -1);
        double[] unit = new double[problem.Space.Length];
        for (int slot = 0; slot < unit.Length; slot++)
        {
            double[] strata = [.. Enumerable.Range(0, OpeningSize).Select(i => i + random.NextDouble())];
            random.Shuffle(strata);
            unit[slot] = strata[row] / OpeningSize;
        }
        return space.PointOf(problem.Space.Encoding.FromUnit(unit));
    }

    /// <summary>Of a few points drawn at random, the farthest from some others.</summary>
    private double[] Loneliest(IReadOnlyList<double[]> others, Random random)
    {
        IEnumerable<double[]> draws = Enumerable.Range(0, 4).Select(_ => space.Sample(random));
        return draws.MaxBy(point => others.Select(other => Distance.SSD(point, other)).DefaultIfEmpty().Min())!;
    }
}
