using System.Runtime.ExceptionServices;

namespace MoeaKit.Problems;

/// <summary>Runs numbered searches side by side.</summary>
internal static class Searchers
{
    /// <summary>What a user's map throws reaches the caller as itself, and not wrapped.</summary>
    public static void Run(int count, int threads, Action<int> search, CancellationToken cancellationToken)
    {
        try
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellationToken },
                search
            );
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
