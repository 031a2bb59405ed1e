using System.Diagnostics;
using MathNet.Numerics.Random;

namespace MoeaKit.Problems;

/// <summary>
/// Runs independent climbs on several threads. Each has its own seed, so the threads do not change the result.
/// </summary>
internal static class MultiStart
{
    public static GradientAscentResult Run(
        GradientAscent ascent,
        Func<double[], OptimalSetResult> score,
        int starts,
        OptimalSetOptions options,
        CancellationToken cancellationToken
    )
    {
        int[] seeds = new Xoshiro256StarStar(options.Seed, threadSafe: false).NextInt32s(starts);
        double?[] volumes = new double?[starts];
        (OptimalSetResult? Set, int Start) best = default;
        var clock = Stopwatch.StartNew();
        var gate = new Lock();
        int ended = 0;
        Searchers.Run(starts, options.Threads, Climb, cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();

        // A climb that was cut short would bias the statistics, so it counts only where no other ended.
        return new(best.Set!, ended > 0 ? [.. volumes.OfType<double>()] : [best.Set!.Hypervolume]);

        bool MustStop() =>
            cancellationToken.IsCancellationRequested || (options.TimeLimit is { } limit && clock.Elapsed >= limit);

        void Climb(int start)
        {
            if (start > 0 && MustStop())
                return;
            double[] parameters = ascent.Climb(new Xoshiro256StarStar(seeds[start], threadSafe: false), MustStop);
            bool wasCut = MustStop();
            OptimalSetResult set = score(parameters);
            lock (gate)
            {
                if (best.Set is null || (set.Hypervolume, -start).CompareTo((best.Set.Hypervolume, -best.Start)) > 0)
                    best = (set, start);
                if (wasCut)
                    return;
                volumes[start] = set.Hypervolume;
                ended++;
                options.Progress?.Report(Math.Clamp(clock.Elapsed / options.TimeLimit ?? 0, (double)ended / starts, 1));
            }
        }
    }
}
