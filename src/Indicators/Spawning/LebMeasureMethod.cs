using MoeaKit.Indicators.Dominance;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;
using MoeaKit.Indicators.WalkingFish;

namespace MoeaKit.Indicators.Spawning;

/// <summary>
/// Fleischer's LebMeasure, as given by L. While et al., "A Faster Algorithm for Calculating Hypervolume". For n points
/// in m objectives it lops off up to n^(m - 1) hypercuboids, at O(n m²) each.
/// </summary>
/// <param name="reorder">
/// Whether the points with the worst sum of ranks go first; otherwise they keep the order given.
/// </param>
internal sealed class LebMeasureMethod(bool reorder = true) : Method
{
    public override double Volume(in Job job) => Measure(job).Volume;

    public (double Volume, long Hypercuboids) Measure(in Job job)
    {
        using Boxes boxes = new(job);
        LebMeasure list = new(job.Objectives, job.CancellationToken);
        foreach (int box in LastToFirst(boxes, job.CancellationToken))
            list.Push(boxes.Set[box]);
        var counter = ProgressCounter.For(job, job.Count);
        double volume = 0;
        for (int i = 0; i < job.Count; i++)
        {
            volume += list.PopExclusive();
            counter?.Advance();
        }
        return (boxes.Unscale(volume), list.Hypercuboids);
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job);
        using BoxSet rivals = new(job.Objectives);
        LebMeasure list = new(job.Objectives, job.CancellationToken);
        var counter = ProgressCounter.For(job, job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            double exclusive = 0;
            if (rivals.TryLimit(boxes.Set[i], boxes.Set, job.Count, skipped: i, job.CancellationToken))
            {
                list.Clear();
                for (int k = 0; k < rivals.Count; k++)
                    list.Push(rivals[k]);
                list.Push(boxes.Set[i]);
                exclusive = list.PopExclusive();
            }
            contributions[boxes.Position(i)] = boxes.Unscale(exclusive);
            counter?.Advance();
        }
    }

    private int[] LastToFirst(Boxes boxes, CancellationToken cancellationToken)
    {
        using SideRanks standings = new(boxes.Set, cancellationToken);
        int[] order = [.. Enumerable.Range(0, boxes.Set.Count)];
        double[] keys = new double[order.Length];
        foreach (int box in order)
        {
            if (!reorder)
                keys[box] = -boxes.Position(box);
            else
                foreach (int ahead in standings.Ahead(box))
                    keys[box] += ahead;
        }
        CancellableSort.Sort(keys, order, cancellationToken);
        return order;
    }
}
