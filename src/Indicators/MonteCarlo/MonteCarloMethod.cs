using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.MonteCarlo;

/// <summary>
/// Sampling. Each contribution gets all the samples, in the least box around it: K. Bringmann and T. Friedrich,
/// "Approximating the Least Hypervolume Contributor". O(n² m) for every 512 samples.
/// </summary>
internal sealed class MonteCarloMethod : Method
{
    // A point that no other covers contributes something, so it must not tie with those that contribute nothing.
    private const double FewestHits = 0.5;

    public override double Volume(in Job job) => UnionSampler.Estimate(job).Volume;

    public override void Contributions(in Job job, Span<double> contributions)
    {
        using Boxes boxes = new(job);
        BoxSet set = boxes.Set;
        int sides = job.Objectives;
        CancellationToken cancellationToken = job.CancellationToken;
        double[] lows = new double[set.Count * sides];
        double[] volumes = new double[set.Count];
        for (int i = 0; i < set.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            volumes[i] = Enclose(set, i, lows.AsSpan(i * sides, sides));
        }

        long[] hits = Tally.Of(job, set.Count, () =>
        {
            LatinBatch batch = new(sides);
            return (random, samples, counts) =>
            {
                batch.Draw(random, samples);
                for (int i = 0; i < set.Count; i++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (volumes[i] > 0)
                        counts[i] += batch.Uncovered(set, i, lows.AsSpan(i * sides, sides));
                }
            };
        });
        for (int i = 0; i < set.Count; i++)
            contributions[boxes.Position(i)] = boxes.Unscale(
                volumes[i] * (Math.Max(hits[i], FewestHits) / job.Options.Samples)
            );
    }

    /// <summary>
    /// Raises the near corner past each rival that is shorter in one side only, and returns the volume left.
    /// </summary>
    private static double Enclose(BoxSet boxes, int index, Span<double> low)
    {
        ReadOnlySpan<double> box = boxes[index];
        for (int i = 0; i < boxes.Count; i++)
        {
            if (i == index)
                continue;
            ReadOnlySpan<double> rival = boxes[i];
            int shorter = 0;
            int side = 0;
            for (int j = 0; j < low.Length && shorter < 2; j++)
                if (rival[j] < box[j])
                {
                    shorter = shorter + 1;
                    side = j;
                }
            if (shorter == 0)
                return 0;
            if (shorter == 1)
                low[side] = Math.Max(low[side], rival[side]);
        }
        double volume = 1;
        for (int j = 0; j < low.Length; j++)
            volume *= box[j] - low[j];
        return volume;
    }
}
