using MoeaKit.Indicators;

namespace MoeaKit.Algorithms;

/// <summary>Chooses the results that the models learn from, so that their cubic cost stays bounded.</summary>
internal static class TrainingSet
{
    public const int MostResults = 200;

    /// <summary>
    /// The places of the latest results, so that a mistake is not made again; of the best; and of some from throughout,
    /// which keep the shape of the rest of the space.
    /// </summary>
    public static int[] ByMerit(Quantity[] quantities, int objectives)
    {
        int[] all = [.. Enumerable.Range(0, quantities[0].Values.Length)];
        if (all.Length <= MostResults)
            return all;

        double[] PointOf(int result) => [.. quantities[..objectives].Select(quantity => quantity.Values[result])];
        double Violation(int result) => quantities.Sum(q => q.Limits.ViolationOf(q.Values[result]));
        int[] measured = Array.FindAll(all, result => PointOf(result).All(double.IsFinite));
        int[] feasible = Array.FindAll(measured, result => Violation(result) == 0);
        int[] ranks = Pareto.Ranks(PointSet.From([.. feasible.Select(PointOf)]));
        IEnumerable<int> best = feasible
            .Index()
            .GroupBy(member => ranks[member.Index], member => member.Item)
            .OrderBy(front => front.Key)
            .SelectMany(front => front.ToArray().EvenlySpaced(MostResults / 2))
            .Concat(measured.Except(feasible).OrderBy(Violation));

        int[] latest = all[^(MostResults / 5)..];
        int[] chosen = [.. latest.Union(best).Take(MostResults * 4 / 5)];
        int[] others = all.Except(chosen).ToArray().EvenlySpaced(MostResults - chosen.Length);
        return [.. chosen.Concat(others).Order()];
    }

    /// <summary>More of them, since only numbers average noise out, and not by merit, which may be luck.</summary>
    public static int[] ForNoise(int results) => Enumerable.Range(0, results).ToArray().EvenlySpaced(2 * MostResults);
}
