using MoeaKit.Indicators.Methods;

namespace MoeaKit.Indicators.MonteCarlo;

/// <summary>
/// Shares batches of samples among threads. They add up whole numbers, so the order cannot change a bit.
/// </summary>
internal static class Tally
{
    public const int BatchSize = 512;

    /// <summary>Draws some samples, at most <see cref="BatchSize"/>, and adds what it finds to the counts.</summary>
    public delegate void Batch(SplitMix random, int samples, long[] counts);

    /// <summary>Draws the job's samples. Each thread calls <paramref name="newWorker"/> once.</summary>
    public static long[] Of(in Job job, int counters, Func<Batch> newWorker)
    {
        long samples = job.Options.Samples;
        int seed = job.Options.Seed;
        long batches = (samples - 1) / BatchSize + 1;
        int threads = (int)Math.Min(Math.Min(job.Options.Threads, Environment.ProcessorCount), batches);
        var counter = ProgressCounter.For(job, batches);
        long[][] counts = new long[threads][];

        void Work(int thread)
        {
            Batch draw = newWorker();
            counts[thread] = new long[counters];
            for (long batch = thread; batch < batches; batch += threads)
            {
                draw(new SplitMix(seed, batch), (int)Math.Min(BatchSize, samples - batch * BatchSize), counts[thread]);
                counter?.Advance();
            }
        }

        if (threads == 1)
            Work(0);
        else
            Parallel.For(0, threads, new ParallelOptions { CancellationToken = job.CancellationToken }, Work);
        for (int thread = 1; thread < threads; thread++)
            for (int i = 0; i < counters; i++)
                counts[0][i] += counts[thread][i];
        return counts[0];
    }
}
