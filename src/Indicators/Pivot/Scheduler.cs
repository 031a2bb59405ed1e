using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace MoeaKit.Indicators.Pivot;

/// <summary>
/// Hands numbered steps, in order, to the threads that a job allows. Each thread has its own workspace.
/// </summary>
internal struct Scheduler<T, TRegister>(
    PackedSet<T> set,
    PointTree<T>? tree,
    int threads,
    CancellationToken cancellationToken
) : IDisposable
    where T : unmanaged, ILanes<T>
    where TRegister : unmanaged, ILanes<TRegister>
{
    /// <summary>The calling thread's workspace.</summary>
    public PivotSplit<T, TRegister> Split = new(set, cancellationToken, tree);

    /// <summary>Returns false if no later step is needed. Every earlier step is still finished.</summary>
    public delegate bool Step(ref PivotSplit<T, TRegister> split, int number);

    /// <summary>
    /// Works alone for the first millisecond, so that small jobs wake no thread, unless the first step alone may be
    /// long.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Run(int steps, Step step, bool startsSlowly = false)
    {
        long aloneUntil = threads > 1 && !startsSlowly ? Stopwatch.GetTimestamp() + Stopwatch.Frequency / 1000 : 0;
        for (int k = 0; k < steps; k++)
        {
            if (threads > 1 && Stopwatch.GetTimestamp() > aloneUntil)
            {
                Share(k, steps, step);
                return;
            }
            if (!step(ref Split, k))
                return;
        }
    }

    public readonly void Dispose() => Split.Dispose();

    private readonly void Share(int first, int steps, Step step)
    {
        var (points, index, token) = (set, tree, cancellationToken);
        int taken = first - 1;
        int workers = Math.Min(Math.Min(threads, steps - first), Environment.ProcessorCount);
        Parallel.For(0, workers, new ParallelOptions { CancellationToken = token }, (_, loop) =>
        {
            var split = new PivotSplit<T, TRegister>(points, token, index);
            try
            {
                while (!loop.ShouldExitCurrentIteration && Interlocked.Increment(ref taken) is var k && k < steps)
                    if (!step(ref split, k))
                        loop.Stop();
            }
            finally
            {
                split.Dispose();
            }
        });
    }
}
