using MoeaKit.Indicators;

namespace MoeaKit.Core;

/// <summary>
/// Gathers any number of solutions to choose a population from, in memory that does not grow with them.
/// </summary>
internal sealed class BoundedArchive(int populationSize)
{
    private List<Solution> members = [];

    public IReadOnlyList<Solution> Members => members;

    public void Add(Solution solution)
    {
        members.Add(solution);
        if (members.Count >= Math.Max(8 * populationSize, 2000))
            members = BestOf(members, 2 * populationSize);
    }

    public void Clear() => members = [];

    /// <summary>Drops all but the best population, then takes out and returns up to <paramref name="count"/>.</summary>
    public List<Solution> Take(int count)
    {
        if (members.Count > populationSize)
            members = BestOf(members, populationSize);
        List<Solution> taken = members[..Math.Min(count, members.Count)];
        members.RemoveRange(0, taken.Count);
        return taken;
    }

    /// <summary>Whole fronts, then a wide spread of the next, then the least violating, with failures last.</summary>
    public static List<Solution> BestOf(IReadOnlyList<Solution> pool, int count)
    {
        Solution[] feasible = [.. pool.Where(solution => solution.IsFeasible).OrderBy(solution => solution.Id)];
        int[] ranks = Pareto.Ranks(Solution.PointsOf(feasible));
        var fronts = feasible.Index().GroupBy(member => ranks[member.Index], member => member.Item);

        List<Solution> best = [];
        foreach (var front in fronts.OrderBy(front => front.Key))
        {
            if (best.Count < count)
                best.AddRange(Spread([.. front], count - best.Count));
        }
        IEnumerable<Solution> infeasible = pool.Where(solution => !solution.IsFeasible);
        best.AddRange(infeasible.OrderBy(solution => (solution.Violation, solution.Id)).Take(count - best.Count));
        return best;
    }

    /// <summary>Each objective's best, then again and again the solution farthest from those taken.</summary>
    private static IEnumerable<Solution> Spread(Solution[] front, int count)
    {
        if (front.Length <= count)
            return front;
        PointSet points = Solution.PointsOf(front);
        double[][] rows = Normalization.Over([points]).Apply(points).ToRows();
        double[] gaps = [.. rows.Select(_ => double.PositiveInfinity)];
        List<int> taken = [];
        while (taken.Count < count)
        {
            IEnumerable<int> left = Enumerable.Range(0, rows.Length).Where(i => gaps[i] >= 0);
            int next =
                taken.Count < points.Objectives ? left.MinBy(i => rows[i][taken.Count]) : left.MaxBy(i => gaps[i]);
            for (int i = 0; i < rows.Length; i++)
                gaps[i] = Math.Min(gaps[i], MathNet.Numerics.Distance.SSD(rows[i], rows[next]));
            gaps[next] = -1;
            taken.Add(next);
        }
        return taken.Select(i => front[i]);
    }
}
