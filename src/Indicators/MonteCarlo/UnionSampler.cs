using System.Numerics;
using System.Runtime.CompilerServices;
using MoeaKit.Indicators.Methods;
using MoeaKit.Indicators.Slicing;

namespace MoeaKit.Indicators.MonteCarlo;

/// <summary>
/// Estimates the volume of a union of n boxes in O(n m) a sample. Where they overlap little, it draws a box by its
/// volume and a sample in it, which counts 1/c if c boxes hold it: R. Karp and M. Luby, "Monte-Carlo Algorithms for
/// Enumeration and Reliability Problems". Where they overlap much, it samples their bounding box. Either way a sample's
/// relative variance is below n.
/// </summary>
internal sealed class UnionSampler
{
    private readonly BoxSet boxes;
    private readonly CancellationToken cancellationToken;
    private readonly double[] bounds;
    private readonly double[] runningVolumes;
    private readonly bool byBox;

    // For each group of as many boxes as a vector has lanes, a vector for each side. Spare lanes hold empty boxes.
    private readonly Vector<double>[] groups;

    private UnionSampler(BoxSet boxes, CancellationToken cancellationToken)
    {
        this.boxes = boxes;
        this.cancellationToken = cancellationToken;
        int sides = boxes.Sides;
        int lanes = Vector<double>.Count;
        bounds = new double[sides];
        runningVolumes = new double[boxes.Count];
        groups = new Vector<double>[(boxes.Count + lanes - 1) / lanes * sides];
        double total = 0;
        for (int i = 0; i < boxes.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            runningVolumes[i] = total += boxes.VolumeOf(boxes[i]);
            for (int j = 0; j < sides; j++)
            {
                bounds[j] = Math.Max(bounds[j], boxes[i][j]);
                ref Vector<double> group = ref groups[i / lanes * sides + j];
                group = group.WithElement(i % lanes, boxes[i][j]);
            }
        }
        byBox = total < boxes.VolumeOf(bounds);
    }

    private double SampledVolume => byBox ? runningVolumes[^1] : boxes.VolumeOf(bounds);

    public static HypervolumeEstimate Estimate(in Job job)
    {
        using Boxes boxes = new(job);
        UnionSampler sampler = new(boxes.Set, job.CancellationToken);
        if (job.Count == 1)
            return new(boxes.Unscale(sampler.SampledVolume), 0);

        long[] byHolders = Tally.Of(job, job.Count + 1, () => sampler.Draw);
        double samples = job.Options.Samples;
        double mean = 0;
        for (int c = 1; c < byHolders.Length; c++)
            mean += byHolders[c] / (double)c;
        mean /= samples;

        // Two imagined samples, worth 0 and 1, keep the error honest when all the real ones agree.
        double squares = (byHolders[0] + 1) * mean * mean + (1 - mean) * (1 - mean);
        for (int c = 1; c < byHolders.Length; c++)
            squares += byHolders[c] * (1.0 / c - mean) * (1.0 / c - mean);
        return new(
            boxes.Unscale(sampler.SampledVolume * mean),
            boxes.Unscale(sampler.SampledVolume * Math.Sqrt(squares) / samples)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Draw(SplitMix random, int samples, long[] byHolders)
    {
        Span<Vector<double>> sample = stackalloc Vector<double>[bounds.Length];
        for (int s = 0; s < samples; s++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> box = byBox ? boxes[BoxAt(random.NextDouble() * runningVolumes[^1])] : bounds;
            for (int j = 0; j < sample.Length; j++)
                sample[j] = new Vector<double>(box[j] * random.NextDouble());
            byHolders[Holders(sample)]++;
        }
    }

    private int BoxAt(double runningVolume)
    {
        int found = runningVolumes.AsSpan().BinarySearch(runningVolume);
        return found < 0 ? ~found : found;
    }

    /// <summary>How many boxes hold the sample; at most 1 when sampling the bounding box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Holders(ReadOnlySpan<Vector<double>> sample)
    {
        Vector<long> holders = Vector<long>.Zero;
        for (int at = 0; at < groups.Length; at += sample.Length)
        {
            ReadOnlySpan<Vector<double>> group = groups.AsSpan(at, sample.Length);

            // The boxes descend in the last side, so no later one can reach the sample.
            if (group[^1][0] <= sample[^1][0])
                break;
            Vector<long> holds = Vector<long>.AllBitsSet;
            for (int j = 0; j < sample.Length; j++)
                holds &= Vector.LessThan(sample[j], group[j]);
            if (!byBox && holds != Vector<long>.Zero)
                return 1;
            holders -= holds;
        }
        return Vector.Sum(holders);
    }
}
