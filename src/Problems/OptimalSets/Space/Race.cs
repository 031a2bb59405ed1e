using System.Diagnostics;

namespace MoeaKit.Problems;

/// <summary>
/// Shares the search among chains by successive halving: many anneal briefly from fresh starts, and after each round
/// the better half go on for twice as long. Chains have their own seeds and meet only between rounds, so threads change
/// nothing.
/// </summary>
internal sealed class Race(
    Region region,
    int points,
    OptimalSetOptions options,
    Random random,
    CancellationToken cancellationToken
)
{
    private const double Hot = 0.05;
    private const double Reheat = 0.03;
    private const double Cold = 0.005;

    // The share of a chain's first round that goes to choosing its start.
    private const double StartShare = 0.3;

    // There is a chain in the first round for each so much work per point.
    private const double WorkPerChainAndPoint = 8e4;
    private const int FewestChains = 2;
    private const int MostChains = 256;

    // Only the number of chains under a time limit depends on this rough speed of one core.
    private const double WorkPerSecond = 3e7;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock reporting = new();
    private double done;

    /// <summary>
    /// The fixed amount of work, in the units of <see cref="Budget"/>. Small sets have few local optima to try.
    /// </summary>
    private double Work =>
        options.Effort * 2e8 * (points < 40 ? Math.Pow(points / 40.0, 2) : Math.Clamp(Math.Sqrt(points / 100.0), 1, 2));

    public Arrangement Run()
    {
        if (region.IsEmpty)
            return new Chain(region, points, random.Next(), new Budget(1, null, cancellationToken)).Start(share: 0);

        double work = options.Seconds is { } seconds
            ? seconds * WorkPerSecond * Math.Min(options.Threads, Environment.ProcessorCount)
            : Work;
        int rounds = (int)Math.Log2(Math.Clamp(work / (WorkPerChainAndPoint * points), FewestChains, MostChains));
        Arrangement[] sets = Round(1 << rounds, rounds, rounds, (chain, _) =>
            chain.Anneal(chain.Start(StartShare), Hot, Cold)
        );
        for (int left = rounds - 1; left > 0; left--)
        {
            Arrangement[] leaders = sets;
            sets = Round(1 << left, left, rounds, (chain, rank) => chain.Anneal(leaders[rank], Reheat, Cold));
        }

        // The last climb is short, and may take a tenth of a time limit beyond it.
        return new Chain(
            region,
            points,
            random.Next(),
            new Budget(1, options.TimeLimit / 10, cancellationToken)
        ).Polish(sets[0]);
    }

    /// <summary>Runs the chains of one round, and returns their sets, best first.</summary>
    private Arrangement[] Round(int chains, int roundsLeft, int rounds, Func<Chain, int, Arrangement> search)
    {
        int[] seeds = [.. Enumerable.Range(0, chains).Select(_ => random.Next())];
        int threads = Math.Min(Math.Min(options.Threads, Environment.ProcessorCount), chains);
        int turns = (chains + threads - 1) / threads;
        TimeSpan? time = (options.TimeLimit - Stopwatch.GetElapsedTime(started)) / (roundsLeft * turns);
        var sets = new Arrangement[chains];
        Searchers.Run(
            chains,
            threads,
            i =>
            {
                sets[i] = search(
                    new Chain(region, points, seeds[i], new Budget(Work / rounds / chains, time, cancellationToken)),
                    i
                );
                Report(1.0 / rounds / chains);
            },
            cancellationToken
        );
        return [.. sets.OrderByDescending(set => set.Volume)];
    }

    private void Report(double share)
    {
        lock (reporting)
        {
            done += share;
            options.Progress?.Report(Math.Min(done, 1));
        }
    }
}
