using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.WalkingFish;

/// <summary>
/// A method that measures one point's exclusive volume piece by piece. The volume is the sum of what each point adds to
/// those before it. For the least contributor the smallest sum so far always grows next, until the smallest is
/// complete.
/// </summary>
internal abstract class IncrementalMethod : Method
{
    // A point that comes back from the queue must rebuild its slices, so it stays until it has grown by this factor.
    private const double LeastGrowth = 4;

    public override double Volume(in Job job)
    {
        using Boxes boxes = new(job);
        using IPartialContributions sums = Start(boxes.Set, job);
        var counter = ProgressCounter.For(job, job.Count);
        double volume = 0;
        for (int i = 0; i < job.Count; i++)
        {
            volume += sums.Grow(i, rivals: i, double.PositiveInfinity);
            counter?.Advance();
        }
        return boxes.Unscale(volume);
    }

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job);
        using IPartialContributions sums = Start(boxes.Set, job);
        var counter = ProgressCounter.For(job, job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            contributions[boxes.Position(i)] = boxes.Unscale(sums.Grow(i, job.Count, double.PositiveInfinity));
            counter?.Advance();
        }
    }

    public override Contributor LeastContributor(in Job job)
    {
        using Boxes boxes = new(job);
        using IPartialContributions sums = Start(boxes.Set, job);

        // How long the search takes after every point's first piece cannot be known, so it counts as the second half.
        var counter = ProgressCounter.For(job, 2L * job.Count);
        PriorityQueue<int, (double Partial, int Position)> queue = new(job.Count);
        for (int i = 0; i < job.Count; i++)
        {
            queue.Enqueue(i, (sums.Grow(i, job.Count, 0), boxes.Position(i)));
            counter?.Advance();
        }

        double leastComplete = double.PositiveInfinity;
        while (true)
        {
            queue.TryDequeue(out int box, out (double Partial, int Position) least);
            if (sums.IsComplete(box))
            {
                counter?.Advance(job.Count);
                return new Contributor(least.Position, boxes.Unscale(least.Partial));
            }

            double runnerUp = queue.TryPeek(out _, out (double Partial, int) next)
                ? next.Partial
                : double.PositiveInfinity;
            double partial = sums.Grow(
                box,
                job.Count,
                Math.Min(Math.Max(runnerUp, LeastGrowth * least.Partial), leastComplete)
            );
            if (sums.IsComplete(box))
                leastComplete = Math.Min(leastComplete, partial);
            queue.Enqueue(box, (partial, least.Position));
        }
    }

    protected abstract IPartialContributions Start(BoxSet boxes, in Job job);
}
