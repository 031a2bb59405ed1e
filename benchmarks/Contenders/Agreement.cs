using MoeaKit.Benchmarks.Fronts;
using MoeaKit.Indicators;

namespace MoeaKit.Benchmarks.Contenders;

/// <summary>Whether two answers to one job are the same, up to rounding.</summary>
internal static class Agreement
{
    private const double Relative = 1e-9;

    // A method that subtracts volumes errs by a share of those volumes, however small the contribution.
    private const double OfLargestBox = 1e-12;

    /// <summary>The first difference, in words, or null.</summary>
    public static string? Difference(Job job, Front front, double[] first, double[] second, double secondZeroBelow)
    {
        if (job == Job.Least)
        {
            if (Math.Min(first.Length, second.Length) == 1 && first[0] == second[0])
                return null;

            // Contributions that tie within rounding may have different winners.
            (first, second) = ([LeastContribution(front, first)], [LeastContribution(front, second)]);
        }

        if (first.Length != second.Length)
            return $"{first.Length} values against {second.Length}";

        double slack = job is Job.Ranks or Job.NonDominated ? 0 : OfLargestBox * LargestBox(front);
        for (int i = 0; i < first.Length; i++)
        {
            double allowed = slack + (Relative * Math.Abs(first[i])) + (second[i] == 0 ? secondZeroBelow : 0);
            if (!(Math.Abs(first[i] - second[i]) <= allowed))
                return $"value {i + 1} is {first[i]} against {second[i]}";
        }

        return null;
    }

    private static double LargestBox(Front front) =>
        front.Rows.Max(row => row.Zip(front.Reference, (x, r) => r - x).Aggregate((a, b) => a * b));

    private static double LeastContribution(Front front, double[] answer) =>
        answer switch
        {
            [_, var contribution] => contribution,
            [var index] when index >= 0 && index < front.Count => Hypervolume.Contributions(
                front.ToPointSet(),
                front.Reference
            )[(int)index],
            _ => double.NaN,
        };
}
