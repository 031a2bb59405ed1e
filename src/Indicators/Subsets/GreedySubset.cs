using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.Subsets;

/// <summary>
/// W. Chen, H. Ishibuchi and K. Shang, "Lazy Greedy Hypervolume Subset Selection from Large Candidate Solution Sets":
/// take the point that adds most, again and again. A gain only shrinks as the subset grows, so an old one is an upper
/// bound, and only the point at the head of the queue is measured again. At most nk volumes of k points, and usually
/// far fewer.
/// </summary>
internal static class GreedySubset
{
    /// <summary>Up to <paramref name="count"/> points; fewer if the rest add nothing.</summary>
    public static List<int> Choose(in Job job, int count, Method method)
    {
        var queue = new PriorityQueue<(int Index, int SubsetSize), (double Loss, int Index)>(job.Count);
        for (int i = 0; i < job.Count; i++)
            queue.Enqueue((i, 0), (-BoxOf(job, i), i));

        var chosen = new List<int>();
        double[] limited = new double[Math.Min(count, job.Count) * job.Objectives];
        HypervolumeOptions quiet = job.Options with { Progress = null };
        while (chosen.Count < count && queue.TryDequeue(out var head, out _))
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            if (head.SubsetSize == chosen.Count)
            {
                chosen.Add(head.Index);
                job.Options.Progress?.Report((double)chosen.Count / count);
            }
            else if (TryLimit(job, head.Index, chosen, limited))
            {
                double covered = method.Volume(
                    new Job(
                        limited.AsSpan(0, chosen.Count * job.Objectives),
                        job.Reference,
                        quiet,
                        job.CancellationToken
                    )
                );
                queue.Enqueue((head.Index, chosen.Count), (covered - BoxOf(job, head.Index), head.Index));
            }
        }
        return chosen;
    }

    /// <summary>Cuts the chosen points down to the candidate's box. False if one of them covers all of it.</summary>
    private static bool TryLimit(in Job job, int candidate, List<int> chosen, Span<double> limited)
    {
        ReadOnlySpan<double> point = job[candidate];
        for (int k = 0; k < chosen.Count; k++)
        {
            ReadOnlySpan<double> other = job[chosen[k]];
            bool covers = true;
            for (int j = 0; j < point.Length; j++)
            {
                limited[k * point.Length + j] = double.MaxNative(point[j], other[j]);
                covers &= other[j] <= point[j];
            }
            if (covers)
                return false;
        }
        return true;
    }

    private static double BoxOf(in Job job, int index)
    {
        double volume = 1;
        for (int j = 0; j < job.Objectives; j++)
            volume *= job.Reference[j] - job[index][j];
        return volume;
    }
}
