using MoeaKit.Benchmarks.Reporting;

namespace MoeaKit.Benchmarks.Timing;

/// <summary>One contender's times, seed by seed, up to the first on which it was stopped.</summary>
internal sealed class Times
{
    private readonly List<double> milliseconds = [];

    public bool IsOver { get; private set; }

    public Figure Mean => IsOver ? new Figure(milliseconds[^1], Bound.Over) : new Figure(milliseconds.Average());

    public void Add(Outcome outcome)
    {
        milliseconds.Add(outcome.Milliseconds);
        IsOver = outcome.Answer is null;
    }

    /// <summary>This contender's time divided by another's, on the seeds that both ran.</summary>
    public Figure DividedBy(Times other)
    {
        int seeds = Math.Min(milliseconds.Count, other.milliseconds.Count);
        double ratio = milliseconds.Take(seeds).Sum() / other.milliseconds.Take(seeds).Sum();
        return new Figure(
            ratio,
            (StoppedWithin(seeds), other.StoppedWithin(seeds)) switch
            {
                (true, true) => Bound.Unknown,
                (true, false) => Bound.Over,
                (false, true) => Bound.Under,
                _ => Bound.Exact,
            }
        );
    }

    private bool StoppedWithin(int seeds) => IsOver && milliseconds.Count == seeds;
}
