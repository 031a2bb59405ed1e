using System.Runtime.InteropServices;
using MoeaKit.Core;

namespace MoeaKit.Algorithms;

/// <summary>
/// Feasible solutions, one in each box of a grid that no other occupied box dominates: M. Laumanns et al., "Combining
/// Convergence and Diversity in Evolutionary Multiobjective Optimization". An offer takes O(m A) for A members.
/// </summary>
internal sealed class EpsilonArchive
{
    // A new grid costs the archive some members, so sides that are this near the wanted ones stay.
    private const double Tolerance = 1.25;

    private readonly double[] sides;
    private readonly double[] box;
    private readonly List<Solution> members = [];
    private readonly List<double> boxes = [];

    /// <param name="objectives">How many there are.</param>
    /// <param name="epsilon">
    /// A side for each or one for all. With none, boxes are as fine as can be until <see cref="FitBoxes"/>.
    /// </param>
    public EpsilonArchive(int objectives, IReadOnlyList<double>? epsilon)
    {
        sides = [.. Enumerable.Range(0, objectives).Select(j => epsilon?[j % epsilon.Count] ?? 0)];
        box = new double[objectives];
    }

    public IReadOnlyList<Solution> Members => members;

    public void Offer(Solution solution)
    {
        if (!solution.IsFeasible)
            return;
        for (int j = 0; j < box.Length; j++)
            box[j] = sides[j] > 0 ? Math.Floor(Position(solution, j)) : solution.Minimized[j];

        // Members do not dominate each other, so no newcomer both evicts one and loses to another.
        for (int i = members.Count - 1; i >= 0; i--)
        {
            ReadOnlySpan<double> occupied = CollectionsMarshal.AsSpan(boxes).Slice(i * box.Length, box.Length);
            int order = Ranking.Compare(box, occupied);
            if (order > 0)
                return;
            if (order < 0)
            {
                members.RemoveAt(i);
                boxes.RemoveRange(i * box.Length, box.Length);
            }
            else if (occupied[0] == box[0] && occupied.SequenceEqual(box))
            {
                if (WinsBox(solution, members[i]))
                    members[i] = solution;
                return;
            }
        }
        members.Add(solution);
        boxes.AddRange(box);
    }

    /// <summary>
    /// Sizes the boxes so that a flat front across the archive's ranges would fill about as many as the population has
    /// members.
    /// </summary>
    public void FitBoxes(IReadOnlyList<Solution> population)
    {
        int divisions = DivisionsFor(population.Count, sides.Length);
        double[] wanted = new double[sides.Length];
        for (int j = 0; j < sides.Length; j++)
            wanted[j] = Extent.Of(CollectionsMarshal.AsSpan(members), j) is { IsPoint: false } extent
                ? extent.HalfRange / divisions * 2
                : 0;
        if (
            wanted
                .Zip(sides)
                .All(pair => pair.First <= pair.Second * Tolerance && pair.Second <= pair.First * Tolerance)
        )
            return;

        Solution[] contenders = [.. members, .. population];
        wanted.CopyTo(sides, 0);
        members.Clear();
        boxes.Clear();
        foreach (Solution solution in contenders)
            Offer(solution);
    }

    /// <summary>
    /// With d divisions of each of m objectives, a simplex passes through C(d + m - 2, m - 1) boxes of one diagonal
    /// layer.
    /// </summary>
    private static int DivisionsFor(int size, int objectives)
    {
        int divisions = 1;
        for (double layer = 1; layer < size && divisions < size; divisions++)
            layer *= (divisions + objectives - 1.0) / divisions;
        return divisions;
    }

    private double Position(Solution solution, int objective) =>
        Math.Clamp(solution.Minimized[objective] / sides[objective], double.MinValue, double.MaxValue);

    private bool WinsBox(Solution newcomer, Solution holder)
    {
        int order = Ranking.Compare(newcomer, holder);
        return order != 0 ? order < 0 : SquaredDistanceToCorner(newcomer) < SquaredDistanceToCorner(holder);
    }

    private double SquaredDistanceToCorner(Solution solution)
    {
        double sum = 0;
        for (int j = 0; j < box.Length; j++)
        {
            double offset = sides[j] > 0 ? Position(solution, j) - box[j] : 0;
            sum += offset * offset;
        }
        return sum;
    }
}
