using MoeaKit.Indicators;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.PointFiles;

/// <summary>Says which of a file's points lie outside a reference, and so add no volume.</summary>
internal static class OutsidePoints
{
    public static IEnumerable<string> Warnings(PointFile file, IReadOnlyList<double> reference)
    {
        for (int s = 0; s < file.Sets.Count; s++)
        {
            PointSet set = file.Sets[s];
            int[] outside = new int[set.Objectives];
            int count = Count(set, [.. reference], [.. file.Maximized], outside);
            if (count > 0 && count == set.Count)
                yield return $"{file.DescribeSet(s)}: no point is inside the reference: "
                    + $"{Cause(file, set, reference, outside)}";
            else if (count > 0)
                yield return Invariant($"{file.DescribeSet(s)}: {count:N0} of {set.Count:N0} points ")
                    + Invariant($"{(count == 1 ? "is" : "are")} outside the reference or on it, adding nothing.");
        }
    }

    private static int Count(PointSet set, double[] reference, bool[] maximized, int[] outsideByObjective)
    {
        int count = 0;
        for (int i = 0; i < set.Count; i++)
        {
            ReadOnlySpan<double> point = set[i];
            bool isOutside = false;
            for (int j = 0; j < point.Length; j++)
            {
                if (maximized[j] ? point[j] > reference[j] : point[j] < reference[j])
                    continue;
                outsideByObjective[j]++;
                isOutside = true;
            }
            if (isOutside)
                count++;
        }
        return count;
    }

    private static string Cause(PointFile file, PointSet set, IReadOnlyList<double> reference, int[] outside)
    {
        int j = Array.IndexOf(outside, outside.Max());
        (double min, double max) = ReferencePoints.Extent([set], set.Objectives)[j];
        string fault =
            outside[j] == set.Count
                ? $"is {Numbers.Format(file.Maximized[j] ? max : min)} at best and the reference is"
                : $"keeps {Numbers.Count(outside[j], "point")} out, with its reference of";
        return $"{file.Describe(j)} {fault} {Numbers.Format(reference[j])}. "
            + $"{(file.Maximized[j] ? "Lower" : "Raise")} it, or leave out -r.";
    }
}
